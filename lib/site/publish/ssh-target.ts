import {spawn} from "node:child_process";
import {once} from "node:events";
import {posix} from "node:path";
import {phrase} from "../../messages/message.js";
import {refusal} from "../../messages/user-error.js";
import {STORE} from "./ledger.js";
import {openRemoteShell, quote} from "./remote-shell.js";
import {type Site, StepFailure, type Target} from "./target.js";

/** `root` starts with "/" or "./", so that no command takes it for an option. */
export async function sshTarget(login: string, root: string): Promise<Target> {
  const shell = await openRemoteShell(login);
  const at = (path: string) => quote(`${root}/${path}`);
  const run = async (command: string) => void (await shell.run(`umask u+rwx,a+rx; ${command}`));
  const succeeds = async (command: string) => (await shell.run(`if (${command}) 2>/dev/null; then echo y; fi`)) !== "";
  const linesOf = async (command: string) => (await shell.run(command)).split("\n").filter(Boolean);
  return {
    name: `${login}:${root.replace(/^\.\//, "")}`,
    async list(folder) {
      const show = `if [ -L "$f" ]; then printf 'l%s\\n' "$f"; elif [ -e "$f" ]; then printf 'p%s\\n' "$f"; fi`;
      const enter = `[ -e ${at(folder)} ] || exit 0; cd ${at(folder)} && ls >/dev/null`;
      const lines = await linesOf(`${enter} && for f in * .[!.]* ..?*; do ${show}; done`);
      return new Map(lines.map((line) => [line.slice(1), line[0] === "l" ? "link" : "plain"]));
    },
    read: async (file) => ((await succeeds(`[ -e ${at(file)} ]`)) ? shell.run(`cat ${at(file)}`) : undefined),
    async checksums(folder, entries) {
      if (entries.length === 0) return new Map();
      const paths = entries.map((entry) => quote(`./${entry}`)).join(" ");
      const program = "$(command -v sha256sum || echo shasum -a 256)";
      const lines = await linesOf(`cd ${at(folder)} && find -L ${paths} -type f -exec ${program} {} +`);
      return new Map(lines.map((line) => [line.slice(line.indexOf("./") + 2), line.slice(0, 64)]));
    },
    canLink: () => succeeds(`cd ${at(STORE)} && rm -f trial && ln -s releases trial && rm trial`),
    makeFolder: (folder) => run(`mkdir -p ${at(folder)}`),
    async create(file, text) {
      if (await succeeds(`set -C; printf %s ${quote(text)} >${at(file)}`)) return true;
      if (await succeeds(`[ -e ${at(file)} ]`)) return false;
      throw new StepFailure(phrase("publish/cannot-create", {file}));
    },
    async upload(site, folder, similar) {
      if (!(await succeeds("command -v rsync >/dev/null"))) {
        throw refusal("publish/no-remote-rsync", {login});
      }
      await rsync(site, login, at(folder), posix.relative(`/${folder}`, `/${similar}`));
    },
    copy: (from, to) => run(`mkdir -p ${at(posix.dirname(to))} && cp ${at(from)} ${at(to)}`),
    link: (pointsTo, path) => run(`ln -s ${quote(pointsTo)} ${at(path)}`),
    // Plain mv would move into a linked folder. BSD spells the remedy -h; GNU and BusyBox, -T.
    rename: (from, to) => run(`mv -fh ${at(from)} ${at(to)} 2>/dev/null || mv -fT ${at(from)} ${at(to)}`),
    remove: (path) => run(`rm -rf ${at(path)}`),
    touch: (folder) => run(`sleep 1; find ${at(folder)} -type f -exec touch {} +`),
    setPublic: (folder, isPublic) => run(`chmod ${isPublic ? "a+rx" : "o="} ${at(folder)} || true`),
    close: shell.close
  };
}

async function rsync(site: Site, login: string, quotedFolder: string, similar: string): Promise<void> {
  const options = [
    "--files-from=-",
    "--from0",
    "--copy-links",
    "--checksum",
    "--compress",
    "--chmod=ugo=rwX",
    `--copy-dest=${similar}`,
    // Versions of rsync quote a remote path in different ways, and expand wildcards in it. So it gets none.
    `--rsync-path=umask u+rwx,a+rx && cd ${quotedFolder} && rsync`
  ];
  const remote = login.replace(/[^@]*:.*$/, "[$&]");
  // Its errors are for the user to see.
  const child = spawn("rsync", [...options, "./", `${remote}:./`], {cwd: site.folder, stdio: ["pipe", 2, 2]});
  child.stdin!.on("error", () => undefined).end([...site.files.keys()].map((path) => `./${path}\0`).join(""));
  const [status] = await once(child, "close").catch(() => {
    throw refusal("publish/no-rsync", {login});
  });
  if (status !== 0) throw new StepFailure(phrase("publish/rsync-failed", {status}));
}
