/** Jupyter's messaging protocol. */
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../common/check";
import { cellError, type CellError } from "../errors";
import { typescript } from "../tslab-server";
import { CellComms } from "./cell-comms";
import { Cells } from "./cells";
import type { CompilerThread } from "./compiler-thread";
import { historyFor, type Entry, type HistoryRequest } from "./history";
import { RequestLog } from "./request-log";
import type { RunnerThread } from "./runner-thread";
import { StreamBuffer } from "./stream-buffer";
import { CLEARING_MS, isFromVsCode, MAP_NOTE, showsMap } from "./vs-code";
import { Wire, type Message, type Socket } from "./wire";

/** After an error, how long "Run All" gets to deliver the cells that are then to be skipped. */
const DRAIN_MS = 50;

/** The fields of all requests. Each has only its own. */
interface Content extends HistoryRequest {
  code: string;
  cursor_pos: number;
  silent?: boolean;
  store_history?: boolean;
  stop_on_error?: boolean;
  allow_stdin?: boolean;
  user_expressions?: Record<string, string>;
  comm_id: string;
  target_name?: string;
  data: unknown;
  value: string;
  restart?: boolean;
}

const contentOf = (message: Message): Content => message.content as Content;

/** Jupyter counts code points, and JavaScript UTF-16 units. */
const toUnits = (code: string, points: number): number =>
  [...code].slice(0, points).join("").length;
const toPoints = (code: string, units: number): number => [...code.slice(0, units)].length;

export class KernelServer extends Wire {
  private readonly cells: Cells;
  private readonly history: Entry[] = [];
  private readonly requests = new RequestLog();
  private readonly cellComms = new CellComms();
  private hasExplainedMaps = false;
  private queue: Promise<unknown> = Promise.resolve();
  private current = -1;
  /** Cells up to this request were waiting behind one that failed. */
  private skipThrough = -1;
  /** The questions of the running cell. The first has been asked. */
  private questions: { prompt: string; answer(value: string): void }[] = [];
  private mayAsk = false;
  private readonly streams = new StreamBuffer((id, name, text) =>
    this.publish(id, "stream", { name, text }),
  );

  constructor(
    connectionFile: string,
    private readonly compiler: CompilerThread,
    private readonly runner: RunnerThread,
    buildErrors?: string,
  ) {
    super(connectionFile);
    this.cells = new Cells(compiler, runner, buildErrors);
    runner.connect(
      {
        print: (id, name, text) => this.streams.write(id, name, text),
        publish: (id, type, json) =>
          this.publish(id, type, ...(JSON.parse(json) as [object, object])),
        prompt: (id, question) => this.prompt(id, question),
        isWaiting: (commId) =>
          this.requests
            .after(this.current)
            .some(
              (each) => each.header.msg_type === "comm_msg" && contentOf(each).comm_id === commId,
            ),
        compileModule: (path, source, mayWait) =>
          compiler.ask("compileModule", path, source, this.cells.notebook.mode, mayWait),
      },
      (error) => {
        const reason = buildErrors ?? error.message;
        console.error("climate-lab: the kernel died.", reason);
        this.publish(
          this.current,
          "error",
          cellError("KernelDied", `${reason}\nIts variables are lost.`),
        );
        setTimeout(() => process.exit(1), DRAIN_MS);
      },
    );
  }

  interrupt(): Promise<void> {
    return this.cells.interrupt();
  }

  /** The delay lets the last reply leave. */
  override close(): void {
    void Promise.all([this.runner.close(), sleep(DRAIN_MS)]).then(() => process.exit());
  }

  protected async receive(socket: Socket, message: Message): Promise<void> {
    if (socket === this.stdin) return this.answered(contentOf(message).value);
    if (socket === this.control) return this.serve(socket, message);
    // One at a time, or the kernel would show as idle while cells are still waiting.
    const id = this.requests.add(message);
    const served = this.queue.then(() => {
      this.current = id;
      return this.serve(socket, message);
    });
    this.queue = served.catch(() => undefined).then(() => this.requests.served(id));
    return served;
  }

  private async serve(socket: Socket, message: Message): Promise<void> {
    const type = message.header.msg_type;
    this.send(this.iopub, message, "status", { execution_state: "busy" });
    const reply = await this.replyTo(type, contentOf(message), socket === this.shell).catch(
      (error: unknown) => ({
        status: "error",
        execution_count: this.history.length,
        ...this.fail(cellError("KernelError", messageOf(error)), type === "execute_request"),
      }),
    );
    this.streams.flush();
    if (reply && type.endsWith("_request"))
      this.send(socket, message, type.replace(/request$/, "reply"), { status: "ok", ...reply });
    this.send(this.iopub, message, "status", { execution_state: "idle" });
  }

  private async replyTo(
    type: string,
    content: Content,
    isShell: boolean,
  ): Promise<object | undefined> {
    switch (type) {
      case "kernel_info_request":
        return this.kernelInfo();
      case "interrupt_request":
        await this.interrupt();
        return {};
      case "shutdown_request":
        this.close();
        return { restart: content.restart ?? false };
    }
    return isShell ? this.replyOnShell(type, content) : undefined;
  }

  private async replyOnShell(type: string, content: Content): Promise<object | undefined> {
    const { code, cursor_pos, comm_id } = content;
    const { cells, compiler, runner } = this;
    switch (type) {
      case "execute_request":
        return this.execute(content);
      case "complete_request": {
        const position = toUnits(code, cursor_pos);
        const found = await cells.compiling(code, (facts) =>
          compiler.ask("complete", cells.notebook, code, position, facts),
        );
        const { cursor_start = position, cursor_end = position } = found ?? {};
        return {
          matches: [],
          metadata: {},
          ...found,
          cursor_start: toPoints(code, cursor_start),
          cursor_end: toPoints(code, cursor_end),
        };
      }
      case "inspect_request": {
        const found = await cells.compiling(code, (facts) =>
          compiler.ask("inspect", cells.notebook, code, toUnits(code, cursor_pos), facts),
        );
        return { found: false, data: {}, metadata: {}, ...found };
      }
      case "is_complete_request":
        return compiler.ask("completeness", code);
      case "history_request":
        return { history: historyFor(this.history, content) };
      case "comm_info_request": {
        const open = (await runner.peer.ask("listComms")).filter(
          ([, target]) => target === (content.target_name ?? target),
        );
        return {
          comms: Object.fromEntries(open.map(([id, target_name]) => [id, { target_name }])),
        };
      }
      // The kernel has no target that a page could open.
      case "comm_open":
        return void this.publish(this.current, "comm_close", { comm_id, data: {} });
      case "comm_close":
        return void runner.peer.tell("closeComm", comm_id);
      case "comm_msg": {
        const { error } = await cells.running(
          runner.peer.ask("commMessage", this.current, comm_id, content.data),
        );
        return error && this.fail(error);
      }
      default:
        return void console.error(`climate-lab: ignored a message of the unknown type ${type}.`);
    }
  }

  private async execute(request: Content): Promise<object> {
    const id = this.current;
    const { code, silent = false, store_history = true, stop_on_error = true } = request;
    // With a count, JupyterLab would number the cell as if it had run.
    if (id <= this.skipThrough) return { status: "aborted" };

    const entry: Entry = { line: this.history.length + 1, code };
    const isStored = store_history && !silent;
    if (isStored) this.history.push(entry);
    const execution_count = this.history.length;
    this.publish(id, "execute_input", { code, execution_count });
    await this.closeEarlierControls(id);

    this.mayAsk = request.allow_stdin ?? true;
    const { result, error } = await this.cells.execute(
      id,
      code,
      isStored ? `Cell [${execution_count}]` : "Cell",
      !silent,
    );
    [this.mayAsk, this.questions] = [false, []];
    if (error) {
      this.fail(error);
      if (stop_on_error && !silent) {
        await sleep(DRAIN_MS);
        this.skipThrough = this.requests.last;
      }
      return { status: "error", execution_count, ...error };
    }
    if (result) this.publish(id, "execute_result", { data: result, metadata: {}, execution_count });
    entry.output = result?.["text/plain"] as string | undefined;
    return {
      execution_count,
      payload: [],
      user_expressions: await this.evaluate(request.user_expressions ?? {}),
    };
  }

  private async closeEarlierControls(id: number): Promise<void> {
    const request = this.requests.get(id)!;
    const earlier = this.cellComms.takeEarlier(request);
    for (const comm_id of earlier) {
      this.runner.peer.tell("closeComm", comm_id);
      this.publish(id, "comm_close", { comm_id, data: {} });
    }
    if (earlier.length > 0 && isFromVsCode(request)) await sleep(CLEARING_MS);
  }

  private async evaluate(expressions: Record<string, string>): Promise<object> {
    const values: [string, object][] = [];
    for (const [name, expression] of Object.entries(expressions)) {
      const { result = { "text/plain": "undefined" }, error } = await this.cells.execute(
        this.current,
        `(${expression}\n)`,
        "Expression",
        false,
      );
      values.push([
        name,
        error ? { status: "error", ...error } : { status: "ok", data: result, metadata: {} },
      ]);
    }
    return Object.fromEntries(values);
  }

  private fail(error: CellError, isShown = true): CellError {
    if (isShown) this.publish(this.current, "error", error);
    return error;
  }

  private kernelInfo(): object {
    const info = this.handler.handleKernel();
    const language_info = {
      ...info.language_info,
      version: typescript.version.split(".", 2).join("."),
      pygments_lexer: "typescript",
    };
    return { ...info, language_info, help_links: [] };
  }

  private publish(id: number, type: string, content: object, metadata?: object): void {
    this.streams.flush();
    const parent = this.requests.get(id);
    // A silent request shows nothing, but its comms still have to work.
    if (!parent || (contentOf(parent).silent && !type.startsWith("comm_"))) return;
    this.send(this.iopub, parent, type, content, metadata);

    if (type === "comm_open") this.cellComms.add(parent, (content as Content).comm_id);
    if (!this.hasExplainedMaps && isFromVsCode(parent) && showsMap(content)) {
      this.hasExplainedMaps = true;
      this.publish(id, "stream", { name: "stdout", text: MAP_NOTE });
    }
  }

  private prompt(id: number, prompt: string): Promise<string> {
    if (id !== this.current || !this.mayAsk)
      throw new Error(
        "prompt() works only in a running cell, in a notebook where someone can answer.",
      );
    return new Promise((answer) => {
      if (this.questions.push({ prompt, answer }) === 1) this.askNext();
    });
  }

  private answered(value: string): void {
    this.questions.shift()?.answer(value);
    this.askNext();
  }

  private askNext(): void {
    if (this.questions.length === 0) return;
    this.streams.flush();
    this.send(this.stdin, this.requests.get(this.current)!, "input_request", {
      prompt: this.questions[0].prompt,
      password: false,
    });
  }
}
