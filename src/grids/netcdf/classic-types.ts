/** The types of value in a classic file. */
import { isUtf8 } from "node:buffer";
import { endianness } from "node:os";
import type { Numbers } from "./netcdf";

export interface ValueType {
  readonly bytes: number;
  /** Absent for text. */
  readonly array?: new (buffer: ArrayBuffer) => Numbers;
}

/** By their codes in the header. Those from 7 on came with CDF-5. */
export const VALUE_TYPES: Partial<Record<number, ValueType>> = {
  1: { bytes: 1, array: Int8Array },
  2: { bytes: 1 },
  3: { bytes: 2, array: Int16Array },
  4: { bytes: 4, array: Int32Array },
  5: { bytes: 4, array: Float32Array },
  6: { bytes: 8, array: Float64Array },
  7: { bytes: 1, array: Uint8Array },
  8: { bytes: 2, array: Uint16Array },
  9: { bytes: 4, array: Uint32Array },
  10: { bytes: 8, array: BigInt64Array },
  11: { bytes: 8, array: BigUint64Array },
};

/** Big-endian bytes as values, in place: they must be the whole of their `ArrayBuffer`. */
export function valuesOf(bytes: Buffer, type: ValueType): Numbers | string[] {
  if (!type.array) return [...bytes.toString("latin1")];
  if (endianness() === "LE") {
    if (type.bytes === 2) bytes.swap16();
    if (type.bytes === 4) bytes.swap32();
    if (type.bytes === 8) bytes.swap64();
  }
  return new type.array(bytes.buffer as ArrayBuffer);
}

/** Text should be UTF-8, but older programs wrote Latin-1, and C programs a zero at the end. */
export function decodeText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1").split("\0", 1)[0];
}
