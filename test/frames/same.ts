/** Deep equality, with numbers allowed to differ by rounding. */
export function same(a, b, { relative, absolute }) {
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= absolute + relative * Math.abs(b);
  if (a === null || b === null || typeof a !== "object" || typeof b !== "object") return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => same(a[key], b[key], { relative, absolute }))
  );
}
