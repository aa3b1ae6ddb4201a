/** Catches what code shows or prints, so that a control can put it in place of its last output. */
import { AsyncLocalStorage } from "node:async_hooks";
import type { Bundle } from "./html";

/** Printed text, or a display. */
export type Piece = string | Bundle;

const collectors = new AsyncLocalStorage<(piece: Piece) => boolean>();

/** Runs `work` and all that it sets off with a collector, which says whether it took a piece. */
export function withCollector<T>(collector: (piece: Piece) => boolean, work: () => T): T {
  return collectors.run(collector, work);
}

/** Offers a piece to the running code's collector. If none takes it, it is the caller's to send. */
export function collect(piece: Piece): boolean {
  return collectors.getStore()?.(piece) ?? false;
}
