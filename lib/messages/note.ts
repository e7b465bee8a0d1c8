/** Something that viscobook assumed, skipped or doubts. */
export interface Note {
  /** A stable name for programs, such as `unit-assumed`. */
  readonly code: string;
  /** `warning` when a result may be wrong or incomplete because of it. */
  readonly level: "info" | "warning";
  /** The cause and the remedy, in plain words. It does not repeat the place. */
  readonly message: string;
  /** The file's name, without its folder. */
  readonly file?: string;
  readonly sheet?: string;
  /** A cell or a range in A1 notation. In a text file the row is the line. */
  readonly cell?: string;
}

export function info(code: string, message: string): Note {
  return {code, level: "info", message};
}

export function warning(code: string, message: string): Note {
  return {code, level: "warning", message};
}

/** The message, led by its place where it has one. */
export function noteText({file, sheet, cell, message}: Note): string {
  const place = [file, sheet === undefined ? undefined : `sheet “${sheet}”`, cell].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}
