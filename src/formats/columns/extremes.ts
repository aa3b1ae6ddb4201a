/** A column's lowest and highest values, which is where a sentinel shows itself. */

export interface Extreme {
  value: number;
  times: number;
}

/** More than any column has sentinels on one side. */
const DEPTH = 8;

/** The lowest distinct values that it is given, rising, and how often it was given each. */
class Lowest {
  readonly values = new Float64Array(DEPTH).fill(Infinity);
  readonly times = new Int32Array(DEPTH);

  /** It must not be above the last of `values`. */
  enter(value: number): void {
    const { values, times } = this;
    let at = 0;
    while (values[at] < value) at++;
    if (values[at] !== value) {
      // By hand, because every value of a rising or falling column comes through here.
      for (let i = DEPTH - 1; i > at; i--) {
        values[i] = values[i - 1];
        times[i] = times[i - 1];
      }
      values[at] = value;
      times[at] = 0;
    }
    times[at]++;
  }

  list(sign: 1 | -1): Extreme[] {
    const all = Array.from(this.values, (value, i) => ({
      value: sign * value,
      times: this.times[i],
    }));
    return all.filter(({ times }) => times > 0);
  }
}

/** The loop has a function to itself, so that V8 compiles it once for all columns. */
function enterAll(values: Float64Array, lowest: Lowest, negated: Lowest): void {
  let low = Infinity;
  let high = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if ((value > low && value < high) || !Number.isFinite(value)) continue;
    if (value <= low) lowest.enter(value);
    if (value >= high) negated.enter(-value);
    low = lowest.values[DEPTH - 1];
    high = -negated.values[DEPTH - 1];
  }
}

/** The distinct finite values at each end, from the outside in. A short column has some in both. */
export function extremesOf(values: Float64Array): { lowest: Extreme[]; highest: Extreme[] } {
  const [lowest, negated] = [new Lowest(), new Lowest()];
  enterAll(values, lowest, negated);
  return { lowest: lowest.list(1), highest: negated.list(-1) };
}
