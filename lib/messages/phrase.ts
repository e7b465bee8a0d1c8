/** Something to say, as plain data: which sentence, and the facts that it speaks of. A language gives the words. */
export interface Phrase {
  /** The sentence's key in the language. */
  readonly says: string;
  /** Only what JSON can hold, since it crosses to other threads and processes. Units are the analysis's own. */
  readonly facts?: object;
}

/** Where in the input something stands. */
export interface Place {
  /** The file's name, without its folder. */
  readonly file?: string;
  readonly sheet?: string;
  /** A cell or a range in A1 notation. In a text file the row is the line. */
  readonly cell?: string;
}

/** Whether two phrases say the same thing. Their places, if they have any, may differ. */
export function saysSame(a: Phrase, b: Phrase): boolean {
  return a.says === b.says && JSON.stringify(a.facts) === JSON.stringify(b.facts);
}

/** The phrases without those that repeat an earlier one. */
export function saidOnce<P extends Phrase>(phrases: readonly P[]): P[] {
  return phrases.filter((each, i) => phrases.findIndex((other) => saysSame(each, other)) === i);
}
