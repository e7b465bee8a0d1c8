import {getHashes} from "node:crypto";
import {readFileSync} from "node:fs";
import {reasonOf, refusal} from "../../messages/user-error.js";

const CHANNELS = ["shell", "control", "stdin", "iopub", "hb"] as const;

export type Channel = (typeof CHANNELS)[number];

/** What Jupyter's connection file tells a kernel. */
export interface Connection {
  readonly addresses: Readonly<Record<Channel, string>>;
  /** Empty where messages are not signed. */
  readonly key: string;
  readonly hash: string;
}

export function readConnection(path: string): Connection {
  try {
    return connectionOf(JSON.parse(readFileSync(path, "utf8")));
  } catch (error) {
    throw refusal("kernel/connection-file", {path, cause: reasonOf(error)});
  }
}

function connectionOf(file: Record<string, unknown>): Connection {
  const {transport = "tcp", ip, key, signature_scheme: scheme = "hmac-sha256"} = file;
  if (transport !== "tcp" && transport !== "ipc") throw refusal("kernel/bad-transport");
  if (typeof ip !== "string" || ip === "") throw refusal("kernel/lacks", {key: "ip"});
  if (typeof key !== "string") throw refusal("kernel/lacks", {key: "key"});
  const hash = String(scheme).replace(/^hmac-/, "");
  if (!getHashes().includes(hash)) throw refusal("kernel/bad-scheme", {scheme: String(scheme)});

  // ZeroMQ looks up no host names when it binds.
  const host = ip === "localhost" ? "127.0.0.1" : /^[^[]*:/.test(ip) ? `[${ip}]` : ip;
  const addressOf = (channel: Channel): string => {
    const port = file[`${channel}_port`];
    if (!(Number.isInteger(port) && Number(port) > 0)) throw refusal("kernel/lacks", {key: `${channel}_port`});
    return transport === "tcp" ? `tcp://${host}:${port}` : `ipc://${ip}-${port}`;
  };
  const addresses = Object.fromEntries(CHANNELS.map((channel) => [channel, addressOf(channel)]));
  return {addresses: addresses as Connection["addresses"], key, hash};
}
