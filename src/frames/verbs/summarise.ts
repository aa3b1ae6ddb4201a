/** Statistics of whole frames and series. */
import { checkInteger, quote } from "../../common/check";
import { reduceAlong } from "../core/axes";
import { columnOf, isMissing, isNumeric, type Cell, type Column } from "../core/column";
import { Labels } from "../core/labels";
import { optional, readLineAxis, readOptions } from "../core/options";
import { paired } from "../core/pairing";
import { Table, UNNAMED } from "../core/table";
import { warn } from "../core/warn";
import { shift } from "./sequences";
import { correlation, extremeRow, modes, moments, quantile, STATISTICS } from "./statistics";
import type { Statistic } from "./statistics";

/** pandas' `set_index` takes the column away, and Danfo's keeps it. */
function warnIfLabelsCount(table: Table, verb: string): void {
  const { name } = table.labels.origin;
  if (name === undefined || !table.has(name)) return;
  warn(`Each row's ${verb} includes ${quote(name)}, which setIndex kept. Pass it { drop: true }.`);
}

/** A series' statistic, or a frame's for each row or column. */
export function summary(name: Statistic) {
  return (table: Table, options?: unknown): Table | Cell => {
    const axis = readLineAxis(table, options, name);
    if (table.isSeries) return STATISTICS[name](table.only);
    if (axis === 1) warnIfLabelsCount(table, name);
    const takesText =
      name === "count" ||
      (["min", "max"].includes(name) && table.columns.every(({ dtype }) => dtype === "string"));
    return reduceAlong(table, axis, STATISTICS[name], takesText ? undefined : name);
  };
}

/** A frame takes its axis as it is here, rather than as an option. */
export function nUnique(table: Table, axis?: unknown): Table | Cell {
  if (table.isSeries) return STATISTICS.nUnique(table.only);
  const along = readLineAxis(table, typeof axis === "object" ? axis : { axis }, "nUnique");
  return reduceAlong(table, along, STATISTICS.nUnique);
}

export function mode(table: Table, options?: unknown): Table | Cell[] {
  const { axis, keep } = readOptions(options, { axis: optional<unknown>(), keep: 0 });
  if (table.isSeries) return modes(table.only);
  checkInteger("keep", keep, { min: 0 });
  const commonest = reduceAlong(table, readLineAxis(table, { axis }, "mode"), (line) => {
    const found = modes(line);
    return found[found.length === 1 ? 0 : keep];
  });
  return table.length === 0 ? commonest.take([]) : commonest;
}

const DESCRIBED = ["count", "mean", "std", "min", "median", "max", "var"] as const;

export function describe(table: Table): Table {
  const summaryOf = (column: Column): Column =>
    columnOf(
      column.name,
      DESCRIBED.map((name) => STATISTICS[name](column)),
    );
  const columns = table.isSeries ? table.columns : table.columns.filter(isNumeric);
  const labels = Labels.of(DESCRIBED.map((name) => (name === "var" ? "variance" : name)));
  return new Table(columns.map(summaryOf), labels, table.isSeries);
}

function findExtreme(table: Table, verb: string, sign: 1 | -1): number {
  const row = extremeRow(table.only, sign);
  if (row < 0) throw new Error(`${verb} needs a value, but all are missing.`);
  return row;
}

export const argMax = (table: Table): number => findExtreme(table, "argMax", 1);
export const argMin = (table: Table): number => findExtreme(table, "argMin", -1);
export const idxMax = (table: Table): Cell => table.labels.at(findExtreme(table, "idxMax", 1));
export const idxMin = (table: Table): Cell => table.labels.at(findExtreme(table, "idxMin", -1));

export const any = ({ only }: Table): boolean => only.values.some(Boolean);
export const all = ({ only }: Table): boolean =>
  !only.values.some((cell) => !cell && !isMissing(cell));

export const seriesCorr = (table: Table, other: unknown): number =>
  correlation(moments(table.only, paired(table.labels, other), "corr"));

export const autocorr = ({ only }: Table, lag = 1): number =>
  correlation(moments(only, shift(only, lag), "autocorr"));

/** One number for one share, and for a list of shares a series with them as its labels. */
export function quantiles({ only }: Table, shares: number | number[] = 0.5): Table | number {
  if (!Array.isArray(shares)) return quantile(only, shares);
  const values = shares.map((share) => quantile(only, share));
  return Table.series(columnOf(only.name, values, "float32"), Labels.of([...shares]));
}

export function frameCorr(table: Table, options?: unknown): Table {
  readOptions(options, {});
  const columns = table.columns.filter((column) => isNumeric(column) || column.dtype === "boolean");
  const against = (y: Column): number[] => columns.map((x) => correlation(moments(x, y, "corr")));
  return new Table(
    columns.map((y) => columnOf(y.name, against(y), "float32")),
    Labels.of(
      columns.map(({ name }) => name),
      { wereNames: true, isData: true },
    ),
  );
}

export function ctypes({ columns, names }: Table): Table {
  const dtypes = columns.map(({ dtype }) => dtype);
  return Table.series(columnOf(UNNAMED, dtypes, "string"), Labels.of(names));
}
