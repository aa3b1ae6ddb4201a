/** Stops code that keeps the thread. The server has V8's inspector call this in the middle of it. */
import { Session } from "node:inspector";
import { lazy } from "../../common/lazy";
import { Stopped } from "./requests";

const session = lazy(() => {
  const connected = new Session();
  connected.connect();
  return connected;
});

/**
 * V8 ends the code a few steps after it is told to. In those, Node must not begin a context or be
 * halfway through a list of timers.
 */
export function canTerminateIn(frame: string): boolean {
  return !/node:.*(_hooks|async_|timers|task_queues|linkedlist|priority_queue)/.test(frame);
}

/** Ends all that is on the stack. No `catch` or `finally` block runs. */
export function terminate(): void {
  // Node keeps a stack of asynchronous contexts, and aborts if it finds one left over. Its handler
  // of uncaught exceptions is the only way to empty that stack.
  (Reflect.get(process, "_fatalException") as (error: Error) => void)(new Stopped());
  session().post("Runtime.terminateExecution");
}

/** A module that was stopped while it loaded would stay half made. */
export function forgetHalfLoaded(): void {
  for (const [file, module] of Object.entries(require.cache))
    if (!module?.loaded) delete require.cache[file];
}
