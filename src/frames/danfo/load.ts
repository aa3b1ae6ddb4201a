import type * as Danfo from "danfojs-node";
import { lazyModule } from "../../common/lazy";
import type * as Bound from "./bound";
import type { Combining } from "./types";

/** @internal */
export const bound = lazyModule<typeof Bound>("./bound", __filename);

/**
 * The Danfo library, for `concat`, `merge`, its constructors and the rest. It is loaded at first use,
 * and its frames give pandas' answers.
 *
 * @example new (danfo().Series)([1, null, 3]).lt(2).values // [true, false, false]
 */
export function danfo(): Combining & typeof Danfo {
  return bound().library as Combining & typeof Danfo;
}
