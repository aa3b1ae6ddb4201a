/** From the numbers in a file to the values that they stand for. */
import { quote } from "../../common/check";
import { decodeText } from "./classic-types";
import { numbersOf, textOf, wholeOf, type Netcdf, type Numbers, type Variable } from "./netcdf";

/** What NetCDF leaves in floats that were never written, even with no `_FillValue`. */
const NEVER_WRITTEN = 9.969209968386869e36;

const UNSIGNED = new Map<unknown, new (buffer: ArrayBuffer) => Numbers>([
  [Int8Array, Uint8Array],
  [Int16Array, Uint16Array],
  [Int32Array, Uint32Array],
]);
const SIGNED = new Map<unknown, new (buffer: ArrayBuffer) => Numbers>([
  [Uint8Array, Int8Array],
  [Uint16Array, Int16Array],
  [Uint32Array, Int32Array],
]);

/** Classic files have no unsigned types, so `_Unsigned` says how to read the bits. */
function withRightSign(variable: Variable, stored: Numbers): Numbers {
  const flag = textOf(variable, "_Unsigned").toLowerCase();
  const array = { true: UNSIGNED, false: SIGNED }[flag]?.get(stored.constructor);
  return array ? new array(stored.buffer as ArrayBuffer) : stored;
}

/** The stored numbers that mean "missing", in each form that they may have among `stored`. */
function markersOf(variable: Variable, stored: Numbers): number[] {
  const given = [...numbersOf(variable, "_FillValue"), ...numbersOf(variable, "missing_value")];
  if (stored instanceof Float32Array) return [...given.map(Math.fround), NEVER_WRITTEN];
  if (stored instanceof Float64Array) {
    // Marker and values may have been rounded to 32 bits at different times: 1e20 and 1.00000002e20.
    const rounded = given.flatMap((marker) => [Math.fround(marker), Number(marker.toPrecision(7))]);
    return [...given, ...rounded, NEVER_WRITTEN];
  }
  if (!variable.attributes._Unsigned) return given;
  const span = 256 ** stored.BYTES_PER_ELEMENT;
  return given.flatMap((marker) => [marker, marker + span, marker - span]);
}

/** A value is its stored number times `scale`, plus `offset`. */
export function scalingOf(variable: Variable): { scale: number; offset: number } {
  const [scale = 1] = numbersOf(variable, "scale_factor");
  const [offset = 0] = numbersOf(variable, "add_offset");
  if (Number.isFinite(scale + offset)) return { scale, offset };
  throw new Error(`the scale_factor or add_offset of ${quote(variable.name)} is not a number`);
}

/** Fills `target` with values, from the position `first` on and `stride` apart. */
export type Unpack = (target: Float64Array, first: number, stride: number) => void;

/** Missing values become NaN. They are found before scaling, as markers are stored numbers. */
export function unpacker(variable: Variable, read: Numbers): Unpack {
  const stored = withRightSign(variable, read);
  const markers = Float64Array.from(new Set(markersOf(variable, stored)));
  const { scale, offset } = scalingOf(variable);
  return (target, first, stride) => {
    for (let i = 0; i < target.length; i++) {
      let number = Number(stored[first + i * stride]);
      for (let m = 0; m < markers.length; m++) if (number === markers[m]) number = NaN;
      target[i] = number * scale + offset;
    }
  };
}

/** All the values of a small variable, such as a coordinate. */
export function readNumbers(file: Netcdf, variable: Variable): number[] {
  if (!variable.holdsNumbers) throw new Error(`${quote(variable.name)} does not hold numbers`);
  const stored = file.read(variable, wholeOf(variable)) as Numbers;
  const values = new Float64Array(stored.length);
  unpacker(variable, stored)(values, 0, 1);
  return [...values];
}

/** All the texts of a variable. With two dimensions, the second runs along each text's bytes. */
export function readTexts(file: Netcdf, variable: Variable): string[] {
  const stored = [...file.read(variable, wholeOf(variable))].map(String);
  if (variable.shape.length < 2) return stored;
  const [count, length] = variable.shape;
  return Array.from({ length: count }, (_, i) => {
    const characters = stored.slice(i * length, (i + 1) * length);
    return decodeText(Buffer.from(characters.join(""), "latin1")).trim();
  });
}
