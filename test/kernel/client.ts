// A front end for the tests and the benchmark. It shares no code with the kernel, so that it can judge it.
import {type ChildProcess, spawn} from "node:child_process";
import {createHmac, randomUUID} from "node:crypto";
import {EventEmitter, once} from "node:events";
import {writeFileSync} from "node:fs";
import {type AddressInfo, createServer} from "node:net";
import {join} from "node:path";
import {setTimeout as pause} from "node:timers/promises";
import {Dealer, Subscriber} from "zeromq";

export interface JupyterMessage {
  readonly type: string;
  readonly parent: string | undefined;
  // biome-ignore lint/suspicious/noExplicitAny: each type of message has its own fields
  readonly content: any;
  readonly metadata: unknown;
}

export interface Exchange {
  readonly reply: JupyterMessage["content"];
  /** What was published for the request, without its status and its echo. */
  readonly outputs: JupyterMessage[];
}

const CHANNELS = ["shell", "control", "stdin", "iopub", "hb"] as const;

async function freePorts(): Promise<Record<string, number>> {
  const servers = CHANNELS.map(() => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server, i) => [`${CHANNELS[i]}_port`, (server.address() as AddressInfo).port]);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return Object.fromEntries(ports);
}

export class Client {
  readonly received: JupyterMessage[] = [];
  readonly process: ChildProcess;
  readonly ports: Record<string, number>;
  readonly exited: Promise<unknown[]>;
  log = "";
  readonly #key = randomUUID();
  readonly #events = new EventEmitter();
  readonly #sockets;

  /** Starts the program `kernelMain` in `folder`, and waits until both its replies and its output arrive. */
  static async start(kernelMain: string, folder: string): Promise<Client> {
    const client = new Client(kernelMain, folder, await freePorts());
    while (!client.received.some(({type}) => type === "status")) {
      const id = client.send("kernel_info_request", {});
      await client.waitFor(({type, parent}) => parent === id && type === "kernel_info_reply");
      await pause(5);
    }
    return client;
  }

  private constructor(kernelMain: string, folder: string, ports: Record<string, number>) {
    this.ports = ports;
    const file = join(folder, `connection-${this.#key}.json`);
    const connection = {...ports, ip: "127.0.0.1", transport: "tcp", key: this.#key, signature_scheme: "hmac-sha256"};
    writeFileSync(file, JSON.stringify(connection));
    const env = {...process.env, JPY_PARENT_PID: String(process.pid)};
    this.process = spawn(process.execPath, [kernelMain, file], {cwd: folder, env, stdio: ["ignore", "ignore", "pipe"]});
    this.process.stderr!.on("data", (text) => {
      this.log += text;
    });
    this.exited = once(this.process, "exit");
    const options = {linger: 0, reconnectInterval: 10};
    const sending = {...options, sendTimeout: 0};
    this.#sockets = {shell: new Dealer(sending), control: new Dealer(sending), iopub: new Subscriber(options)};
    this.#sockets.iopub.subscribe();
    for (const [channel, socket] of Object.entries(this.#sockets)) {
      socket.connect(`tcp://127.0.0.1:${ports[`${channel}_port`]}`);
      void this.#listen(socket);
    }
  }

  /** Gives the message's id. */
  send(
    type: string,
    content: object,
    {
      channel = "shell" as "shell" | "control",
      key = this.#key as string,
      times = 1,
      metadata = {},
      session = "test"
    } = {}
  ): string {
    const header = {msg_id: randomUUID(), msg_type: type, session, username: "test", version: "5.3"};
    const parts = [header, {}, metadata, content].map((part) => JSON.stringify(part));
    const signature = createHmac("sha256", key).update(parts.join("")).digest("hex");
    for (let i = 0; i < times; i++) void this.#sockets[channel].send(["<IDS|MSG>", signature, ...parts]);
    return header.msg_id;
  }

  async waitFor(matches: (message: JupyterMessage) => boolean): Promise<JupyterMessage> {
    const gone = this.exited.then(() => pause(200)).then(() => "gone");
    for (let seen = 0; ; ) {
      for (; seen < this.received.length; seen++) if (matches(this.received[seen])) return this.received[seen];
      if ((await Promise.race([once(this.#events, "message"), gone])) === "gone")
        throw new Error(`The kernel ended. ${this.log}`);
    }
  }

  async finish(id: string, {hasReply = true} = {}): Promise<Exchange> {
    const reply = hasReply ? await this.waitFor(({type, parent}) => parent === id && type.endsWith("_reply")) : null;
    await this.waitFor(({parent, content}) => parent === id && content.execution_state === "idle");
    const outputs = this.received.filter(({type, parent}) => parent === id && !/^status$|_input$|_reply$/.test(type));
    return {reply: reply?.content, outputs};
  }

  request(type: string, content: object = {}, channel: "shell" | "control" = "shell"): Promise<Exchange> {
    return this.finish(this.send(type, content, {channel}), {hasReply: type.endsWith("_request")});
  }

  execute(code: string, options: object = {}): Promise<Exchange> {
    return this.request("execute_request", {code, ...options});
  }

  async stop(): Promise<void> {
    this.process.kill();
    await this.exited;
    for (const socket of Object.values(this.#sockets)) socket.close();
  }

  async #listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const [header, parent, metadata, content] = frames.slice(-4).map((frame) => JSON.parse(frame.toString()));
      this.received.push({type: header.msg_type, parent: parent.msg_id, content, metadata});
      this.#events.emit("message");
    }
  }
}
