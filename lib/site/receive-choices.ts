import type {IncomingMessage} from "node:http";
import {json} from "node:stream/consumers";
import {entriesOf} from "../messages/checks.js";
import {phrase} from "../messages/message.js";
import {words} from "../messages/words.js";
import type {CheckedOptions} from "../rheology/options.js";
import {checkOptions} from "../settings/check-options.js";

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
export async function receiveChoices(
  request: IncomingMessage,
  token: string,
  save: (choices: Record<string, CheckedOptions>) => Promise<void>
): Promise<[code: number, text: string]> {
  const {origin, host, "x-viscobook-token": given} = request.headers;
  if (request.method !== "POST" || !isFromThisComputer(request) || origin !== `http://${host}` || given !== token)
    return [403, words(phrase("save-refused"))];
  const entries = entriesOf(await json(request), "the choices");
  await save(Object.fromEntries(entries.map(([name, options]) => [name, checkOptions(options, name)])));
  return [200, "Saved."];
}
