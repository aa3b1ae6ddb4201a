import { checkInteger, checkPositive } from "../../common/check";
import type { Bins } from "../core/marks";

export interface BinOptions {
  /** How many bins to have, from the lowest value to the highest. Default: bins of a round width. */
  bins?: number;
  /** The bins' width in the units of `x`, in place of `bins`. */
  binWidth?: number;
}

const MAX_BINS = 1000;

/** Freedman and Diaconis's width, kept to between about 5 and 60 bins, and made 1, 2 or 5 times a power of ten. */
function roundWidth(sorted: readonly number[]): number {
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  const span = at(1) - at(0) || 1;
  const ideal = (2 * (at(0.75) - at(0.25))) / Math.cbrt(sorted.length);
  const width = Math.min(span / 8, Math.max(span / 60, ideal));
  const power = 10 ** Math.floor(Math.log10(width));
  const round = [1, 2, 5, 10].find((step) => step * power >= width)! * power;
  return sorted.every(Number.isInteger) ? Math.max(1, round) : round;
}

export function binsOf(sorted: readonly number[], { bins, binWidth }: BinOptions): Bins {
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  if (bins !== undefined && binWidth !== undefined)
    throw new Error('Give "bins" or "binWidth", not both.');
  if (bins !== undefined) checkInteger("bins", bins, { min: 1, max: MAX_BINS });
  if (bins !== undefined && high > low) {
    // Plotly would leave the highest value out, as it lies on the last edge. Its edges give way by
    // 1e-9 of a bin, so this much more width takes that value in and moves no other.
    const size = ((high - low) / bins) * (1 + 1e-9 / (bins - 0.5));
    return { start: low, end: low + size * bins, size };
  }
  if (binWidth !== undefined) checkPositive("binWidth", binWidth);
  const size = binWidth ?? roundWidth(sorted);
  const [first, last] = [low, high].map((value) => Math.floor(value / size + 1e-9));
  if (last - first >= MAX_BINS)
    throw new Error(
      `A binWidth of ${size} gives ${last - first + 1} bins, and ${MAX_BINS} are the most.`,
    );
  return { start: first * size, end: (last + 1) * size, size };
}
