/**
 * Classic NetCDF: CDF-1, CDF-2 and CDF-5. A variable's values lie in one piece, unless its first
 * dimension is the record dimension. Those variables take turns, with one record each.
 */
import { formatNumber } from "../../common/format-number";
import { ByteFile, CUT_OFF } from "./byte-file";
import { damaged, padded, readHeader, type HeaderEntry } from "./classic-header";
import { valuesOf, type ValueType } from "./classic-types";
import { product, stridesOf, type Box, type Netcdf, type Variable } from "./netcdf";

interface StoredVariable extends Variable {
  readonly type: ValueType;
  /** In bytes: where its first value is, and the step along each dimension. */
  readonly begin: number;
  readonly steps: readonly number[];
}

const hasRecords = ({ dimensions }: HeaderEntry): boolean => dimensions[0]?.length === 0;

/** The bytes of one record of every variable. The records of a lone variable are not padded. */
function recordSize(entries: readonly HeaderEntry[]): number {
  const sizes = entries.map(
    ({ dimensions, type }) => type.bytes * product(dimensions.slice(1).map(({ length }) => length)),
  );
  return sizes.length === 1 ? sizes[0] : sizes.reduce((sum, size) => sum + padded(size), 0);
}

/** The position after a variable's last byte. */
function endOf({ begin, shape, steps, type }: StoredVariable): number {
  if (product(shape) === 0) return 0;
  return shape.reduce((end, length, d) => end + (length - 1) * steps[d], begin + type.bytes);
}

function storedVariables(file: ByteFile): StoredVariable[] {
  const header = readHeader(file);
  const growing = header.entries.filter(hasRecords);
  const step = recordSize(growing);
  const records = header.records ?? Math.ceil((file.size - growing[0]?.begin) / step);

  const variables = header.entries.map((entry): StoredVariable => {
    const { name, dimensions, attributes, type, begin } = entry;
    if (begin < header.length) damaged("a variable starts inside it");
    if (dimensions.slice(1).some(({ length }) => length === 0)) damaged("a dimension is empty");
    const shape = dimensions.map(({ length }) => length || Math.max(0, records));
    const steps = stridesOf(shape).map((stride) => stride * type.bytes);
    if (hasRecords(entry)) steps[0] = step;
    return {
      name,
      dimensions: dimensions.map((dimension) => dimension.name),
      shape,
      holdsNumbers: type.array !== undefined,
      attributes,
      type,
      begin,
      steps,
    };
  });

  const needed = variables.reduce((most, variable) => Math.max(most, endOf(variable)), 0);
  if (needed <= file.size) return variables;
  throw new Error(`${CUT_OFF}. It has ${formatNumber(file.size)} of ${formatNumber(needed)} bytes`);
}

/** The bytes of a box, gathered from each run of them that lies in one piece. */
function bytesOf(file: ByteFile, variable: StoredVariable, { start, count }: Box): Buffer {
  const { type, begin, steps } = variable;
  const bytes = Buffer.alloc(product(count) * type.bytes);
  if (bytes.length === 0) return bytes;
  let run = type.bytes;
  let outerDimensions = count.length;
  while (steps[outerDimensions - 1] === run) run *= count[--outerDimensions];

  let filled = 0;
  const gather = (d: number, position: number): void => {
    if (d < outerDimensions) {
      for (let i = 0; i < count[d]; i++) gather(d + 1, position + i * steps[d]);
    } else {
      file.copy(position, run, bytes, filled);
      filled += run;
    }
  };
  const first = start.reduce((position, index, d) => position + index * steps[d], begin);
  gather(0, first);
  return bytes;
}

export function openClassic(path: string): Netcdf {
  const file = new ByteFile(path);
  return {
    variables: () => storedVariables(file),
    read: (variable: StoredVariable, box) => valuesOf(bytesOf(file, variable, box), variable.type),
    close: () => file.close(),
  };
}
