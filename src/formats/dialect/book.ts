/** Handing a workbook to SheetJS. It has no limits of its own, so it gets only what was measured. */
import type * as Fflate from "fflate";
import type * as Xlsx from "xlsx";
import { messageOf } from "../../common/check";
import { lazyModule } from "../../common/lazy";
import { checkWholeSize, LIMITS, pastLimit } from "../bytes/limits";
import { isZip, membersOf } from "../bytes/zip";
import { xlsx } from "../rows/sheet";

const fflate = lazyModule<typeof Fflate>("fflate");

export interface Book {
  sheetNames: string[];
  /** The sheet of that name, or all of them. */
  read(sheet?: string): Xlsx.WorkBook;
  /** Hidden sheets that SheetJS does not know to be. */
  hidden: string[];
  /** Whether dates before 1900 count the 29 February that Excel gives that year. */
  countsLeapDay: boolean;
}

/** What one format makes ready for SheetJS. */
type Prepared = Pick<Book, "hidden" | "countsLeapDay"> & { bytes: Buffer; sheetStubs: boolean };

const isXls = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === "d0cf11e0";
const isOds = (paths: string[]): boolean => paths.includes("content.xml");

export function isWorkbook(name: string, bytes: Buffer): boolean {
  if (!isZip(bytes)) return isXls(bytes);
  const paths = membersOf(name, bytes).map(({ path }) => path);
  return paths.some((path) => /^xl\/(workbook\.xml|worksheets\/)/.test(path)) || isOds(paths);
}

function checkCells(name: string, cells: number): void {
  if (cells <= LIMITS.storedCells) return;
  const cause = `the workbook has ${pastLimit("cells", LIMITS.storedCells)}`;
  throw new Error(`${name}: ${cause}. Save the sheet as CSV, which may be far larger.`);
}

function occurrences(bytes: Buffer, text: string): number {
  const wanted = Buffer.from(text);
  let [count, at] = [0, -1];
  while (count <= LIMITS.storedCells && (at = bytes.indexOf(wanted, at + 1)) >= 0) count++;
  return count;
}

/** Parts that hold no values, and may be large. */
const UNUSED =
  /^xl\/(media|drawings|charts|pivot\w+|externalLinks|embeddings)\/|calcChain|comments/i;

const stored = (files: [string, Buffer][]): Buffer =>
  Buffer.from(fflate().zipSync(Object.fromEntries(files), { level: 0 }).buffer);

function prepareXlsx(name: string, files: [string, Buffer][]): Prepared {
  const sheets = files.filter(([, xml]) => xml.includes("sheetData")).map(([, xml]) => xml);
  const texts = files.find(([path]) => /sharedStrings/i.test(path))?.[1];
  if (texts) checkCells(name, occurrences(texts, "<si"));
  let cells = 0;
  for (const xml of sheets) {
    const prefix = /<(\w+:)worksheet\b/.exec(xml.toString("latin1", 0, 2000))?.[1] ?? "";
    checkCells(name, (cells += occurrences(xml, `<${prefix}c`)));
    // SheetJS would make a cell for every place that a link covers.
    const tail = xml.subarray(xml.lastIndexOf("sheetData"));
    tail.write(tail.toString("latin1").replaceAll("hyperlink ", "unneeded_ "), "latin1");
  }
  const countsLeapDay = sheets.some((xml) => xml.includes(' t="d"'));
  return { bytes: stored(files), hidden: [], countsLeapDay, sheetStubs: true };
}

function prepareOds(name: string, files: [string, Buffer][]): Prepared {
  const xml = files.find(([path]) => path === "content.xml")![1].toString("latin1");
  // One tag may stand for many rows, cells or spaces. An empty cell closes itself, and costs nothing.
  let [cells, rows] = [0, 1];
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?(table-row|table-cell|s)(?=[\s>])[^<>]*>/g)) {
    const times = Math.max(1, Number(/(?:-repeated|:c)\s*=\s*["']([^"']*)/.exec(tag)?.[1]) || 1);
    if (kind === "table-row") rows = times;
    else if (kind === "s" || !tag.endsWith("/>")) checkCells(name, (cells += rows * times));
  }
  const styles = xml.matchAll(/style:name="([^"<]*)"[^<>]*>\s*<[^<>]*table:display="false"/g);
  const hiddenStyles = new Set(Array.from(styles, ([, style]) => style));
  const hidden = [
    ...xml.matchAll(/<table:table table:name="([^"<]*)" table:style-name="([^"<]*)"/g),
  ]
    .filter(([, , style]) => hiddenStyles.has(style))
    .map(([, sheet]) => Buffer.from(sheet, "latin1").toString().replaceAll("&amp;", "&"));
  return { bytes: stored(files), hidden, countsLeapDay: true, sheetStubs: false };
}

/** An .xls file is chains of sectors. SheetJS would follow a chain that loops until memory ends. */
function checkChains(bytes: Buffer): void {
  const size = 2 ** bytes.readUInt16LE(30);
  if (size !== 512 && size !== 4096) throw new Error("its sectors have no usual size");
  const sectors = Math.ceil(bytes.length / size);
  const numbersIn = (start: number, length: number): number[] =>
    Array.from({ length: length / 4 }, (_, i) => bytes.readInt32LE(start + 4 * i));
  const sectorAt = (sector: number): number[] => numbersIn((sector + 1) * size, size);
  const tables = numbersIn(76, 436);
  for (let more = bytes.readInt32LE(68); more >= 0 && tables.length < sectors; more = tables.pop()!)
    tables.push(...sectorAt(more));
  const used = tables.slice(0, Math.ceil(sectors / (size / 4)));
  const next = used.flatMap((table) =>
    table < 0 ? Array<number>(size / 4).fill(-1) : sectorAt(table),
  );
  const reachedFrom = new Map<number, number>();
  for (let start = 0; start < next.length; start++) {
    let at = start;
    for (; at >= 0 && !reachedFrom.has(at); at = next[at]) reachedFrom.set(at, start);
    if (reachedFrom.get(at) === start) throw new Error("its sectors form a loop");
  }
}

function damaged<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = /password|encrypt/i.test(messageOf(error))
      ? "has a password. Save a copy without one"
      : `is damaged (${error instanceof RangeError || error instanceof TypeError ? "a part is missing" : messageOf(error)})`;
    throw new Error(`${name}: this is a workbook that ${cause}.`, { cause: error });
  }
}

function prepare(name: string, bytes: Buffer): Prepared {
  if (isXls(bytes)) {
    checkWholeSize(name, bytes, ".xls");
    damaged(name, () => checkChains(bytes));
    return { bytes, hidden: [], countsLeapDay: true, sheetStubs: false };
  }
  const members = membersOf(name, bytes).filter(({ path }) => !UNUSED.test(path));
  const files = members.map((member): [string, Buffer] => [member.path, member.unpack()]);
  return (isOds(members.map(({ path }) => path)) ? prepareOds : prepareXlsx)(name, files);
}

export function openBook(name: string, file: Buffer): Book {
  const { bytes, sheetStubs, ...facts } = prepare(name, file);
  const values = { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs };
  const read = (options: Xlsx.ParsingOptions): Xlsx.WorkBook =>
    damaged(name, () => xlsx().read(bytes, { ...values, ...options }));
  // Only from .xlsx can SheetJS read the names alone. From the others it gives the sheets too.
  const first = read(sheetStubs ? { bookSheets: true } : {});
  return {
    ...facts,
    sheetNames: first.SheetNames ?? [],
    read: (sheet) => (sheetStubs ? read(sheet === undefined ? {} : { sheets: sheet }) : first),
  };
}
