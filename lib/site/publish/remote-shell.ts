import {spawn} from "node:child_process";
import {randomUUID} from "node:crypto";
import {createInterface} from "node:readline";
import {phrase} from "../../messages/message.js";
import {errorSaying} from "../../messages/user-error.js";

export interface RemoteShell {
  /** Runs a command and gives what it printed. Throws that text if the command fails. One at a time. */
  run(command: string): Promise<string>;
  close(): Promise<void>;
}

/** Makes one word of any text, for a POSIX shell. */
export function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** The ssh command that rsync will use too. As in rsync, quotes keep spaces and nothing is expanded. */
function sshCommand(): string[] {
  const words = (process.env.RSYNC_RSH || "ssh").match(/(?:[^ '"]|'[^']*'|"[^"]*")+/g) ?? ["ssh"];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
}

/** Keeps one connection for all commands, so that a password is not asked for at each. */
export async function openRemoteShell(login: string): Promise<RemoteShell> {
  const [program, ...options] = sshCommand();
  const ssh = spawn(program, [...options, login, "sh"], {stdio: ["pipe", "pipe", "inherit"]});
  let failure = phrase("publish/connection-lost", {login});
  ssh.on("error", () => {
    failure = phrase("publish/no-ssh", {program, login});
  });
  // A lost connection shows as the end of the output.
  ssh.stdin.on("error", () => undefined);
  const closed = new Promise((resolve) => ssh.on("close", resolve));
  const lines = createInterface({input: ssh.stdout})[Symbol.asyncIterator]();
  const end = randomUUID();

  async function run(command: string): Promise<string> {
    ssh.stdin.write(`(${command}\n) </dev/null 2>&1; printf '\\n%s %s\\n' ${end} $?\n`);
    const printed: string[] = [];
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value === `${end} 0`) return printed.join("\n");
      if (line.value.startsWith(end)) throw new Error(printed.join("\n").trim());
      printed.push(line.value);
    }
    await closed;
    throw errorSaying(failure);
  }

  // This also takes up any greeting that the login prints.
  await run("true");
  return {
    run,
    async close() {
      ssh.stdin.end();
      await closed;
    }
  };
}
