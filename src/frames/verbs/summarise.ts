/** Statistics of whole frames and series. */
import { checkInteger } from "../../common/check";
import { reduceAlong } from "../core/axes";
import { columnOf, isMissing, isNumeric, type Cell, type Column } from "../core/column";
import { Labels } from "../core/labels";
import { checkAxis, readAxis, readOptions } from "../core/options";
import { paired } from "../core/pairing";
import { Table, UNNAMED } from "../core/table";
import { correlation, extremeRow, modes, moments, STATISTICS, type Statistic } from "./statistics";

/** A series' figure, or a frame's for each row or column. */
export function summary(name: Statistic) {
  return (table: Table, options?: unknown): Table | Cell => {
    const axis = readAxis(options);
    if (table.isSeries) return STATISTICS[name](table.only);
    const takesText =
      name === "count" ||
      (["min", "max"].includes(name) && table.columns.every(({ dtype }) => dtype === "string"));
    return reduceAlong(table, axis, STATISTICS[name], takesText ? undefined : name);
  };
}

/** A frame takes its axis as it is here, rather than as an option. */
export function nUnique(table: Table, axis: unknown = 1): Table | Cell {
  if (table.isSeries) return STATISTICS.nUnique(table.only);
  const along = typeof axis === "object" ? readAxis(axis) : checkAxis(axis);
  return reduceAlong(table, along, STATISTICS.nUnique);
}

export function mode(table: Table, options?: unknown): Table | Cell[] {
  const { axis, keep } = readOptions(options, { axis: 1, keep: 0 });
  if (table.isSeries) return modes(table.only);
  checkInteger("keep", keep, { min: 0 });
  const commonest = reduceAlong(table, checkAxis(axis), (line) => {
    const found = modes(line);
    return found[found.length === 1 ? 0 : keep];
  });
  return table.length === 0 ? commonest.take([]) : commonest;
}

const DESCRIBED = ["count", "mean", "std", "min", "median", "max", "var"] as const;

export function describe(table: Table): Table {
  const figures = (column: Column): Column =>
    columnOf(
      column.name,
      DESCRIBED.map((name) => STATISTICS[name](column)),
    );
  const columns = table.isSeries ? table.columns : table.columns.filter(isNumeric);
  const labels = Labels.of(DESCRIBED.map((name) => (name === "var" ? "variance" : name)));
  return new Table(columns.map(figures), labels, table.isSeries);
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
