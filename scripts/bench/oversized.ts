/** Made-up files that are each past one of the reader's limits. */
import { constants, crc32, deflateRawSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";

const MB = 2 ** 20;

/** A text, or a piece that is repeated to fill about so many megabytes. */
type Part = string | [piece: string, megabytes: number];

function blocksOf(parts: Part[], encoding: BufferEncoding): [block: Buffer, times: number][] {
  return parts.map((part) => {
    if (typeof part === "string") return [Buffer.from(part, encoding), 1];
    const [piece, megabytes] = part;
    const times = Math.floor(MB / Buffer.byteLength(piece, encoding));
    return [Buffer.from(piece.repeat(times), encoding), megabytes];
  });
}

/** Each block is packed once, which is far quicker than packing the whole. */
function packed(parts: Part[], pack: (block: Buffer) => Buffer, encoding: BufferEncoding): Buffer {
  const blocks = blocksOf(parts, encoding);
  return Buffer.concat(blocks.flatMap(([block, times]) => Array<Buffer>(times).fill(pack(block))));
}

const gzip = (parts: Part[], encoding: BufferEncoding = "utf8"): Buffer =>
  packed(parts, (block) => gzipSync(block), encoding);

/** An archive of one file. It is stored already packed, and then marked as packed. */
function zip(path: string, parts: Part[], statedSize?: number): Buffer {
  const deflate = (block: Buffer): Buffer =>
    deflateRawSync(block, { finishFlush: constants.Z_FULL_FLUSH });
  const content = Buffer.concat([packed(parts, deflate, "utf8"), deflateRawSync("")]);
  let [size, checksum] = [0, 0];
  for (const [block, times] of blocksOf(parts, "utf8")) {
    size += block.length * times;
    for (let i = 0; i < times; i++) checksum = crc32(block, checksum);
  }
  const bytes = Buffer.from(zipSync({ [path]: content }, { level: 0 }));
  for (const header of [0, bytes.lastIndexOf("PK\x01\x02") + 2]) {
    bytes.writeUInt16LE(8, header + 8);
    bytes.writeUInt32LE(checksum, header + 14);
    bytes.writeUInt32LE(statedSize ?? size, header + 22);
  }
  return bytes;
}

const sheet = (cells: Part, statedSize?: number): Buffer =>
  zip("xl/worksheets/sheet1.xml", ["<worksheet><sheetData>", cells, "</sheetData>"], statedSize);

const ODS_BLOCK =
  '<table:table-row table:number-rows-repeated="1000000">' +
  '<table:table-cell table:number-columns-repeated="1000" office:value="1"></table:table-cell>';

function manyFiles(): Buffer {
  const files = Array.from({ length: 10_001 }, (_, i) => [`${i}.csv`, new Uint8Array()] as const);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 0 }));
}

const COMMAS: Part[] = ["a,b\n", [",", 150]];
const SIZE = "larger than the limit of 256 MB";
const ROW = "longer than the limit of 1,000,000 bytes";
const CELLS = "than the limit of 5,000,000";

/** For each, how to make it and what its error says. */
export const OVERSIZED: Record<string, [make: () => Buffer, cause: string]> = {
  "a gzip that is too large": [() => gzip([["1\n", 257]]), SIZE],
  "a zip that is too large": [() => zip("a.csv", [["1\n", 257]]), SIZE],
  "a workbook that is too large": [() => sheet([" ", 257]), SIZE],
  "a workbook that understates its size": [() => sheet([" ", 257], MB), SIZE],
  "a zip of too many files": [manyFiles, "more files than the limit of 10,000"],
  "too many rows": [() => gzip([["1\n", 250]]), "more rows than the limit of 70,000,000"],
  "too many columns": [
    () => Buffer.from("1,".repeat(200_000)),
    "more fields than the limit of 100,000",
  ],
  "a row of commas": [() => gzip(COMMAS), ROW],
  "a row of commas in a zip": [() => zip("a.csv", COMMAS), ROW],
  "a row of commas in UTF-16": [() => gzip(["\ufeff", ...COMMAS], "utf16le"), ROW],
  "a row of commas in Windows-1252": [() => gzip(["é", ...COMMAS], "latin1"), ROW],
  "a row of spaced numbers": [() => gzip(["a b\n1 2\n", ["1 ", 150]]), ROW],
  "a long row after many others": [() => gzip(["a,b\n", ["1,2\n", 200], [",", 2]]), ROW],
  "a quote that is never closed": [() => gzip(['a,b\n1,"', ["2\n", 100]]), ROW],
  "too many cells in .xlsx": [() => sheet(["<c><v>1</v></c>", 250]), CELLS],
  "too many texts in .xlsx": [
    () => zip("xl/worksheets/../sharedStrings.xml", ["<sst>", ["<si><t>a</t></si>", 250]]),
    CELLS,
  ],
  "too many cells in .ods": [
    () => zip("content.xml", [["<table:table-cell></table:table-cell>", 250]]),
    CELLS,
  ],
  "one cell of .ods that is repeated": [() => zip("content.xml", [ODS_BLOCK]), CELLS],
  ".xls that is too large": [
    () => gzip(["\xd0\xcf\x11\xe0", ["\0", 65]], "latin1"),
    "larger than the limit of 64 MB",
  ],
  "JSON that is too large": [
    () => gzip(["[", ['{"a":1},', 250]]),
    "larger than the limit of 64 MB",
  ],
  "JSON of too many values": [() => gzip(["[", ["{},", 60], "{}]"]), CELLS],
  "JSON that is nested too deeply": [() => gzip([["[", 60]]), "levels of nesting"],
};
