import type {Heading} from "./heading.js";

export type HeadingReader = (text: string) => Heading;

/** A reader with a memory, for one sheet: its headings and remarks come again in every block. */
export function remembering(read: HeadingReader): HeadingReader {
  const known = new Map<string, Heading>();
  return (text) => {
    const heading = known.get(text) ?? read(text);
    known.set(text, heading);
    return heading;
  };
}
