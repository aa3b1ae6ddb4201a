/** `values` and `index` are copies, so that sorting or changing one harms nothing. */

export type Copies<T> = () => T;

/** The cells that are copied, and what one more read counts as, before reads are taken for a loop. */
const [MOST_CELLS, CELLS_A_READ] = [2_000_000, 100];

/**
 * Gives a new copy at each call. But a loop over `frame.values[i]` would then take quadratic time,
 * so after much copying the last one is used again, until the running code ends or awaits.
 */
export function copies<T>(copy: () => T, cells: number): Copies<T> {
  let spent = 0;
  let last: T | undefined;
  return () => {
    if (spent === 0) queueMicrotask(() => ([spent, last] = [0, undefined]));
    if (spent > MOST_CELLS) return (last ??= copy());
    spent += cells + CELLS_A_READ;
    return copy();
  };
}
