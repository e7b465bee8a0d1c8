import type {Phrase} from "../../lib/messages/phrase.js";
import {words} from "../../lib/messages/words.js";
import type {Units} from "../../lib/units/units.js";
import {html} from "./dom.js";

let box: HTMLElement | undefined;

/** Tells the reader why something was not done. It stays until it is closed or replaced, and null takes it away. */
export function showNotice(what: Phrase | null, units?: Units): void {
  box ??= document.body.appendChild<HTMLElement>(html`<div id="notice" role="alert"></div>`);
  if (what === null) box.replaceChildren();
  else
    box.replaceChildren(
      html`<span>${words(what, {medium: "page", units})}</span>`,
      html`<button type="button" onclick=${() => showNotice(null)}>Close</button>`
    );
}
