/** Going through a field's values a block at a time, so that a file may be larger than memory. */
import { basename } from "node:path";
import type { Field } from "../field/field";
import { stridesOf, type Box, type Numbers } from "../netcdf/netcdf";
import { unpacker } from "../netcdf/unpack";
import { blocksOf } from "./blocks";
import { Progress } from "./progress";
import { ValidRange } from "./valid-range";

/** For each of the three, the positions to go through, rising. Those between them come too. */
export type Wanted = Record<keyof Field["dimensions"], readonly number[]>;

/** Gets a row's values from `firstColumn` on, with NaN for the missing. The array is used again. */
export type Visit = (values: Float64Array, time: number, row: number, firstColumn: number) => void;

function boxOf({ dimensions, origin }: Field, wanted: Wanted): Box {
  const [start, count] = [[...origin], origin.map(() => 1)];
  for (const axis of ["time", "row", "column"] as const) {
    if (dimensions[axis] < 0) continue;
    start[dimensions[axis]] = wanted[axis][0];
    count[dimensions[axis]] = wanted[axis].at(-1)! - wanted[axis][0] + 1;
  }
  return { start, count };
}

function convertAll(values: Float64Array, apply: (value: number) => number): void {
  for (let i = 0; i < values.length; i++)
    if (!Number.isNaN(values[i])) values[i] = apply(values[i]);
}

/** Shows `visit` each value once, in no fixed order. It gives notes on what it saw. */
export function scan(field: Field, wanted: Wanted, visit: Visit): string[] {
  const { variable, dimensions, conversion } = field;
  const blocks = blocksOf(variable, boxOf(field, wanted));
  const progress = new Progress(basename(field.file.path));
  const validRange = new ValidRange(variable);

  field.file.use((file) =>
    blocks.forEach((block, done) => {
      const unpack = unpacker(variable, file.read(variable, block) as Numbers);
      const strides = stridesOf(block.count);
      const [time, row, column] = [dimensions.time, dimensions.row, dimensions.column].map((d) => ({
        first: block.start[d] ?? 0,
        count: block.count[d] ?? 1,
        stride: strides[d] ?? 0,
      }));
      const values = new Float64Array(column.count);
      for (let t = 0; t < time.count; t++) {
        for (let r = 0; r < row.count; r++) {
          unpack(values, t * time.stride + r * row.stride, column.stride);
          validRange.check(values);
          if (conversion) convertAll(values, conversion.apply);
          visit(values, time.first + t, row.first + r, column.first);
        }
      }
      progress.report((done + 1) / blocks.length);
    }),
  );
  return validRange.notes();
}
