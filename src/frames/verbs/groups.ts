/** Work on groups. Results have Danfo's column names, such as co2_sum. */
import { checkObject, checkOneOf, quote, reject } from "../../common/check";
import { cellsOf, columnOf, positionsOf, positionsWhere, take, takeAll } from "../core/column";
import type { Cell, Column } from "../core/column";
import { Grouping } from "../core/grouping";
import { Labels } from "../core/labels";
import { checkFunction, listOf, namesOf, readOptions, type Names } from "../core/options";
import { paired } from "../core/pairing";
import { Table } from "../core/table";
import { concatRows } from "./concat";
import { keptCount } from "./select";
import { RUNNING } from "./sequences";
import { STATISTICS, type Statistic } from "./statistics";

export function groupby(table: Table, by: Names, options?: unknown): Grouping {
  readOptions(options, {});
  if ([by].flat().some((key: unknown) => key instanceof Table))
    throw new Error("groupby takes the names of columns. Add this series with addColumn first.");
  return Grouping.of(table, namesOf("groupby's argument", by));
}

export const col = (groups: Grouping, names?: Names): Grouping =>
  groups.choose(listOf(names ?? groups.columns.map(({ name }) => name)));

const inLowerCase = <T>(named: Record<string, T>): Map<string, T> =>
  new Map(Object.entries(named).map(([name, value]) => [name.toLowerCase(), value]));

const [REDUCERS, RUNNERS] = [inLowerCase(STATISTICS), inLowerCase(RUNNING)];

function operationName(given: string): string {
  const name = String(given).toLowerCase();
  checkOneOf("A group's operation", name, [...REDUCERS.keys(), ...RUNNERS.keys()]);
  return name;
}

function reduce(groups: Grouping, column: Column, operation: string): Column {
  const isCount = ["count", "nunique", "size"].includes(operation);
  return groups.reduce(column, REDUCERS.get(operation)!, isCount ? "int32" : column.dtype);
}

/** The keys and these columns, for the rows that are in a group. */
function besideKeys({ table, keys, groupOfRow }: Grouping, columns: readonly Column[]): Table {
  const all = [...keys.map(({ name }) => table.column(name)), ...columns];
  const rows = positionsWhere(table.length, (row) => groupOfRow[row] >= 0);
  if (rows.length === table.length) return new Table(all, table.labels);
  const kept = takeAll(all, rows);
  return new Table(kept, table.labels.take(rows, true));
}

const groupLabels = ({ count, keys }: Grouping): Labels => Labels.counting(count, keys);

function aggregate(groups: Grouping, work: readonly (readonly [Column, string])[]): Table {
  const runs = work.filter(([, operation]) => RUNNERS.has(operation)).length;
  if (runs > 0 && runs < work.length)
    throw new Error("agg cannot mix running totals with one value for each group. Call it twice.");
  const columns = work.map(([column, operation]) => ({
    ...(runs ? groups.change(column, RUNNERS.get(operation)!) : reduce(groups, column, operation)),
    name: `${column.name}_${operation}`,
  }));
  return runs
    ? besideKeys(groups, columns)
    : new Table([...groups.keys, ...columns], groupLabels(groups));
}

export const aggregateAll =
  (verb: Statistic | keyof typeof RUNNING) =>
  (groups: Grouping): Table =>
    aggregate(
      groups,
      groups.columns.map((column) => [column, verb.toLowerCase()]),
    );

export function agg(groups: Grouping, operations: Record<string, Names>): Table {
  checkObject("agg's argument", operations, 'an object such as { co2: ["min", "max"] }');
  const work = Object.entries(operations).flatMap(([name, wanted]) =>
    listOf(wanted).map((given) => [groups.table.column(name), operationName(given)] as const),
  );
  return aggregate(groups, work);
}

/** The keys, under the names that Danfo gives them in `first`, `last`, `size` and `apply`. */
const namedKeys = ({ keys, chosen }: Grouping): readonly Column[] =>
  chosen ? keys : keys.map((key) => ({ ...key, name: `${key.name}_Group` }));

function afterKeys(keys: readonly Column[], columns: readonly Column[]): Table {
  const others = columns.filter(({ name }) => !keys.some((key) => key.name === name));
  return new Table([...keys, ...others]);
}

/** Each column's first or last value that is there. */
export const end =
  (operation: "first" | "last") =>
  (groups: Grouping): Table => {
    const columns = groups.chosen ?? groups.table.columns;
    const values = columns.map((column) => reduce(groups, column, operation));
    return afterKeys(namedKeys(groups), values).withLabels(groupLabels(groups));
  };

/** What Danfo calls a column of one value for each group. */
const ONE_VALUE = "applyOps";

export function size(groups: Grouping): Table {
  const sizes = positionsOf(groups.count, (group) => groups.rowsOf(group).length);
  const column = columnOf(ONE_VALUE, sizes, "int32");
  return afterKeys(namedKeys(groups), [column]).withLabels(groupLabels(groups));
}

/** The chosen columns, or all of them. */
const contents = ({ table, chosen }: Grouping): Table => table.withColumns(chosen ?? table.columns);

/** What `apply`'s function returned, as rows. A record, a value or a summary of the columns makes one row. */
function asRows(result: unknown, whole: Table): Table {
  if (!(result instanceof Table)) {
    const isRecord = typeof result === "object" && result !== null && !Array.isArray(result);
    return Table.fromRecords([isRecord ? result : { [ONE_VALUE]: result }]);
  }
  if (!result.isSeries) return result;
  if (result.labels.origin === whole.labels.origin)
    return new Table([{ ...result.only, name: ONE_VALUE }], result.labels);
  const names = result.length === 1 ? [ONE_VALUE] : result.labels.toArray().map(String);
  return Table.fromRows(names, [cellsOf(result.only)]);
}

export function apply(groups: Grouping, work: (group: Table) => unknown): Table {
  const whole = contents(groups);
  const parts = Array.from({ length: groups.count }, (_, group) =>
    asRows(work(whole.take(groups.rowsOf(group))), whole),
  );
  const owners = parts.flatMap(({ length }, group) => new Array<number>(length).fill(group));
  const keys = namedKeys(groups).map((key) => take(key, owners));
  const result = afterKeys(keys, concatRows(parts.length ? parts : [whole.take([])]).columns);
  // Rows that are still the table's own keep its labels, so that a column can be put back on it.
  const { labels } = whole;
  if (parts.some((part) => part.labels.origin !== labels.origin)) return result;
  return result.withLabels(labels.gather(parts.map((part) => part.labels)));
}

export function getGroup(groups: Grouping, key: Cell | readonly Cell[]): Table {
  const { keys, table } = groups;
  const wanted = listOf(key);
  if (wanted.length !== keys.length) reject("The key", `an array of ${keys.length} values`, key);
  const group = groups.find(wanted);
  if (group === undefined) throw new Error(`No group has the key ${quote(key)}.`);
  const keyColumns = keys.map(({ name }) => table.column(name));
  return table
    .withColumns(afterKeys(keyColumns, groups.columns).columns)
    .take(groups.rowsOf(group));
}

/** Danfo's plain form: each group's columns, under its keys joined by "-". */
export function asObject(groups: Grouping): Record<string, Record<string, Cell[]>> {
  const { columns } = contents(groups);
  const entries = new Map<string, Record<string, Cell[]>>();
  for (let group = 0; group < groups.count; group++) {
    const name = groups.keys.map(({ values }) => values[group]).join("-");
    if (entries.has(name))
      throw new Error(`Two groups would both be named ${quote(name)}. Use getGroup or apply.`);
    const part = (column: Column): Cell[] => cellsOf(take(column, groups.rowsOf(group)));
    entries.set(name, Object.fromEntries(columns.map((column) => [column.name, part(column)])));
  }
  return Object.fromEntries(entries);
}

/** The verb that works on each group's part of each column, and keeps the table's rows and names. */
export const withinGroups =
  <Args extends unknown[]>(change: (part: Column, ...args: Args) => Column) =>
  (groups: Grouping, ...args: Args): Table =>
    groups.table.withColumns(
      groups.columns.map((column) => groups.change(column, (part) => change(part, ...args))),
    );

/** Each row gets its group's value, or what a function makes of the group's series. */
export function transform(groups: Grouping, how: string | ((part: Table) => unknown)): Table {
  if (typeof how !== "string") {
    checkFunction("transform's argument", how);
    const work = (part: Column, group: number): Column => {
      const labels = groups.table.labels.take(groups.rowsOf(group));
      return paired(labels, how(Table.series(part, labels)), "What transform's function returns");
    };
    return groups.table.withColumns(groups.columns.map((column) => groups.change(column, work)));
  }
  const operation = operationName(how);
  if (RUNNERS.has(operation)) return withinGroups(RUNNERS.get(operation)!)(groups);
  return groups.table.withColumns(
    groups.columns.map((column) => take(reduce(groups, column, operation), groups.groupOfRow)),
  );
}

/** Each group's first or last rows, in the table's order. */
export const rowsAt =
  (side: "head" | "tail") =>
  (groups: Grouping, count = 5): Table => {
    const isKept = new Uint8Array(groups.table.length);
    for (let group = 0; group < groups.count; group++) {
      const rows = groups.rowsOf(group);
      const kept = keptCount(count, rows.length);
      const start = side === "head" ? 0 : rows.length - kept;
      for (let i = start; i < start + kept; i++) isKept[rows[i]] = 1;
    }
    return contents(groups).take(positionsWhere(isKept.length, (row) => isKept[row] === 1));
  };
