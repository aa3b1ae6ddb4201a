/** Which of Jupyter's requests set the running code off, and whether that request was stopped. */
import { AsyncLocalStorage } from "node:async_hooks";
import type { Bundle } from "../../display/html";
import type { CellError } from "../errors";

export interface Outcome {
  result?: Bundle;
  error?: CellError;
  /** The names that a cell declares on lines that never ran. */
  notRun?: string[];
}

/** Unwinds code that was stopped. Its cell has said so already, so nothing reports it again. */
export class Stopped extends Error {
  override name = "Interrupted";
}

export class Request {
  /** Once it is stopped, its code gets past no `await`, and its timers do not fire. */
  isStopped = false;
  /** Work that has to be done before it ends. */
  readonly held: Promise<unknown>[] = [];
  /** Settles if it is stopped. */
  readonly stopped: Promise<Outcome>;
  private settle!: (outcome: Outcome) => void;

  constructor(readonly id: number) {
    this.stopped = new Promise((resolve) => (this.settle = resolve));
  }

  stop(error: CellError): void {
    this.isStopped = true;
    this.settle({ error });
  }
}

const storage = new AsyncLocalStorage<Request>();
let latest = new Request(0);

export function asPartOf<T>(request: Request, work: () => T): T {
  latest = request;
  return storage.run(request, work);
}

/** Where Node has lost track, output goes to the latest request. */
export function currentRequest(): Request {
  return storage.getStore() ?? latest;
}

const isStopped = (): boolean => storage.getStore()?.isStopped ?? false;

/** Waits for ever, in code that has caught `Stopped` and would go round again. */
export function pause(awaited: unknown): unknown {
  return isStopped() ? new Promise(() => undefined) : awaited;
}

export function resume<T>(result: T): T {
  if (isStopped()) throw new Stopped("the cell was stopped.");
  return result;
}

type Callback = (this: unknown, ...args: unknown[]) => unknown;

function stoppable<T extends object>(schedule: T): T {
  return new Proxy(schedule, {
    apply(target, self, [callback, ...rest]: unknown[]): unknown {
      const unlessStopped: Callback = function (...args) {
        return isStopped()
          ? clearInterval(this as NodeJS.Timeout)
          : (callback as Callback).apply(this, args);
      };
      return Reflect.apply(target as Callback, self, [
        typeof callback === "function" ? unlessStopped : callback,
        ...rest,
      ]);
    },
  });
}

/** The user's code gets these. Libraries keep Node's own, since their timers may serve later cells. */
export const timers = {
  setTimeout: stoppable(setTimeout),
  setInterval: stoppable(setInterval),
  setImmediate: stoppable(setImmediate),
};
