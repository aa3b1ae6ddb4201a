/** tslab's server, with the parts of Jupyter's protocol that it leaves out. */
import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { versionMajorMinor } from "@tslab/typescript-for-tslab";
import { JupyterHandlerImpl, ZmqServer } from "tslab/dist/jupyter";
import { openChannel, type Comm } from "../display/channel";
import type { Cells } from "./cells";
import { StreamBuffer } from "./stream-buffer";

type Socket = ZmqServer["shell"];
type Message = Parameters<ZmqServer["handleKernelInfo"]>[1];
type Publish = (type: string, content: object, metadata?: object) => void;
type ExecuteRequest = Parameters<JupyterHandlerImpl["handleExecute"]>[0];

/** After an error, how long "Run All" gets to deliver the cells that are then to be skipped. */
const DRAIN_MS = 50;

export class KernelServer extends ZmqServer {
  private queue: Promise<unknown> = Promise.resolve();
  private executionCount = 0;
  /** Shell requests are numbered as they arrive. Cells up to `skipThrough` were behind a failure. */
  private received = 0;
  private current = 0;
  private skipThrough = 0;
  private readonly comms = new Map<string, Comm>();
  /** Publishes as part of the request that set the running code off. */
  private readonly publisher = new AsyncLocalStorage<Publish>();

  constructor(
    private readonly cells: Cells,
    connectionFile: string,
    private onConnected?: () => void,
  ) {
    super(new JupyterHandlerImpl(cells, false), connectionFile);
    openChannel({ publish: (...args) => this.publisher.getStore()?.(...args), comms: this.comms });
    // tslab does not await its sends, so they must neither wait nor be dropped. The limits have to be
    // lifted before a socket is bound, and this private method is the only step in between.
    const bind = Reflect.get(this, "bindSocket") as (socket: Socket, port: number) => Promise<void>;
    Reflect.set(this, "bindSocket", (socket: Socket, port: number) =>
      bind.call(this, Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 }), port),
    );
  }

  /** One request at a time, or the kernel would show as idle while cells are still waiting. */
  override async handleShellMessage(socket: Socket, ...frames: Buffer[]): Promise<void> {
    if (socket !== this.shell) return super.handleShellMessage(socket, ...frames);
    const number = ++this.received;
    const handled = this.queue.then(() => {
      this.current = number;
      const start = frames.findIndex((frame) => frame.toString() === "<IDS|MSG>");
      const { msg_type } = JSON.parse(frames[start + 2].toString()) as Message["header"];
      return /^comm_(open|msg|close)$/.test(msg_type)
        ? this.handleComm(frames)
        : super.handleShellMessage(socket, ...frames);
    });
    this.queue = handled.catch(console.error);
    await this.queue;
  }

  private async handleComm(frames: Buffer[]): Promise<void> {
    // tslab does not export its message class, and parses a message before it publishes "busy".
    const message = await new Promise<Message>((resolve) => {
      const catcher = {
        connInfo: this.connInfo,
        publishStatus: (_: string, parsed: Message) => {
          resolve(parsed);
          throw new Error("parsed");
        },
      };
      ZmqServer.prototype.handleShellMessage.call(catcher, this.shell, ...frames).catch(() => {});
    });
    const { comm_id, data } = message.content as unknown as { comm_id: string; data: unknown };
    const publish: Publish = (...args) => this.send(this.iopub, message, ...args);
    this.publishStatus("busy", message);
    try {
      const type = message.header.msg_type;
      if (type === "comm_open") publish("comm_close", { comm_id, data: {} });
      else if (type === "comm_close") this.comms.delete(comm_id);
      else await this.publisher.run(publish, () => this.comms.get(comm_id)?.onMessage(data));
    } finally {
      this.publishStatus("idle", message);
    }
  }

  override async handleExecute(socket: Socket, message: Message): Promise<void> {
    const reply = (content: object): void =>
      this.send(socket, message, "execute_reply", {
        execution_count: this.executionCount,
        ...content,
      });
    if (this.current <= this.skipThrough) return reply({ status: "aborted" });

    const request = message.content as ExecuteRequest;
    const streams = new StreamBuffer(
      (name, text) => request.silent || this.send(this.iopub, message, "stream", { name, text }),
    );
    const publish: Publish = (...args) => {
      streams.flush();
      if (!request.silent) this.send(this.iopub, message, ...args);
    };
    const execution_count = request.silent ? this.executionCount : ++this.executionCount;
    publish("execute_input", { code: request.code, execution_count });
    await this.publisher.run(publish, () =>
      this.handler.handleExecute(
        request,
        (name, text) => streams.write(name, text),
        (content, isUpdate) => publish(isUpdate ? "update_display_data" : "display_data", content),
      ),
    );
    streams.flush();

    const { result, error } = this.cells.outcome();
    if (result) publish("execute_result", { data: result, metadata: {}, execution_count });
    if (!error) return reply({ status: "ok", payload: [], user_expressions: {} });
    publish("error", error);
    if (request.stop_on_error !== false) {
      await sleep(DRAIN_MS);
      this.skipThrough = this.received;
    }
    reply({ status: "error", ...error });
  }

  override handleKernelInfo(socket: Socket, message: Message): void {
    const info = this.handler.handleKernel();
    const language_info = {
      ...info.language_info,
      version: versionMajorMinor,
      pygments_lexer: "typescript",
    };
    this.send(socket, message, "kernel_info_reply", {
      ...info,
      status: "ok",
      language_info,
      help_links: [],
    });
    // Slow work waits until now, so that it overlaps with Jupyter's own connecting.
    if (this.onConnected) setImmediate(this.onConnected);
    this.onConnected = undefined;
  }

  override handleCommInfoRequest(socket: Socket, message: Message): void {
    const { target_name } = message.content as { target_name?: string };
    const comms = [...this.comms]
      .filter(([, { target }]) => !target_name || target === target_name)
      .map(([id, { target }]) => [id, { target_name: target }] as const);
    this.send(socket, message, "comm_info_reply", {
      status: "ok",
      comms: Object.fromEntries(comms),
    });
  }

  override handleShutdown(socket: Socket, message: Message): void {
    this.send(socket, message, "shutdown_reply", { status: "ok", ...message.content });
  }

  /** Exits, because a cell's timer would keep the process alive. The delay lets the reply leave. */
  override close(): void {
    setTimeout(() => process.exit(), DRAIN_MS);
  }

  private send(
    socket: Socket | ZmqServer["iopub"],
    parent: Message,
    type: string,
    content: object,
    metadata: object = {},
  ): void {
    const message = parent.createReply();
    message.header.msg_type = type;
    message.content = content;
    message.metadata = metadata;
    message.signAndSend(this.connInfo.key, socket);
  }
}
