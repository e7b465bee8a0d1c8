import type {IncomingMessage} from "node:http";
import {json} from "node:stream/consumers";
import {listOf} from "../messages/checks.js";
import {phrase} from "../messages/message.js";
import {words} from "../messages/words.js";
import type {Edited} from "../project/edit-project.js";
import {checkEdit, type Edit} from "../settings/edits.js";

export type Save = (edits: readonly Edit[]) => Promise<Edited>;

/**
 * Whether a request was made on this computer, to one of its own names. A page of another site can reach this computer
 * too, by pointing its own name at it, but its requests then carry that name.
 */
export function isFromThisComputer({socket, headers}: IncomingMessage): boolean {
  return (
    /^(::1|(::ffff:)?127\.[\d.]+)$/.test(socket.remoteAddress ?? "") &&
    /^(localhost|127\.[\d.]+|\[::1\])(:\d+)?$/.test(headers.host ?? "")
  );
}

/** Answers a page's Save. Only a page that this preview gave to this computer has the token, and its origin. */
export async function receiveEdits(
  request: IncomingMessage,
  token: string,
  save: Save
): Promise<[code: number, text: string]> {
  const {origin, host, "x-viscobook-token": given} = request.headers;
  if (request.method !== "POST" || !isFromThisComputer(request) || origin !== `http://${host}` || given !== token)
    return [403, words(phrase("save-refused"))];
  const {project: _, ...outcome} = await save(listOf(checkEdit)(await json(request), "edits"));
  return [200, JSON.stringify(outcome)];
}
