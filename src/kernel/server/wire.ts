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
  /** One socket can get a request while another, which the reply needs, is still being bound. */
  private isBound?: Promise<void>;

  constructor(connectionFile: string) {
    // The handler is asked only what the kernel is, which takes no executor.
    super(new jupyter.JupyterHandlerImpl({} as Executor, false), connectionFile);
    // tslab does not await its sends, so they must neither wait nor be dropped. The limits have to be
    // lifted before a socket is bound, and this private method is the only step in between.
    const bind = Reflect.get(this, "bindSocket") as (socket: Socket, port: number) => Promise<void>;
    Reflect.set(this, "bindSocket", (socket: Socket, port: number) => {
      // A page that reconnects comes back under its old name, and would otherwise be ignored.
      if ("handover" in socket) socket.handover = true;
      return bind.call(this, Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 }), port);
    });
  }

  /** Gets each message of the shell, control and stdin sockets. */
  protected abstract receive(socket: Socket, message: Message): Promise<void>;

  override async init(): Promise<void> {
    await (this.isBound = super.init());
    void (async () => {
      for await (const frames of this.stdin) void this.handleShellMessage(this.stdin, ...frames);
    })();
  }

  override async handleShellMessage(socket: Socket, ...frames: Buffer[]): Promise<void> {
    try {
      await this.isBound;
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
