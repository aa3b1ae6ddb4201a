/** Which arguments have to name a column. `rename` is not here: it passes over names that it does not find. */
import { ts } from "../typescript";
import { namesAmong, optionOf, type Name } from "./literals";

/** An argument's position, and the options in it that name columns if it is not a name itself. */
type Place = readonly [position: number, ...options: string[]];
type Places = ReadonlyMap<string, Place>;

const places = (byVerb: Record<string, Place>): Places => new Map(Object.entries(byVerb));

export const OF_FRAME_VERBS = places({
  column: [0],
  sortValues: [0],
  groupby: [0],
  asType: [0],
  at: [1],
  nLargest: [1],
  nSmallest: [1],
  loc: [0, "columns"],
  drop: [0, "columns"],
  getDummies: [0, "columns"],
  fillNa: [1, "columns"],
  replace: [2, "columns"],
  dropNa: [0, "subset"],
  dropDuplicates: [0, "subset"],
  setIndex: [0, "column"],
  pivot: [0, "index", "columns", "values"],
  melt: [0, "idVars", "valueVars"],
  merge: [1, "on"],
  resample: [1, "on"],
});

export const OF_GROUP_VERBS = places({ col: [0], agg: [0] });

/** The frame is each one's first argument. */
export const OF_FUNCTIONS = places({
  lineChart: [1, "x", "y", "by", "band", "facet"],
  areaChart: [1, "x", "y", "by", "facet"],
  barChart: [1, "x", "y", "by", "facet"],
  histogram: [1, "x", "by", "facet"],
  scatterChart: [1, "x", "y", "by", "size", "label", "facet"],
  boxChart: [1, "y", "by", "facet"],
  heatMap: [1, "y"],
  stripesChart: [1, "x", "y"],
  rangeChart: [1, "x"],
  worldMap: [1, "value", "country", "code", "year"],
  facet: [1],
  linearFit: [1, "x", "y"],
  regression: [1, "x", "y"],
  withoutAggregates: [1, "country", "code"],
});

export function columnArguments(among: Places, verb: string, call: ts.CallExpression): Name[] {
  const [position, ...options] = among.get(verb) ?? [];
  if (position === undefined || call.arguments.some(ts.isSpreadElement)) return [];
  const given = call.arguments[position];
  // In any other verb, an object's keys are options, as in `loc`'s `{ from, to }`.
  const namesIn = (node?: ts.Node, key = verb): Name[] =>
    node && ts.isObjectLiteralExpression(node) && !["agg", "y"].includes(key)
      ? []
      : namesAmong(node);
  const names = options.length
    ? options.flatMap((key) => namesIn(optionOf(given, key), key))
    : namesIn(given);
  // "a:c" is a range of columns.
  return verb === "loc" ? names.filter(({ text }) => !text.includes(":")) : names;
}
