// linkedom's single-file build loads five times faster than its main one, and `require` cannot load either on Node 20.6.
import {parseHTML} from "linkedom/worker";

/** What Plot draws in where there is no browser. */
export function blankDocument(): Document {
  return parseHTML("<!doctype html><html><body></body></html>").document;
}
