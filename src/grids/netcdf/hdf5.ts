/** NetCDF-4, which is HDF5 with a dimension scale for each dimension. h5wasm reads it. */
import type * as H5wasm from "h5wasm/node" with { "resolution-mode": "import" };
import { messageOf, quote } from "../../common/check";
import { lazy } from "../../common/lazy";
import { range } from "../../common/range";
import { CUT_OFF } from "./byte-file";
import { decodeText } from "./classic-types";
import { ATTRIBUTE_NAMES, type Box, type Netcdf, type Numbers, type Variable } from "./netcdf";

/** HDF5's classes of integers and of floats. */
const NUMBER_CLASSES = [0, 1];
/** The last of HDF5's own filters, such as deflate, shuffle and szip. Others are plug-ins. */
const LAST_BUILT_IN_FILTER = 6;
/** NetCDF's marks on a dimension with no values, and on a variable that only shares its name. */
const BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable";
const NOT_A_COORDINATE = "_nc4_non_coord_";

/** The character that h5wasm makes of each byte, in text that is not marked as UTF-8. */
const CHARACTERS = new TextDecoder("ascii").decode(Uint8Array.from(range(0, 255)));

interface StoredVariable extends Variable {
  readonly path: string;
}

const loadLibrary = lazy(async () => {
  const h5wasm = await import("h5wasm/node");
  // Without this, a read that fails gives whatever was in memory.
  (await h5wasm.ready).activate_throwing_error_handler();
  return h5wasm;
});

/** HDF5 reports a stack of calls, of which the last has the cause. */
function inPlainWords<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const message = messageOf(error);
    const deepest = [...message.matchAll(/#\d+: .*?\(\): (.*)/g)].at(-1)?.[1] ?? message;
    const cause = message.includes("truncated file")
      ? CUT_OFF
      : `the file is damaged or cut off. The HDF5 library says: ${deepest}`;
    throw new Error(cause, { cause: error });
  }
}

/** NetCDF writes UTF-8 without marking it, so h5wasm gives "Â°C" for "°C". */
function mendText(text: string): string {
  const bytes = [...text].map((character) => CHARACTERS.indexOf(character));
  return bytes.includes(-1) ? text : decodeText(Buffer.from(bytes));
}

function attributeOf({ value }: H5wasm.Attribute): string | Numbers {
  if (ArrayBuffer.isView(value)) return value as Numbers;
  if (typeof value === "number" || typeof value === "bigint") return Float64Array.of(Number(value));
  return mendText(
    [value]
      .flat()
      .filter((part) => typeof part === "string")
      .join(" "),
  );
}

function attributesOf({ attrs }: H5wasm.Dataset): Variable["attributes"] {
  const present = ATTRIBUTE_NAMES.filter((name) => name in attrs);
  return Object.fromEntries(present.map((name) => [name, attributeOf(attrs[name])]));
}

function dimensionOf(dataset: H5wasm.Dataset, position: number): string {
  // A scale cannot have scales attached, so it stands for its own first dimension.
  const isScale = dataset.get_scale_name() !== null;
  if (isScale && position === 0) return dataset.path.slice(1);
  const scale = isScale ? undefined : dataset.get_attached_scales(position)[0];
  return scale?.slice(1) ?? `dimension ${position} of ${dataset.path.slice(1)}`;
}

function faultOf({ path, filters, metadata }: H5wasm.Dataset): string | undefined {
  const name = quote(path.slice(1));
  if (metadata.virtual_sources) return `the values of ${name} are kept in other files`;
  const plugin = filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
  if (!plugin) return undefined;
  return `${name} is compressed with ${plugin.name || `filter ${plugin.id}`}, which readGrid cannot unpack. Save it again with deflate (zlib) or no compression`;
}

function variableOf(dataset: H5wasm.Dataset): StoredVariable {
  const { path, metadata } = dataset;
  const shape = metadata.shape ?? [0];
  return {
    name: path.slice(1).replace(NOT_A_COORDINATE, ""),
    dimensions: shape.map((_, position) => dimensionOf(dataset, position)),
    shape,
    holdsNumbers: NUMBER_CLASSES.includes(metadata.type),
    attributes: attributesOf(dataset),
    chunk: metadata.chunks ?? undefined,
    fault: faultOf(dataset),
    path,
  };
}

function readBox(dataset: H5wasm.Dataset, { start, count }: Box): Numbers | string[] {
  if (start.length > 0)
    return dataset.slice(start.map((first, d) => [first, first + count[d]])) as Numbers | string[];
  const { value } = dataset;
  return typeof value === "string" ? [value] : Float64Array.of(Number(value));
}

/** Loads h5wasm, and gives a function that opens a file. */
export async function hdf5Opener(): Promise<(path: string) => Netcdf> {
  const { File, Dataset } = await loadLibrary();
  return (path) => {
    const file = inPlainWords(() => new File(path, "r"));
    const variables = (): Variable[] =>
      file
        .paths()
        .map((name) => file.get(name))
        .filter((entity) => entity instanceof Dataset)
        .filter((dataset) => !dataset.get_scale_name()?.startsWith(BARE_DIMENSION))
        .map(variableOf);
    return {
      variables: () => inPlainWords(variables),
      read(variable: StoredVariable, box) {
        if (variable.fault) throw new Error(variable.fault);
        return inPlainWords(() => readBox(new Dataset(file.file_id, variable.path), box));
      },
      close: () => void inPlainWords(() => file.close()),
    };
  };
}
