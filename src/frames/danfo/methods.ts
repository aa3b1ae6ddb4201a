/** Which verb stands behind each method. */
import { numbersOf, type Column } from "../core/column";
import type { Grouping } from "../core/grouping";
import { readOptions } from "../core/options";
import type { Table } from "../core/table";
import { append } from "../verbs/concat";
import * as convert from "../verbs/convert";
import { cut } from "../verbs/cut";
import * as distinct from "../verbs/distinct";
import * as missing from "../verbs/missing";
import * as groups from "../verbs/groups";
import { mergeWith } from "../verbs/merge";
import * as operators from "../verbs/operators";
import * as reshape from "../verbs/reshape";
import * as select from "../verbs/select";
import * as sequences from "../verbs/sequences";
import * as sort from "../verbs/sort";
import * as structure from "../verbs/structure";
import * as summarise from "../verbs/summarise";
import type { Verb } from "./bind";

type Verbs = Record<string, Verb<Table>>;

const each = <Name extends string, T>(names: Name[], make: (name: Name) => T): Record<string, T> =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

/** After its first `count` arguments the verb takes no options of its own, so pandas' are refused. */
function withoutOptions<Subject>(verb: Verb<Subject>, count = 0): Verb<Subject> {
  return (subject, ...args) => {
    readOptions(args[count], {});
    return verb(subject, ...args.slice(0, count));
  };
}

/** A verb from work on one column, with `count` more arguments. */
const byColumn = (change: Verb<Column>, count = 0): Verb<Table> =>
  withoutOptions<Table>(
    (table, ...args) => table.map((column) => change(column, ...args) as Column),
    count,
  );

const operator = (name: keyof typeof operators.OPERATORS): Verb<Table> =>
  operators.withOther(operators.OPERATORS[name]);

const STATISTICS = ["count", "sum", "mean", "median", "var", "std", "min", "max"] as const;
const RUNNING = ["cumSum", "cumProd", "cumMin", "cumMax"] as const;

const SHARED: Verbs = {
  ...each(["add", "sub", "mul", "div", "pow", "lt", "le", "gt", "ge", "eq", "ne"], operator),
  ...each([...STATISTICS], summarise.summary),
  ...each([...RUNNING], sequences.cumulative),
  ...each(["diff", "pctChange"], sequences.change),
  ...each(["iloc", "loc", "head", "tail", "at", "iat"], (name) => select[name]),
  ...each(["nUnique", "mode", "describe"], (name) => summarise[name]),
  ...each(["dropDuplicates", "getDummies"], (name) => distinct[name]),
  ...each(["nLargest", "nSmallest", "sortIndex"], (name) => sort[name]),
  ...each(["isNa", "notNa", "ffill", "bfill"], (name) => byColumn(missing[name])),
  dropNa: missing.dropNa,
  fillNa: missing.fillNa,
  abs: byColumn(convert.abs),
  round: byColumn(convert.round, 1),
  replace: convert.replace,
  resetIndex: structure.resetIndex,
  append,
  copy: (table) => table,
  plot: () => {
    throw new Error("Danfo's plot needs a web page. Use lineChart, barChart or show instead.");
  },
};

export const FRAME_VERBS: Verbs = {
  ...SHARED,
  ...each(["query", "column", "selectDtypes"], (name) => select[name]),
  ...each(["addColumn", "drop", "rename", "setIndex"], (name) => structure[name]),
  ...each(["transpose", "pivot", "melt"], (name) => reshape[name]),
  divNoNan: operator("divNoNan"),
  mod: operators.withOther(operators.frameMod),
  sortValues: sort.sortFrame,
  asType: convert.frameAsType,
  apply: convert.applyToLines,
  applyMap: byColumn(convert.applyToCells, 1),
  corr: summarise.frameCorr,
  groupby: groups.groupby,
  merge: mergeWith,
};

export const SERIES_VERBS: Verbs = {
  ...SHARED,
  ...each(["maximum", "minimum", "and", "or"], operator),
  ...each(["between", "isIn", "clip"], (name) => operators[name]),
  ...each(["argMax", "argMin", "idxMax", "idxMin", "any", "all"], (name) => summarise[name]),
  ...each(["unique", "valueCounts"], (name) => distinct[name]),
  mod: operators.withOther(operators.seriesMod),
  not: byColumn(operators.not),
  sortValues: sort.sortSeries,
  argSort: sort.argSort,
  rank: (table, options) => table.map((column) => sort.rank(column, options)),
  shift: byColumn(sequences.shift, 1),
  interpolate: byColumn(missing.interpolate),
  where: missing.where,
  asType: byColumn(convert.cast, 1),
  map: byColumn(convert.map, 1),
  apply: byColumn(convert.applyToCells, 1),
  quantile: summarise.quantiles,
  autocorr: summarise.autocorr,
  cut: (table, bins, options) => table.map((column) => cut(column, bins, options)),
  toNumbers: ({ only }) => Array.from(numbersOf(only, "toNumbers")),
  corr: summarise.seriesCorr,
  setIndex: structure.withIndex,
  toFrame: structure.toFrame,
};

export const GROUP_VERBS: Record<string, Verb<Grouping>> = {
  ...each([...STATISTICS, ...RUNNING, "nUnique"], (name) =>
    withoutOptions(groups.aggregateAll(name)),
  ),
  ...each(["col", "agg", "size", "getGroup", "apply", "transform"], (name) => groups[name]),
  ...each(["first", "last"], groups.end),
  ...each(["head", "tail"], groups.rowsAt),
  ...each(["diff", "pctChange"], (name) => groups.withinGroups(sequences.changeOver(name))),
  ...each(["ffill", "bfill", "interpolate"], (name) =>
    withoutOptions(groups.withinGroups(missing[name])),
  ),
  shift: groups.withinGroups(sequences.shift),
  rank: groups.withinGroups(sort.rank),
  group: (grouping) => grouping,
};
