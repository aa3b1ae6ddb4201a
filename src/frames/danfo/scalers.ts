/** Danfo's scalers, in 64 bits and with missing values skipped. */
import { reject } from "../../common/check";
import { cellsOf, columnOf, mapNumbers, type Column } from "../core/column";
import { Table, UNNAMED } from "../core/table";
import { STATISTICS } from "../verbs/statistics";
import { define, wrap } from "./bind";
import { tableOf } from "./holder";
import { library, tensorflow } from "./library";

interface Scale {
  name: string;
  centre: number;
  width: number;
}

const fitted = new WeakMap<object, Scale[]>();

/** The data as a table, and how to give a table back in the form that the data had. */
function open(data: unknown): [Table, (table: Table) => unknown] {
  const table = tableOf(data);
  if (table) return [table, (result) => wrap(result, [data as object])];
  if (data instanceof tensorflow.Tensor) {
    const [numbers, asArray] = open(data.arraySync());
    return [numbers, (result) => tensorflow.tensor(asArray(result))];
  }
  if (!Array.isArray(data)) reject("data", "an array, a series, a frame or a tensor", data);
  if (!Array.isArray(data[0]))
    return [Table.series(columnOf(UNNAMED, data)), ({ only }) => cellsOf(only)];
  return [Table.fromRows(Object.keys(data[0]), data as unknown[][]), (result) => result.toRows()];
}

function rescale(apply: (value: number, scale: Scale) => number) {
  return function (this: object, data: unknown): unknown {
    const [table, close] = open(data);
    const scales = fitted.get(this);
    if (scales?.length !== table.columns.length)
      throw new Error("Call fit first, with data that has the same columns.");
    const byName = new Map(scales.map((scale) => [scale.name, scale]));
    const hasAll = table.names.every((name) => byName.has(name));
    const scaleOf = ({ name }: Column, place: number): Scale =>
      hasAll ? byName.get(name)! : scales[place];
    return close(
      table.map((column, place) =>
        mapNumbers(column, "A scaler", (value) => apply(value, scaleOf(column, place))),
      ),
    );
  };
}

function bindScaler(prototype: object, measure: (column: Column) => [number, number]): void {
  define(prototype, "fit", function (this: object, data: unknown) {
    const scales = open(data)[0].columns.map((column) => {
      const [centre, width] = measure(column);
      // A column that never changes is scaled to 0.
      return { name: column.name, centre, width: width || 1 };
    });
    fitted.set(this, scales);
    return this;
  });
  const transform = rescale((value, { centre, width }) => (value - centre) / width);
  const inverse = rescale((value, { centre, width }) => value * width + centre);
  define(prototype, "transform", transform);
  define(prototype, "inverseTransform", inverse);
}

export function bindScalers(): void {
  const { min, max, mean, count } = STATISTICS;
  bindScaler(library.MinMaxScaler.prototype, (column) => [
    Number(min(column)),
    Number(max(column)) - Number(min(column)),
  ]);
  bindScaler(library.StandardScaler.prototype, (column) => [
    mean(column),
    Math.sqrt(STATISTICS.var(column) * (1 - 1 / count(column))),
  ]);
}
