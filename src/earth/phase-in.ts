import { checkNumber, reject } from "../common/check";

/**
 * How much of a gradual change has happened by `year`: 0 up to `from`, 1 from `to` on, and a
 * straight line between. Use it to write an adjustment that leaves the past alone.
 *
 * @throws If `to` is not after `from`.
 * @example phaseIn(2026, 2020, 2030) // 0.6
 */
export function phaseIn(year: number, from: number, to: number): number {
  checkNumber("year", year);
  checkNumber("from", from);
  checkNumber("to", to);
  if (to <= from) reject("to", `after ${from}`, to);
  return Math.min(1, Math.max(0, (year - from) / (to - from)));
}
