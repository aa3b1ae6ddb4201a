/** What the runner's thread tells the compiler's about the values in a notebook's variables. */

export type ColumnType = "number" | "string" | "boolean" | "Date" | "unknown";

export interface FrameFact {
  kind: "frame";
  /** Every column that it may have. It is absent where that cannot be told. */
  columns?: ReadonlyMap<string, ColumnType>;
  /** The column that the row labels came from. Verbs take this name even when that column is gone. */
  label?: string;
  rows?: number;
}

export interface SeriesFact {
  kind: "series";
  type: ColumnType;
  rows?: number;
}

/** One of climate-lab's functions, under its own name. */
export interface FunctionFact {
  kind: "function";
  name: string;
}

/** An object or a module, with those of its fields that anything is known of. */
export interface RecordFact {
  kind: "record";
  fields: Map<string, Fact>;
}

/** `data` is a number, a text, or a list or record of those: no frame, and nothing that can run. */
export type Fact = FrameFact | SeriesFact | FunctionFact | RecordFact | { kind: "data" };

export interface Facts {
  /** Two names for one frame share one fact. */
  variables: ReadonlyMap<string, Fact>;
  /** The names of all properties that are not columns. */
  members: Record<"frame" | "series", Set<string>>;
}

export function noFacts(): Facts {
  return { variables: new Map(), members: { frame: new Set(), series: new Set() } };
}

/** What `regression` gives. */
export function regressionFact(): RecordFact {
  return { kind: "record", fields: new Map([["predict", { kind: "function", name: "predict" }]]) };
}
