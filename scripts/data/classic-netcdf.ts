/** Just enough of the classic NetCDF format to write the sample grid, and small grids for tests. */

export interface NewVariable {
  /** A variable with one dimension of its own name sets that dimension's length. */
  dimensions: string[];
  values: Int16Array | Float64Array;
  attributes?: Attributes;
}

type Attributes = Record<string, string | number>;

const TYPES = { text: 2, short: 3, double: 6 };
const TAGS = { dimensions: 10, variables: 11, attributes: 12 };

function integers(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, i) => bytes.writeUInt32BE(value, 4 * i));
  return bytes;
}

const padded = (bytes: Buffer): Buffer => Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);

const text = (value: string): Buffer =>
  Buffer.concat([integers(Buffer.byteLength(value)), padded(Buffer.from(value))]);

function numbers(values: NewVariable["values"]): Buffer {
  const bytes = Buffer.alloc(values.byteLength);
  values.forEach((value, i) =>
    values instanceof Int16Array
      ? bytes.writeInt16BE(value, 2 * i)
      : bytes.writeDoubleBE(value, 8 * i),
  );
  return padded(bytes);
}

const list = (tag: number, items: Buffer[][]): Buffer =>
  Buffer.concat([integers(items.length > 0 ? tag : 0, items.length), ...items.flat()]);

function attributeList(attributes: Attributes = {}): Buffer {
  const items = Object.entries(attributes).map(([name, value]) =>
    typeof value === "string"
      ? [text(name), integers(TYPES.text), text(value)]
      : [text(name), integers(TYPES.double, 1), numbers(Float64Array.of(value))],
  );
  return list(TAGS.attributes, items);
}

/** The bytes of a CDF-1 file with no record dimension. */
export function classicNetcdf(variables: Record<string, NewVariable>, global?: Attributes): Buffer {
  const entries = Object.entries(variables);
  const axes = entries.filter(([name, { dimensions }]) => dimensions.join() === name);
  const idOf = (dimension: string): number => axes.findIndex(([name]) => name === dimension);
  const data = entries.map(([, { values }]) => numbers(values));

  const header = (dataStart: number): Buffer => {
    const items = entries.map(([name, { dimensions, values, attributes }], i) => {
      const begin = data.slice(0, i).reduce((sum, { length }) => sum + length, dataStart);
      const type = values instanceof Int16Array ? TYPES.short : TYPES.double;
      return [
        text(name),
        integers(dimensions.length, ...dimensions.map(idOf)),
        attributeList(attributes),
        integers(type, data[i].length, begin),
      ];
    });
    const dimensions = axes.map(([name, { values }]) => [text(name), integers(values.length)]);
    return Buffer.concat([
      Buffer.from("CDF\x01"),
      integers(0),
      list(TAGS.dimensions, dimensions),
      attributeList(global),
      list(TAGS.variables, items),
    ]);
  };
  return Buffer.concat([header(header(0).length), ...data]);
}
