/** Where data came from. Rows and frames remember it, so that a chart can credit it by itself. */

export interface Source {
  /** The source line for a chart. */
  readonly credit: string;
  /** True if the values are made up. */
  readonly synthetic?: boolean;
}

const sources = new WeakMap<object, Source>();

/** The source that a row, frame, series or projection remembers, if any. */
export function sourceOf(value: unknown): Source | undefined {
  return typeof value === "object" && value !== null ? sources.get(value) : undefined;
}

/** Makes `value` remember a source, and returns it. */
export function withSource<T extends object>(value: T, source: Source | undefined): T {
  if (source) sources.set(value, source);
  return value;
}

/** The source of something that is made from several others: each credit once, synthetic if any is. */
export function joinSources(parts: Iterable<Source | undefined>): Source | undefined {
  const known = [...new Set(parts)].filter((part) => part !== undefined);
  if (known.length <= 1) return known[0];
  const credits = new Set(known.flatMap(({ credit }) => credit.split("; ")));
  return { credit: [...credits].join("; "), synthetic: known.some((part) => part.synthetic) };
}
