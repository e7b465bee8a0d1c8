import type {Reply, Router, Socket, Writable} from "zeromq";
import {reasonOf, refusal} from "../../messages/user-error.js";
import type {Channel, Connection} from "./connection.js";
import {loadZeromq} from "./load-zeromq.js";
import type {Dictionary, Request, Statement} from "./message.js";
import {type Frame, Wire} from "./wire.js";

export type RequestChannel = "shell" | "control";

export interface Sockets {
  requests(channel: RequestChannel): AsyncIterable<Request>;
  reply(channel: RequestChannel, request: Request, content: Dictionary): void;
  publish(statement: Statement, parent?: Request): void;
  /** Closes them once everything has been handed to ZeroMQ. */
  close(): Promise<void>;
}

/** Binds the five sockets of the connection file, and answers the heartbeat from then on. */
export async function openSockets(connection: Connection): Promise<Sockets> {
  const zeromq = await loadZeromq();
  // Past a high-water mark ZeroMQ would drop output in silence.
  const options = {linger: 1000, sendHighWaterMark: 0, ipv6: connection.addresses.shell.startsWith("tcp://[")};
  const sockets = {
    shell: new zeromq.Router(options),
    control: new zeromq.Router(options),
    stdin: new zeromq.Router(options),
    iopub: new zeromq.Publisher(options),
    hb: new zeromq.Reply(options)
  };
  for (const [channel, socket] of Object.entries(sockets)) await bind(socket, connection.addresses[channel as Channel]);
  void echo(sockets.hb);

  const wire = new Wire(connection);
  // A socket takes one send at a time.
  let sent = Promise.resolve();
  const send = (socket: Socket & Writable, frames: Frame[]): void => {
    sent = sent.then(() => (socket.closed ? undefined : socket.send(frames)));
  };
  return {
    requests: (channel) => requestsOn(sockets[channel], wire),
    reply(channel, request, content) {
      const type = request.type.replace(/_request$/, "_reply");
      send(sockets[channel], wire.encode(request.identities, {type, content}, request));
    },
    publish: (statement, parent) => send(sockets.iopub, wire.encode([statement.type], statement, parent)),
    async close() {
      await sent;
      for (const socket of Object.values(sockets)) socket.close();
    }
  };
}

async function bind(socket: Socket, address: string): Promise<void> {
  try {
    await socket.bind(address);
  } catch (error) {
    throw refusal("kernel/cannot-listen", {address, cause: reasonOf(error)});
  }
}

async function echo(socket: Reply): Promise<void> {
  for await (const frames of socket) if (!socket.closed) await socket.send(frames);
}

async function* requestsOn(socket: Router, wire: Wire): AsyncIterable<Request> {
  for await (const frames of socket) {
    try {
      yield wire.decode(frames);
    } catch (error) {
      console.error(`viscobook kernel: ignored a message, because ${(error as Error).message}.`);
    }
  }
}
