/**
 * The header of a classic file: a count of records, then lists of dimensions, attributes and
 * variables. CDF-2 widens the variables' offsets to 8 bytes, and CDF-5 every count too.
 */
import type { ByteFile } from "./byte-file";
import { decodeText, VALUE_TYPES, valuesOf, type ValueType } from "./classic-types";
import type { Numbers, Variable } from "./netcdf";

export interface Dimension {
  readonly name: string;
  /** 0 for the record dimension, which grows as a file is written. */
  readonly length: number;
}

export interface HeaderEntry {
  readonly name: string;
  readonly dimensions: readonly Dimension[];
  readonly attributes: Variable["attributes"];
  readonly type: ValueType;
  /** Where its first value is, in bytes. */
  readonly begin: number;
}

export interface Header {
  /** Absent if the file was written as a stream, so that only its size tells. */
  readonly records?: number;
  readonly entries: readonly HeaderEntry[];
  /** In bytes. */
  readonly length: number;
}

const TAGS = { dimensions: 10, variables: 11, attributes: 12 };

/** Everything in the file starts at a multiple of 4 bytes. */
export const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;

export function damaged(detail: string): never {
  throw new Error(`its header is damaged: ${detail}`);
}

/** Reads the header's parts one after another. */
class Cursor {
  position = 4;
  readonly countBytes: number;
  readonly offsetBytes: number;

  constructor(private readonly file: ByteFile) {
    const version = file.bytesAt(3, 1)[0];
    if (![1, 2, 5].includes(version)) damaged(`there is no NetCDF of version ${version}`);
    this.countBytes = version === 5 ? 8 : 4;
    this.offsetBytes = version === 1 ? 4 : 8;
  }

  bytes(length: number): Buffer {
    const bytes = this.file.bytesAt(this.position, length);
    this.position += padded(length);
    return bytes;
  }

  integer(width = this.countBytes): number {
    return this.bytes(width).reduce((value, byte) => value * 256 + byte, 0);
  }

  name(): string {
    return decodeText(this.bytes(this.integer())) || damaged("a name is empty");
  }

  type(): ValueType {
    const code = this.integer(4);
    return VALUE_TYPES[code] ?? damaged(`${code} is no type of value`);
  }

  /** A count, and that many items. A damaged count fails at the first item that is not there. */
  repeated<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let left = this.integer(); left > 0; left--) items.push(readItem());
    return items;
  }

  list<T>(kind: keyof typeof TAGS, readItem: () => T): T[] {
    const tag = this.integer(4);
    if (tag !== TAGS[kind] && tag !== 0) damaged(`the list of ${kind} is not where it should be`);
    return this.repeated(readItem);
  }
}

function readAttributes(cursor: Cursor): Variable["attributes"] {
  const entries = cursor.list("attributes", (): [string, string | Numbers] => {
    const name = cursor.name();
    const type = cursor.type();
    const bytes = cursor.bytes(cursor.integer() * type.bytes);
    return [name, type.array ? (valuesOf(bytes, type) as Numbers) : decodeText(bytes)];
  });
  return Object.fromEntries(entries);
}

function readEntry(cursor: Cursor, known: readonly Dimension[]): HeaderEntry {
  const name = cursor.name();
  const dimensions = cursor.repeated(
    () => known[cursor.integer()] ?? damaged("a variable has an unknown dimension"),
  );
  const attributes = readAttributes(cursor);
  const type = cursor.type();
  cursor.integer(); // Its size in bytes, which overflows for a large variable.
  return { name, dimensions, attributes, type, begin: cursor.integer(cursor.offsetBytes) };
}

export function readHeader(file: ByteFile): Header {
  const cursor = new Cursor(file);
  const records = cursor.integer();
  const isStream = records === 256 ** cursor.countBytes - 1;
  const dimensions = cursor.list("dimensions", () => ({
    name: cursor.name(),
    length: cursor.integer(),
  }));
  readAttributes(cursor); // Those of the whole file, which say nothing about the numbers.
  const entries = cursor.list("variables", () => readEntry(cursor, dimensions));
  return { records: isStream ? undefined : records, entries, length: cursor.position };
}
