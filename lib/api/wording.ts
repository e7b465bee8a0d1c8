// The core's messages name command-line flags. The library's users have options instead.

import type {Note} from "../messages/note.js";
import {UserError} from "../messages/user-error.js";
import {reworded, rewordedNotes} from "../report/medium.js";

export function libraryNotes(notes: readonly Note[]): Note[] {
  return rewordedNotes(notes, "notebook");
}

/** Throws the error again, in the library's words if it is one for the user. */
export function rethrow(error: unknown): never {
  throw error instanceof UserError ? new UserError(reworded(error.message, "notebook")) : error;
}
