/** Runs in the page: the worker that runs the cells, so that the page never waits for them. */
import type { Drawing } from "../live/controls";
import type { Answer, Order } from "../runtime/main";

async function unpack(packed: string): Promise<Blob> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Blob([await new Response(stream).arrayBuffer()], { type: "text/javascript" });
}

function nextAnswer(worker: Worker): Promise<Drawing> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Answer>) =>
      "failure" in data ? reject(new Error(data.failure)) : resolve(data);
    // An error with a message is a cell's own, as from a timer, and the worker goes on.
    worker.onerror = ({ message }) => message || reject(new Error("The browser did not run them."));
  });
}

export type Draw = (order: Order) => Promise<Drawing>;

/** Settles once the cells have run. `packed` is the worker's script, gzipped, in base 64. */
export async function startEngine(packed: string): Promise<Draw> {
  const worker = new Worker(URL.createObjectURL(await unpack(packed)));
  let turn: Promise<unknown> = Promise.resolve(await nextAnswer(worker));
  return (order) => {
    const drawing = turn.then(() => (worker.postMessage(order), nextAnswer(worker)));
    turn = drawing.catch(() => undefined);
    return drawing;
  };
}
