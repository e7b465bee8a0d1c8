import {once} from "node:events";
import {open, realpath, stat} from "node:fs/promises";
import {createServer, type IncomingMessage, type ServerResponse, STATUS_CODES} from "node:http";
import {type AddressInfo, isIPv6} from "node:net";
import {join} from "node:path";
import {pipeline} from "node:stream/promises";
import mime from "mime";
import {isInside} from "../files/is-inside.js";
import {reasonOf, refusal} from "../messages/user-error.js";

export interface ServeOptions {
  /** 0 takes any free port. The default is 3000, or any free port when that is taken. */
  readonly port?: number;
  /** The address to listen on. The default, 127.0.0.1, admits this computer only. */
  readonly host?: string;
  /** Sees each request first, and returns true when it has taken care of it. */
  readonly intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
}

export interface SiteServer {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

const USUAL_PORT = 3000;
const ARROW_TYPE = "application/vnd.apache.arrow.file";

/** Serves the files in a folder. The folder is looked up for each request, so it may be replaced meanwhile. */
export async function serveSite(folder: string, options: ServeOptions = {}): Promise<SiteServer> {
  const {port, intercept} = options;
  const host = options.host || "127.0.0.1";
  const server = createServer((request, response) => {
    if (intercept?.(request, response)) return;
    answer(folder, request, response).catch(() => (response.headersSent ? response.destroy() : refuse(response, 404)));
  });
  const listen = (on: number) => once(server.listen(on, host), "listening");
  try {
    await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw taken ? refusal("port-taken", {port: port!, host}) : refusal("cannot-listen", {host, cause: reasonOf(error)});
  }
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      })
  };
}

async function answer(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(response, 405, {Allow: "GET, HEAD"});
  const [, address, query] = /^([^?]*)(.*)$/s.exec(request.url ?? "/")!;
  const names = decodeURIComponent(address).split(/[/\\]/).filter(Boolean);
  // This covers "..", and keeps hidden files hidden.
  if (names.some((name) => name.startsWith("."))) return refuse(response, 404);
  if (address.endsWith("/")) names.push("index.html");

  const root = await realpath(folder);
  const path = await realpath(join(root, ...names));
  if (!isInside(path, root)) return refuse(response, 404);
  const found = await stat(path);
  if (found.isDirectory()) {
    return refuse(response, 302, {Location: `./${encodeURIComponent(names.at(-1) ?? ".")}/${query}`});
  }
  if (!found.isFile()) return refuse(response, 404);
  await sendFile(path, request, response);
}

async function sendFile(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const file = await open(path);
  try {
    const {ino, size, mtimeMs} = await file.stat();
    const headers = {ETag: `"${ino}-${size}-${mtimeMs}"`, "Cache-Control": "no-cache"};
    if (request.headers["if-none-match"] === headers.ETag) return void response.writeHead(304, headers).end();
    const type = path.endsWith(".arrow") ? ARROW_TYPE : (mime.getType(path) ?? "application/octet-stream");
    response.writeHead(200, {
      ...headers,
      "Content-Type": type.startsWith("text/") ? `${type}; charset=utf-8` : type,
      "Content-Length": size,
      "X-Content-Type-Options": "nosniff"
    });
    if (request.method === "HEAD") response.end();
    else await pipeline(file.createReadStream({autoClose: false}), response);
  } finally {
    await file.close();
  }
}

function refuse(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  response.writeHead(status, {...headers, "Content-Type": "text/plain; charset=utf-8"});
  response.end(`${status} ${STATUS_CODES[status]}\n`);
}
