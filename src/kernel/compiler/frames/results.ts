/**
 * What a verb gives, told from what it is called on. A result may list more columns than it will
 * have, but never fewer, and a type is either right or "unknown".
 */
import { regressionFact } from "../../facts";
import type { ColumnType, Fact, FrameFact, SeriesFact } from "../../facts";
import type { ts } from "../typescript";
import { entriesOf, optionOf, textOf, textsOf } from "./literals";

interface Groups {
  kind: "groups";
  frame: FrameFact;
  keys?: string[];
  /** The columns that `col` chose. */
  chosen?: string[];
}

/** What stands between two steps, as `rolling(5)` and `str` do. */
interface Step {
  kind: "step";
  resultOf: (verb: string) => Value;
}

/** Nothing is known of a value that is `undefined`. */
export type Value = Fact | Groups | Step | undefined;

export interface Call {
  verb: string;
  nodes: readonly ts.Expression[];
  values: readonly Value[];
}

type Columns = ReadonlyMap<string, ColumnType>;

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const PICKS_ROWS = words(`head tail query iloc loc sample copy sortValues sortIndex dropNa
  dropDuplicates nLargest nSmallest ffill bfill unique shift`);
const COMPARES = words("eq ne lt le gt ge isNa notNa between isIn and or not");
const CALCULATES = words(`sub mul div divNoNan pow mod abs round diff pctChange cumSum cumProd
  cumMin cumMax rank interpolate clip argSort valueCounts`);
const CHANGES_VALUES = words("add fillNa replace map apply applyMap where maximum minimum append");
const SUMMARISES = words("count sum mean median var std min max nUnique");

const TEXT_TO_NUMBER = words("len indexOf lastIndexOf search");
const TEXT_TO_BOOLEAN = words("startsWith endsWith includes");
const DATE_TO_NUMBER = words(`year quarter month monthOfYear dayOfYear dayOfMonth dayOfWeek hours
  minutes seconds`);

const DTYPES = new Map<string | undefined, ColumnType>([
  ["float32", "number"],
  ["int32", "number"],
  ["string", "string"],
  ["boolean", "boolean"],
]);

const series = (type: ColumnType = "unknown"): SeriesFact => ({ kind: "series", type });
const frame = (columns?: Columns, label?: string): FrameFact => ({ kind: "frame", columns, label });
const step = (resultOf: Step["resultOf"]): Step => ({ kind: "step", resultOf });

/** Whether it gives true or false for each row. */
export const isComparison = (verb: string): boolean =>
  COMPARES.has(verb) || TEXT_TO_BOOLEAN.has(verb);

export const columnOf = ({ columns }: FrameFact, name = ""): SeriesFact =>
  series(columns?.get(name));

/** The type of the column that a value makes. */
export const typeOf = (value: Value): ColumnType =>
  value?.kind === "series" ? value.type : "unknown";

function retyped(
  columns: Columns | undefined,
  type: (old: ColumnType) => ColumnType,
): Columns | undefined {
  return columns && new Map([...columns].map(([name, old]) => [name, type(old)]));
}

const ifNumber = (type: ColumnType): ColumnType => (type === "number" ? type : "unknown");

/** The columns of a frame that may be either. */
export function either(a?: Columns, b?: Columns): Columns | undefined {
  if (!a || !b) return undefined;
  const both = new Map(a);
  for (const [name, type] of b) both.set(name, (a.get(name) ?? type) === type ? type : "unknown");
  return both;
}

export function withColumn(old: FrameFact, name: string | undefined, type: ColumnType): FrameFact {
  const { columns, label } = old;
  return frame(columns && name !== undefined ? new Map(columns).set(name, type) : undefined, label);
}

function renamed({ columns, label }: FrameFact, [mapper, options]: Call["nodes"]): FrameFact {
  const entries = entriesOf(mapper);
  // With options, it may be the rows that are renamed.
  const isOfColumns = !options || entriesOf(options)?.has("axis") === false;
  if (!columns || !entries || !isOfColumns || ![...entries.values()].every(textOf)) return frame();
  const pairs = [...columns].map(([old, type]) => [textOf(entries.get(old)) ?? old, type] as const);
  const named = new Map(pairs);
  // Two that come to one name cannot both be there, so either may be the one.
  return named.size === columns.size ? frame(named, label) : frame();
}

function picked(old: FrameFact, selection?: ts.Node): FrameFact {
  const names = textsOf(optionOf(selection, "columns"));
  if (entriesOf(selection)?.has("columns") === false) return frame(old.columns, old.label);
  if (!names || names.some((name) => name.includes(":"))) return withLabels(old);
  return frame(new Map(names.map((name) => [name, columnOf(old, name).type])), old.label);
}

function dropped({ columns, label }: FrameFact, options?: ts.Node): FrameFact {
  const names = textsOf(optionOf(options, "columns")) ?? [];
  return frame(columns && new Map([...columns].filter(([name]) => !names.includes(name))), label);
}

/** As it is once its row labels may have become a column. */
export function withLabels(old: FrameFact): FrameFact {
  const { columns, label } = old;
  const isThere = label === undefined || columns?.has(label);
  return isThere ? frame(columns, label) : withColumn(old, label, "unknown");
}

function indexed({ columns }: FrameFact, options?: ts.Node): FrameFact {
  const column = textOf(optionOf(options, "column"));
  return column === undefined ? frame() : frame(columns, column);
}

function merged(left: FrameFact, right: Value): FrameFact {
  if (right?.kind !== "frame" || !left.columns || !right.columns) return frame();
  const [ours, theirs] = [withLabels(left).columns!, withLabels(right).columns!];
  const repeats = [...theirs].filter(([name]) => ours.has(name));
  // A name that is numbered already would be numbered anew.
  if (repeats.some(([name]) => ours.has(`${name}_1`) || theirs.has(`${name}_1`))) return frame();
  const numbered = new Map(repeats.map(([name, type]) => [`${name}_1`, type]));
  return frame(either(either(ours, theirs), numbered));
}

function resampled(old: FrameFact, options?: ts.Node): FrameFact {
  const on = options ? textOf(optionOf(options, "on")) : (old.label ?? "date");
  if (!old.columns || on === undefined) return frame();
  const kept = [...old.columns].filter(([name, type]) => name !== on && type !== "string");
  return frame(new Map(kept.map(([name]) => [name, "number"])), on);
}

function ofFrame(old: FrameFact, { verb, nodes, values }: Call): Value {
  const { columns, label } = old;
  switch (verb) {
    case "column":
      return columnOf(old, textOf(nodes[0]));
    case "addColumn":
      return withColumn(old, textOf(nodes[0]), typeOf(values[1]));
    case "asType":
      return withColumn(old, textOf(nodes[0]), DTYPES.get(textOf(nodes[1])) ?? "unknown");
    case "rename":
      return renamed(old, nodes);
    case "loc":
      return picked(old, nodes[0]);
    case "drop":
      return dropped(old, nodes[0]);
    case "setIndex":
      return indexed(old, nodes[0]);
    case "resetIndex":
      return nodes.length === 0 ? frame(columns) : withColumn(withLabels(old), "index", "unknown");
    case "merge":
      return merged(old, values[0]);
    case "groupby":
      return { kind: "groups", frame: frame(columns, label), keys: textsOf(nodes[0]) };
    case "rolling":
      return step(() =>
        frame(
          retyped(columns, () => "number"),
          label,
        ),
      );
    case "resample":
      return step(() => resampled(old, nodes[1]));
    case "fillNa":
    case "replace":
    case "applyMap":
      return frame(
        retyped(columns, () => "unknown"),
        label,
      );
    case "round":
    case "abs":
      return frame(retyped(columns, ifNumber), label);
    default:
      if (PICKS_ROWS.has(verb) || verb === "selectDtypes") return frame(columns, label);
      return SUMMARISES.has(verb) ? series() : undefined;
  }
}

function ofSeries({ type }: SeriesFact, { verb, nodes }: Call): Value {
  if (PICKS_ROWS.has(verb) || verb === "resetIndex" || verb === "setIndex") return series(type);
  if (COMPARES.has(verb)) return series("boolean");
  if (CALCULATES.has(verb) || verb === "add") return series(ifNumber(type));
  if (CHANGES_VALUES.has(verb)) return series();
  if (SUMMARISES.has(verb)) return { kind: "data" };
  if (verb === "asType") return series(DTYPES.get(textOf(nodes[0])));
  if (verb === "rolling" || verb === "resample") return step(() => series("number"));
  if (verb !== "cut") return undefined;
  const hasOwnLabels = nodes.length > 1 && entriesOf(nodes[1])?.has("labels") !== false;
  return series(!hasOwnLabels || textsOf(optionOf(nodes[1], "labels")) ? "string" : "unknown");
}

function ofGroups(groups: Groups, { verb, nodes }: Call): Value {
  const { frame: whole, keys } = groups;
  if (verb === "col") return { ...groups, chosen: textsOf(nodes[0]) };
  if (!SUMMARISES.has(verb) || !whole.columns || !keys) return undefined;
  const isOneOfThem = verb === "min" || verb === "max";
  const chosen = groups.chosen ?? [...whole.columns.keys(), whole.label ?? []].flat();
  const summaries = chosen.map((name): [string, ColumnType] => [
    `${name}_${verb.toLowerCase()}`,
    isOneOfThem ? ifNumber(columnOf(whole, name).type) : "number",
  ]);
  const keyColumns = new Map(keys.map((name) => [name, columnOf(whole, name).type]));
  return frame(either(keyColumns, new Map(summaries)));
}

export function resultOfVerb(subject: Value, call: Call): Value {
  switch (subject?.kind) {
    case "frame":
      return ofFrame(subject, call);
    case "series":
      return ofSeries(subject, call);
    case "groups":
      return ofGroups(subject, call);
    case "step":
      return subject.resultOf(call.verb);
    default:
      return undefined;
  }
}

export function resultOfFunction({ verb, values: [first] }: Call): Value {
  switch (verb) {
    case "toDatetime":
      return series("string");
    case "regression":
      return regressionFact();
    case "predict":
      return series("number");
    case "withoutAggregates":
      return first;
    case "readFrame":
    case "fetchFrame":
    case "makeFrame":
    case "toFrame":
      return frame();
    default:
      return undefined;
  }
}

/** A series' `str` or `dt`. */
export function accessorOf(name: string): Value {
  if (name === "dt") return step((verb) => series(DATE_TO_NUMBER.has(verb) ? "number" : "unknown"));
  if (name !== "str") return undefined;
  return step((verb) => {
    if (TEXT_TO_BOOLEAN.has(verb)) return series("boolean");
    return series(TEXT_TO_NUMBER.has(verb) ? "number" : "string");
  });
}
