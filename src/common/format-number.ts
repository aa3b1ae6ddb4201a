import { checkInteger, reject } from "./check";

/**
 * A number for a sentence: thousands separated and rounded, the same on every machine.
 *
 * @example formatNumber(175794.31, 1) // "175,794.3"
 */
export function formatNumber(value: number, decimals = 0): string {
  if (typeof value !== "number") reject("value", "a number", value);
  checkInteger("decimals", decimals, { min: 0, max: 20 });
  // Not toLocaleString, whose first call takes longer than working out all seven answers.
  const [whole, fraction] = value
    .toFixed(decimals)
    .replace(/^-(?=[0.]+$)/, "")
    .split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ",");
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}

/** A number for a label or a table: three significant digits or more, and whole numbers whole. */
export function formatAmount(value: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value)) return formatNumber(value);
  const size = Math.floor(Math.log10(Math.abs(value)));
  return size < -5 ? value.toExponential(2) : formatNumber(value, Math.max(0, 2 - size));
}
