import {existsSync} from "node:fs";
import {join} from "node:path";
import {type Command, InvalidArgumentError} from "commander";
import {refusal} from "../messages/user-error.js";
import {usualReport} from "./build.js";

/** Adds --port and --host, whose values suit `serveSite` as they are. */
export function addServerOptions(command: Command): Command {
  return command
    .option("--port <number>", "the port to listen on (default: 3000, or a free one)", parsePort)
    .option("--host <address>", "the address to listen on; 0.0.0.0 admits other computers (default: 127.0.0.1)");
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
}

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve")
    .description("show a built report in the browser")
    .argument("[dir]", "the report's folder (default: report)");
  addServerOptions(command).action(async (given: string | undefined, options: {port?: number; host?: string}) => {
    const folder = given ?? (existsSync("report") ? "report" : await usualReport());
    if (!existsSync(join(folder, "index.html"))) {
      throw refusal("nothing-to-serve", {folder});
    }
    const {serveSite} = await import("../site/serve.js");
    const {url} = await serveSite(folder, options);
    console.log(`Serving ${folder} at ${url}`);
    console.error("Press Ctrl+C to stop.");
  });
}
