/** tslab's server, for its sockets and its signed messages. */
import { createHmac, randomUUID } from "node:crypto";
import type { Executor } from "tslab/dist/executor";
import type { ZmqServer } from "tslab/dist/jupyter";
import { jupyter } from "../tslab-server";

export type Socket = ZmqServer["shell"];
export type Message = Parameters<ZmqServer["handleKernelInfo"]>[1];

interface MessageClass {
  fromRaw(key: string, frames: Buffer[]): Message;
}

/** tslab does not export the class, so it is given a message to read, and the result is caught. */
function findMessageClass(): MessageClass {
  const parts = ['{"msg_type":"kernel_info_request"}', "{}", "{}", "{}"];
  const signature = createHmac("sha256", "").update(parts.join("")).digest("hex");
  let found: unknown;
  const standIn = {
    connInfo: { key: "" },
    publishStatus: (_: string, message: Message) => (found = message.constructor),
    handleKernelInfo: () => undefined,
  };
  const frames = ["<IDS|MSG>", signature, ...parts].map((part) => Buffer.from(part));
  void jupyter.ZmqServer.prototype.handleShellMessage.call(standIn, {} as Socket, ...frames);
  return found as MessageClass;
}

const messages = findMessageClass();

export abstract class Wire extends jupyter.ZmqServer {
  private readonly session = randomUUID();

  constructor(connectionFile: string) {
    // The handler is asked only what the kernel is, which takes no executor.
    super(new jupyter.JupyterHandlerImpl({} as Executor, false), connectionFile);
    Reflect.set(this, "bindSocket", (socket: Socket, port: number) => this.bind(socket, port));
  }

  /**
   * In place of tslab's private method, which binds in the background while it already listens: a
   * message that came just then would end the process.
   */
  private bind(socket: Socket, port: number): void {
    // A page that reconnects comes back under its old name, and would otherwise be ignored.
    if ("handover" in socket) socket.handover = true;
    // tslab does not await its sends, so they must neither wait nor be dropped.
    Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 });
    socket.bindSync(`${this.connInfo.transport}://${this.connInfo.ip}:${port}`);
  }

  /** Gets each message of the shell, control and stdin sockets. */
  protected abstract receive(socket: Socket, message: Message): Promise<void>;

  override async init(): Promise<void> {
    await super.init();
    void (async () => {
      for await (const frames of this.stdin) void this.handleShellMessage(this.stdin, ...frames);
    })();
  }

  override async handleShellMessage(socket: Socket, ...frames: Buffer[]): Promise<void> {
    try {
      await this.receive(socket, messages.fromRaw(this.connInfo.key, frames));
    } catch (error) {
      // This thread's console is Jupyter's log.
      console.error("climate-lab: a message was dropped.", error);
    }
  }

  protected send(
    socket: Socket | ZmqServer["iopub"],
    parent: Message,
    type: string,
    content: object,
    metadata: object = {},
  ): void {
    const message = Object.assign(parent.createReply(), { content, metadata });
    Object.assign(message.header, { msg_type: type, session: this.session });
    message.signAndSend(this.connInfo.key, socket);
  }
}
