import {randomUUID} from "node:crypto";
import {mkdtemp, readFile, rm, stat} from "node:fs/promises";
import type {IncomingMessage, ServerResponse} from "node:http";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {setTimeout as pause} from "node:timers/promises";
import {BUNDLES} from "../files/package-root.js";
import {reasonOf} from "../messages/user-error.js";
import {words} from "../messages/words.js";
import {OPEN_FILE} from "../page/one-file.js";
import {shortHash} from "../text/short-hash.js";
import {isFromThisComputer, receiveEdits, type Save} from "./receive-edits.js";
import {type ServeOptions, type SiteServer, serveSite} from "./serve.js";

export interface PreviewOptions extends Pick<ServeOptions, "port" | "host"> {
  /** The files to watch. It is asked again and again, since a folder gains and loses files. */
  watched(): Promise<readonly string[]>;
  build(out: string, signal: AbortSignal): Promise<void>;
  onFailure(message: string): void;
  /** Without a project the pages offer no Save. */
  readonly project?: {readonly folder: string; readonly save: Save};
}

/** What the open pages are told. They reload when `build` changes. */
export interface PreviewStatus {
  readonly build: string;
  readonly busy: boolean;
  readonly failure: string | null;
}

const POLL_MILLISECONDS = 150;
const STATUS_ADDRESS = "/_preview/status";
const SAVE_ADDRESS = "/_preview/save";
const WAITING_PAGE =
  '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Preview</title><link rel="icon" href="data:,"></head><body></body></html>';

/** Polling by name sees a save by rename, and works on network shares, where file system events do not. */
async function fingerprintOf(watched: PreviewOptions["watched"]): Promise<string> {
  const describe = async (path: string): Promise<string> => {
    const found = await stat(path).catch(() => null);
    return `${path} ${found?.ino} ${found?.size} ${found?.mtimeMs}`;
  };
  return watched().then(async (paths) => (await Promise.all(paths.map(describe))).join("\n"), String);
}

/** Serves a report, and builds it again whenever its inputs change. A build that fails leaves the last good one up. */
export async function previewSite({watched, build, onFailure, project, ...where}: PreviewOptions): Promise<SiteServer> {
  const script = await readFile(join(BUNDLES, "preview.js"), "utf8");
  const scratch = await mkdtemp(join(tmpdir(), "viscobook-preview-"));
  const folder = join(scratch, "report");
  const stop = new AbortController();
  let status: PreviewStatus = {build: "", busy: true, failure: null};
  const token = randomUUID();
  /** The fingerprint of what was last built. */
  let built = "";

  async function pageAt(address: string, request: IncomingMessage): Promise<[code: number, html: string]> {
    const {build: shown} = status;
    const path = decodeURIComponent(address).replace(/\/$/, "/index.html");
    const page = /[/\\]\./.test(path) ? null : await readFile(join(folder, path), "utf8").catch(() => null);
    const missing = WAITING_PAGE.replace("<body>", '<body><p>The <a href="/">report</a> has no such page now.</p>');
    // Projects are previewed at one address in turn, and a browser must keep their unsaved edits apart.
    const meta = `<meta name="viscobook-save" content="${token}" data-project="${shortHash(project?.folder ?? "")}">`;
    const maySave = project && isFromThisComputer(request) ? meta : "";
    const watcher = `<script type="module" data-status="${STATUS_ADDRESS}" data-build="${shown}">${script}</script>`;
    const html = (page ?? (shown ? missing : WAITING_PAGE)).replace("</head>", () => `${maySave}${watcher}</head>`);
    return [page === null && shown ? 404 : 200, html];
  }

  /** An edit may change nothing but the lock, which is not watched since a build writes it too. */
  const saveAndBuild: Save = async (edits) => {
    const edited = await project!.save(edits);
    if (edited.made.length > 0) built = "";
    return edited;
  };

  function intercept(request: IncomingMessage, response: ServerResponse): boolean {
    // No other site may show a page in a frame, and trick a click on Save.
    const headers = {"Cache-Control": "no-store", "X-Frame-Options": "DENY"};
    const answer = (type: string, work: Promise<[code: number, text: string]>): true => {
      work
        .catch((error): [number, string] => [400, words(reasonOf(error))])
        .then(([code, text]) =>
          response.writeHead(code, {...headers, "Content-Type": `${type}; charset=utf-8`}).end(text)
        );
      return true;
    };
    const [address] = (request.url ?? "/").split("?");
    if (address === SAVE_ADDRESS && project) return answer("text/plain", receiveEdits(request, token, saveAndBuild));
    if (request.method !== "GET") return false;
    if (address === STATUS_ADDRESS) return answer("application/json", Promise.resolve([200, JSON.stringify(status)]));
    return /(\/|\.html)$/.test(address) && address !== `/${OPEN_FILE}` && answer("text/html", pageAt(address, request));
  }

  async function watch(): Promise<void> {
    let seen = await fingerprintOf(watched);
    while (!stop.signal.aborted) {
      const now = await fingerprintOf(watched);
      // A file that is still changing is being written.
      if (now === seen && now !== built) {
        built = now;
        status = {...status, busy: true};
        try {
          await build(folder, stop.signal);
          status = {build: String(Date.now()), busy: false, failure: null};
        } catch (error) {
          status = {...status, busy: false, failure: words(reasonOf(error))};
          if (!stop.signal.aborted) onFailure(words(reasonOf(error)));
        }
      }
      seen = now;
      await pause(POLL_MILLISECONDS);
    }
  }

  const clean = (): Promise<void> => rm(scratch, {recursive: true, force: true});
  const server = await serveSite(folder, {...where, intercept}).catch(async (error) => {
    await clean();
    throw error;
  });
  const watching = watch();
  return {
    url: server.url,
    async close() {
      stop.abort();
      await Promise.all([watching, server.close()]);
      await clean();
    }
  };
}
