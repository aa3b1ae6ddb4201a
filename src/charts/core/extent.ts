/** The lowest and the highest of the numbers among `values`. Spreading a long array would overflow the stack. */
export function extent(values: Iterable<unknown>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value !== "number") continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}
