/** The entry of the runtime, which esbuild bundles. It runs in a page's worker, and in a rehearsal. */
import { Buffer } from "node:buffer";
import type { Drawing } from "../live/controls";
import type { Session } from "../live/session";
import { questionOf, type Ask, type Place, type Program, type Tape } from "../program";
import { Loader } from "../loader";
import { builtIns } from "./node/built-ins";
import { processIn } from "./node/process";
import { refuse } from "./node/refuse";

/** What a page asks of its worker. */
export interface Order {
  panel: string;
  values: number[];
}

/** The first answer says whether the steps have run. Each later one is to an order. */
export type Answer = Drawing | { failure: string };

/** Makes this thread look like Node. */
export function boot(ask: Ask, place: Place): Session {
  const globals = {
    global: globalThis,
    process: processIn(place),
    Buffer,
    setImmediate: (work: () => void, ...args: unknown[]) => setTimeout(work, 0, ...args),
    clearImmediate: (timer: number) => clearTimeout(timer),
    fetch: () => Promise.resolve().then(() => refuse("the network")),
    prompt: () => refuse("prompt"),
  };
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });

  const loader = new Loader(ask, builtIns(ask, place));
  const loaded = loader.requireFrom(place.session)(place.session) as { Session: typeof Session };
  return new loaded.Session(loader);
}

function replay(tape: Tape): Ask {
  return (name, ...args) => {
    const question = questionOf(name, args);
    if (Object.hasOwn(tape, question)) return tape[question] as never;
    const what = name === "digest" ? "What these settings need" : args[0].split("/").at(-1);
    throw new Error(`${what} is not in this page. Try other settings.`);
  };
}

/** A page's worker. */
export async function serve({ place, steps, tape }: Program): Promise<void> {
  const answer = (message: Answer): void => self.postMessage(message);
  const fail = (error: unknown): void => answer({ failure: String(error) });
  try {
    const session = boot(replay(tape), place);
    for (const step of steps) await session.run(step);
    self.onmessage = async ({ data }: MessageEvent<Order>) => {
      try {
        answer(await session.draw(data.panel, data.values));
      } catch (error) {
        fail(error);
      }
    };
    answer({ bundles: [] });
  } catch (error) {
    fail(error);
  }
}
