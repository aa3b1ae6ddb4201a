import { checkArray, checkPositive, reject } from "../../common/check";
import type { ColorScale } from "../core/chart";
import { BLUE_TO_RED } from "../core/colors";
import { extent } from "../core/extent";
import type { Numbers } from "../core/marks";

export interface ScaleOptions {
  /** The colour bar's title. Give the units. */
  label?: string;
  /** The value that gets the darkest colour, so that one outlier does not wash out the rest. */
  max?: number;
  /** CSS colours, from the lowest value's to the highest's. */
  colors?: readonly string[];
}

export const SCALE_OPTIONS = ["label", "max", "colors"];

/** A scale from the lowest value to the highest, or a centred one from blue through 0 to red. */
export function colorScaleOf(
  values: Numbers,
  isCentered: boolean,
  { label = "", max, colors = isCentered ? BLUE_TO_RED : undefined }: ScaleOptions,
): ColorScale {
  if (colors !== undefined) checkArray("colors", colors, "colours");
  if (colors && colors.length < 2) reject("colors", "two colours or more", colors);
  const [lowest, highest] = extent(values);
  const reach = isCentered ? Math.max(-lowest, highest) || 1 : highest;
  if (max !== undefined && isCentered) checkPositive("max", max);
  else if (max !== undefined && !(Number.isFinite(max) && max > lowest))
    reject("max", `a number above the lowest value, ${lowest}`, max);
  const top = max ?? reach;
  const range = [isCentered ? -top : lowest, top] as const;
  return { label: String(label), quantity: label, range, colors, isCentered, isCut: reach > top };
}
