import type {Row} from "../cells/grid.js";
import type {Header} from "./header.js";
import type {SpecimenColumns} from "./specimens.js";

/** One specimen's columns under one header. */
export interface Block {
  readonly header: Header;
  readonly specimen: SpecimenColumns;
  /** The rows between the table before and the header, nearest first. */
  readonly above: readonly Row[];
  readonly body: readonly Row[];
  /** Whether the header has no other specimen. */
  readonly isAlone: boolean;
  /** The first column that no table on the left takes up. */
  readonly margin: number;
}
