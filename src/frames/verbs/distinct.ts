/** Distinct values and repeated rows. */
import { checkOneOf, reject } from "../../common/check";
import { cellsOf, columnOf, numberColumn, positionsWhere, take } from "../core/column";
import { invert, keysOf } from "../core/keys";
import { keyOf, Labels } from "../core/labels";
import { listOf, namesOf, optional, readOptions, type Names } from "../core/options";
import { sortOrder } from "../core/order";
import { Table } from "../core/table";
import { tally } from "./statistics";

export const unique = ({ only }: Table): Table =>
  Table.series(take(only, keysOf([only]).firstRows));

/** The commonest first, and equals as first seen. */
export function valueCounts({ only }: Table, options?: unknown): Table {
  const { normalize } = readOptions(options, { normalize: false });
  const { distinct, counts } = tally(only);
  const total = counts.reduce((a, b) => a + b, 0);
  const shares = (): number[] => counts.map((count) => count / total);
  const amounts = normalize ? columnOf("proportion", shares()) : columnOf("count", counts);
  const order = sortOrder([amounts], false);
  const labels = Labels.of(cellsOf(take(distinct, order)), { name: only.name, isData: true });
  return Table.series(take(amounts, order), labels);
}

export function dropDuplicates(table: Table, options?: unknown): Table {
  const { keep, subset } = readOptions(options, { keep: "first", subset: optional<Names>() });
  checkOneOf("keep", keep, ["first", "last"]);
  const columns =
    subset === undefined
      ? table.columns
      : namesOf("subset", subset).map((name) => table.column(name));
  if (columns.length === 0) return table;
  const { codes, firstRows } = keysOf(columns);
  if (keep === "first") return table.take(firstRows);
  const lastRows = invert(codes, firstRows.length);
  return table.take(positionsWhere(table.length, (row) => lastRows[codes[row]] === row));
}

/** A column of 0 and 1 for each value, as first seen. A missing value is 0 in all of them. */
export function getDummies(table: Table, options?: unknown): Table {
  const {
    columns,
    prefix,
    prefixSeparator = "_",
  } = readOptions(options, {
    columns: optional<Names>(),
    prefix: optional<Names>(),
    prefixSeparator: optional<Names>(),
  });
  const texts = table.columns.filter(({ dtype }) => dtype === "string").map(({ name }) => name);
  const names = table.isSeries ? table.names : listOf(columns ?? texts);
  const pick = (option: string, given: Names | undefined, i: number): string | undefined => {
    if (typeof given !== "object") return given;
    return given.length === names.length ? given[i] : reject(option, "one for each column", given);
  };
  const dummies = names.flatMap((name, i) => {
    const column = table.column(name);
    const keys = cellsOf(column).map(keyOf);
    return cellsOf(tally(column).distinct).map((value, n) => {
      const start = pick("prefix", prefix, i) ?? (table.isSeries ? n : name);
      const [flags, key] = [new Float64Array(keys.length), keyOf(value)];
      for (let row = 0; row < flags.length; row++) flags[row] = Number(keys[row] === key);
      return numberColumn(`${start}${pick("prefixSeparator", prefixSeparator, i)}${value}`, flags);
    });
  });
  const kept = table.columns.filter(({ name }) => !names.includes(name));
  return new Table([...kept, ...dummies], table.labels);
}
