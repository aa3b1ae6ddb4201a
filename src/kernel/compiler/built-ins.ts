/** Declarations that TypeScript 5.0 lacks. */

const NUMBER_ARRAYS = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float32",
  "Float64",
];

function copyingMethods(item: string, result: string): string {
  return `
  /** A sorted copy. Without \`compare\`, an ordinary array is sorted as text. */
  toSorted(compare?: (a: ${item}, b: ${item}) => number): ${result};
  /** A copy in the opposite order. */
  toReversed(): ${result};
  /** A copy with one item replaced. A negative index counts from the end. */
  with(index: number, value: ${item}): ${result};`;
}

const arrayMethods = `${copyingMethods("T", "T[]")}
  /** A copy in which \`items\` take the place of \`deleteCount\` items from \`start\` on. */
  toSpliced(start: number, deleteCount?: number, ...items: T[]): T[];`;

const typedArray = (kind: string, item: string): string =>
  `interface ${kind}Array {${copyingMethods(item, `${kind}Array`)}\n}`;

/** What Node 20 has beyond `lib.es2023.d.ts` of TypeScript 5.0, as the text of a `.d.ts` file. */
export const NEWER_BUILT_INS = `
interface Array<T> {${arrayMethods}
}
interface ReadonlyArray<T> {${arrayMethods}
}
${NUMBER_ARRAYS.map((kind) => typedArray(kind, "number")).join("\n")}
${["BigInt64", "BigUint64"].map((kind) => typedArray(kind, "bigint")).join("\n")}
interface String {
  /** Whether the text has no lone surrogate. */
  isWellFormed(): boolean;
  /** The text with U+FFFD in place of each lone surrogate. */
  toWellFormed(): string;
}
interface RegExp {
  readonly unicodeSets: boolean;
}
interface ArrayBuffer {
  readonly resizable: boolean;
  readonly maxByteLength: number;
  resize(byteLength: number): void;
}
interface ArrayBufferConstructor {
  new (byteLength: number, options: { maxByteLength?: number }): ArrayBuffer;
}
interface SharedArrayBuffer {
  readonly growable: boolean;
  readonly maxByteLength: number;
  grow(byteLength: number): void;
}
interface SharedArrayBufferConstructor {
  new (byteLength: number, options: { maxByteLength?: number }): SharedArrayBuffer;
}
interface Atomics {
  waitAsync(array: Int32Array | BigInt64Array, index: number, value: number | bigint, timeout?: number):
    { async: false; value: "not-equal" | "timed-out" } | { async: true; value: Promise<"ok" | "timed-out"> };
}
declare namespace Intl {
  function supportedValuesOf(key: "calendar" | "collation" | "currency" | "numberingSystem" | "timeZone" | "unit"): string[];
  interface NumberFormatOptions {
    roundingMode?: string;
    roundingPriority?: string;
    roundingIncrement?: number;
    trailingZeroDisplay?: string;
  }
  interface NumberFormat {
    formatRange(start: number | bigint, end: number | bigint): string;
    formatRangeToParts(start: number | bigint, end: number | bigint): NumberFormatPart[];
  }
}
`;

/** What the kernel itself adds. */
export const KERNEL_GLOBALS = `
/**
 * Asks a question under the cell, and gives what is typed. It throws where nobody can answer, as in
 * \`climate-lab run\`.
 *
 * @example const country = await prompt("Country?")
 */
declare function prompt(question?: string): Promise<string>;
`;
