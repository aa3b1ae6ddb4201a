/** Where data came from. Rows and frames remember it, so that a chart can credit it by itself. */

export interface Source {
  /** The source line for a chart. */
  readonly credit: string;
  /** True if the values are made up. */
  readonly synthetic?: boolean;
  /** What would bias a trend through a frame made from this data, such as an incomplete year. */
  cautions?(frame: object): string[];
}

/** Its constructor returns the object that it is given, so a subclass adds its fields to that one. */
class Given {
  constructor(value: object) {
    return value;
  }
}

/** A private field, which no comparison or print sees. A WeakMap of all rows would add a tenth to a read. */
class Sourced extends Given {
  #source?: Source;

  static read(value: object): Source | undefined {
    return #source in value ? value.#source : undefined;
  }

  static write(value: object, source: Source): void {
    (#source in value ? value : new Sourced(value)).#source = source;
  }
}

/** A frozen object may refuse a new private field. */
const ofFrozen = new WeakMap<object, Source>();

/** The source that a row, frame, series or projection remembers, if any. */
export function sourceOf(value: unknown): Source | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  return Sourced.read(value) ?? ofFrozen.get(value);
}

/** Makes `value` remember a source, and returns it. */
export function withSource<T extends object>(value: T, source: Source | undefined): T {
  if (source && Object.isExtensible(value)) Sourced.write(value, source);
  else if (source) ofFrozen.set(value, source);
  return value;
}

/** The source of something that is made from these rows, frames or series. */
export const sourceOfAll = (values: readonly unknown[]): Source | undefined =>
  joinSources(values.map(sourceOf));

/** The source of something that is made from several others: each credit once, synthetic if any is. */
export function joinSources(parts: Iterable<Source | undefined>): Source | undefined {
  const known = [...new Set(parts)].filter((part) => part !== undefined);
  if (known.length <= 1) return known[0];
  const credits = new Set(known.flatMap(({ credit }) => credit.split("; ")));
  return { credit: [...credits].join("; "), synthetic: known.some((part) => part.synthetic) };
}
