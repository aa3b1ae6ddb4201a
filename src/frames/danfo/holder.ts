/** A Danfo frame or series is a holder for a table, which `inplace` swaps for another. */
import { cellsOf, columnOf, type Cell } from "../core/column";
import { Labels } from "../core/labels";
import { Table } from "../core/table";
import { copies, type Copies } from "./copies";

/** The parts of a Danfo frame or series that are used here, which its own types hide. */
export interface Holder {
  $isSeries: boolean;
  $config: object;
  column(name: string): Holder;
  addColumn(name: string, values: unknown, options: { inplace: true }): void;
}

interface Held {
  table: Table;
  values?: Copies<Cell[] | Cell[][]>;
  index?: Copies<Cell[]>;
}

const held = new WeakMap<object, Held>();

export const tableOf = (value: unknown): Table | undefined => held.get(value as object)?.table;

/** A table with the contents of a frame or series that holds none, because Danfo alone made it. */
export function copyOf(foreign: object): Table {
  const { $isSeries, columns, index, values } = foreign as Holder & Record<string, never[]>;
  const table = $isSeries
    ? Table.series(columnOf(columns[0], values))
    : Table.fromRows(columns, values);
  return index.every((label, row) => label === row)
    ? table
    : table.withLabels(Labels.of([...index]));
}

const field = (read: (state: Held) => unknown): PropertyDescriptor => ({
  get(this: object) {
    return read(held.get(this)!);
  },
  configurable: true,
  enumerable: true,
});

/** Danfo's own fields, which its getters read, and by which `deepEqual` tells two frames apart. */
const FIELDS: PropertyDescriptorMap = {
  $data: field((state) => {
    const { table } = state;
    const copy = (): Cell[] | Cell[][] => (table.isSeries ? cellsOf(table.only) : table.toRows());
    return (state.values ??= copies(copy, table.length * table.columns.length))();
  }),
  $index: field((state) =>
    (state.index ??= copies(() => state.table.labels.toArray(), state.table.length))(),
  ),
  $columns: field(({ table }) => table.names),
  $dtypes: field(({ table }) => table.columns.map(({ dtype }) => dtype)),
};

/** Verbs that Danfo lacks. A column with such a name is still a property, as it is in Danfo. */
export const yieldsToColumns = new Set<string>();

/** `frame.co2` reads a column and sets it, unless a method has that name. */
function exposeColumns(frame: Holder, before: readonly string[], names: readonly string[]): void {
  for (const name of before) {
    if (!Object.hasOwn(FIELDS, name) && Object.getOwnPropertyDescriptor(frame, name)?.set)
      Reflect.deleteProperty(frame, name);
  }
  for (const name of names) {
    if (Object.hasOwn(frame, name) || (name in frame && !yieldsToColumns.has(name))) continue;
    Object.defineProperty(frame, name, {
      get: () => frame.column(name),
      set: (values) => frame.addColumn(name, values, { inplace: true }),
      configurable: true,
    });
  }
}

/** The columns, and the one that became the row labels, which can still be read by its name. */
function readableNames({ names, labels }: Table): readonly string[] {
  return labels.origin.name === undefined ? names : [...names, labels.origin.name];
}

export function hold<T extends Holder>(holder: T, table: Table): T {
  const before = tableOf(holder);
  // Before it holds a table, or this would assign a column.
  holder.$isSeries = table.isSeries;
  held.set(holder, { table });
  if (!before) {
    Reflect.deleteProperty(holder, "$dataIncolumnFormat");
    Object.defineProperties(holder, FIELDS);
  }
  if (!table.isSeries)
    exposeColumns(holder, before ? readableNames(before) : [], readableNames(table));
  return holder;
}
