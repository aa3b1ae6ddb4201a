/** Connects `console`, `process`, `prompt` and the displays to the notebook. */
import { formatWithOptions } from "node:util";
import { onceEach } from "../../common/once-each";
import { openChannel, type Comm } from "../../display/channel";
import { collect } from "../../display/collect";
import { fittingDepth } from "../../display/text-of";
import { cellError } from "../errors";
import type { Peer } from "../peer";
import { connectStream } from "./cell-stream";
import { forwardChildOutput } from "./child-output";
import type { Host } from "./host";
import { OutputCap } from "./output-cap";
import { jupyter } from "../tslab-server";
import { currentRequest, Stopped } from "./requests";
import { frameLines, runtimeError } from "./traceback";

/** After so many messages the server gets to catch up, or an endless loop would fill the memory. */
const BURST = 500;

export const comms = new Map<string, Comm>();

export function connectSurroundings(host: Peer<Host>): void {
  let sent = 0;
  const pace = (): void => void (++sent % BURST === 0 && host.askSync("catchUp"));
  const print = (stream: string, text: string): void =>
    host.tell("print", currentRequest().id, stream, text);
  const cap = new OutputCap((warning) => print("stderr", warning));
  const publish = (type: string, content: object, metadata: object = {}): void => {
    const send = (): void =>
      host.tell("publish", currentRequest().id, type, JSON.stringify([content, metadata]));
    if (type === "clear_output") cap.reset();
    if (type === "display_data") cap.spend("outputs", 1, send);
    else send();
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
    connectStream(process[name], (text) => {
      if (!collect(text))
        cap.spend("characters", text.length, (allowed) => print(name, text.slice(0, allowed)));
      pace();
    });
  }
  forwardChildOutput();
  console.clear = () => publish("clear_output", { wait: false });
  // Node's own stops at the third node of a linked list.
  for (const name of ["log", "info", "debug", "warn", "error"] as const) {
    const log = console[name].bind(console);
    console[name] = (...values: unknown[]) =>
      log(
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
  process.on("uncaughtException", onceEach(report)).on("unhandledRejection", report);
}
