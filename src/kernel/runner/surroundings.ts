/** Connects `console`, `process`, `prompt` and the displays to the notebook. */
import { StringDecoder } from "node:string_decoder";
import { formatWithOptions } from "node:util";
import { openChannel, type Comm } from "../../display/channel";
import { collect } from "../../display/collect";
import { fittingDepth } from "../../display/text-of";
import { cellError } from "../errors";
import type { Peer } from "../peer";
import type { Host } from "./host";
import { jupyter } from "../tslab-server";
import { currentRequest, Stopped } from "./requests";
import { frameLines, runtimeError } from "./traceback";

/** After so many messages the server gets to catch up, or an endless loop would fill the memory. */
const BURST = 500;

export const comms = new Map<string, Comm>();

export function connectSurroundings(host: Peer<Host>): void {
  let sent = 0;
  const pace = (): void => void (++sent % BURST === 0 && host.askSync("catchUp"));
  const publish = (type: string, content: object, metadata: object = {}): void => {
    host.tell("publish", currentRequest().id, type, JSON.stringify([content, metadata]));
    pace();
  };
  const hold = (work: Promise<unknown>): void => void currentRequest().held.push(work);

  openChannel({
    publish,
    comms,
    hold,
    isWaiting: (commId) => host.askSync("isWaiting", commId),
    traceback: (error) => runtimeError(error).traceback,
  });
  // `tslab.display` sends through this.
  Reflect.set(jupyter, "lastWriteDisplayData", (content: object, isUpdate: boolean) =>
    publish(isUpdate ? "update_display_data" : "display_data", content),
  );

  for (const name of ["stdout", "stderr"] as const) {
    const decoder = new StringDecoder();
    process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const text = typeof chunk === "string" ? chunk : decoder.write(chunk);
      if (!collect(text)) host.tell("print", currentRequest().id, name, text);
      pace();
      const done = rest.at(-1);
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
  }
  console.clear = () => publish("clear_output", { wait: false });
  // Node's own stops at the third node of a linked list.
  for (const name of ["log", "info", "debug", "warn", "error"] as const) {
    const print = console[name].bind(console);
    console[name] = (...values: unknown[]) =>
      print(
        formatWithOptions(
          { depth: Math.max(0, ...values.map((value) => fittingDepth(value))) },
          ...values,
        ),
      );
  }

  Reflect.set(globalThis, "prompt", (question: unknown = "") => {
    const answer = host.ask("prompt", currentRequest().id, String(question));
    hold(answer.catch(() => undefined));
    return answer.catch((error: Error) => Promise.reject(new Error(error.message)));
  });

  // Only the main thread may change the folder.
  process.chdir = (folder) => host.askSync("chdir", folder);
  process.exit = (code) => {
    const stopped = new Stopped("process.exit() ended the cell.");
    const message = `process.exit(${code ?? ""}) ended the cell. The kernel and its variables are still here.`;
    currentRequest().stop(cellError("Exit", message, frameLines(stopped)));
    throw stopped;
  };
  // A fault in a timer or a forgotten promise must not end the kernel.
  const report = (error: unknown): void => {
    if (!(error instanceof Stopped))
      process.stderr.write(`Uncaught ${runtimeError(error).traceback.join("\n")}\n`);
  };
  process.on("uncaughtException", report).on("unhandledRejection", report);
}
