/** `marks.csv`, where the teacher enters marks and comments. What is in it is never changed. */
import { existsSync, statSync } from "node:fs";
import { messageOf, quote } from "../../common/check";
import { csvText } from "../../common/csv-text";
import { readInput, writeWhole } from "../../common/files";
import type { Student } from "../hand-ins/class-list";
import type { Settings } from "../settings";
import { Sheet } from "./sheet";

export const MARKS = "marks.csv";

const [STUDENT, NAME, COMMENT] = ["student", "name", "comment"];

/** What the teacher has entered for one student. */
export interface Entered {
  /** By item. One that is not marked is absent. */
  readonly marks: ReadonlyMap<string, number>;
  readonly comment: string;
  /** The items that are marked for others, but not for this student. */
  readonly overlooked: readonly string[];
}

interface Row {
  readonly number: number;
  readonly student: string;
  readonly marks: Map<string, number>;
  readonly comment: string;
}

const keyOf = (column: string): string => column.trim().normalize().toLowerCase();

/** Without the apostrophe that keeps a spreadsheet from running it as a formula. */
const plain = (cell: string): string => cell.replace(/^'(?=[=+\-@])/, "");

/** Excel splits a file at semicolons where numbers have a decimal comma. */
const localSeparator = (): string => ((1.5).toLocaleString().includes(",") ? ";" : ",");

function markIn(cell: string, max: number, place: string): number {
  const mark = /^(\d+[.,]?\d*|[.,]\d+)$/.test(cell) ? Number(cell.replace(",", ".")) : NaN;
  if (mark <= max) return mark;
  throw new Error(`${place} must be a number from 0 to ${max}, but is ${quote(cell)}.`);
}

function rowsOf(sheet: Sheet, header: string[], manual: Settings["manual"]): Row[] {
  return sheet.rows.slice(1).map(({ number, cells }) => {
    if (cells.slice(header.length).some((cell) => cell !== "")) {
      throw new Error(
        `row ${number} has more cells than the header. Put quotes around a mark or comment that has a comma.`,
      );
    }
    const cellOf = (column: string): string => cells[header.indexOf(keyOf(column))] ?? "";
    const student = plain(cellOf(STUDENT));
    const marks = Object.entries(manual)
      .filter(([item]) => cellOf(item) !== "")
      .map(([item, max]): [string, number] => [
        item,
        markIn(cellOf(item), max, `row ${number}: the mark of ${student} for ${item}`),
      ]);
    return { number, student, marks: new Map(marks), comment: plain(cellOf(COMMENT)) };
  });
}

/** What is left of a name after a spreadsheet has read it as a number, or saved it in another encoding. */
const remainsOf = (student: string): string =>
  student.replace(/[^ -~]|\?/g, "").replace(/^0+(?=\d+$)/, "");

/** Whose row it is: the student of that name, or else the only one with no row whose name it could be. */
function ownerOf(
  row: Row,
  rows: readonly Row[],
  students: readonly Student[],
): Student | undefined {
  const isNamedIn = ({ student }: Student, one: Row): boolean => student.trim() === one.student;
  const named = students.find((student) => isNamedIn(student, row));
  // Of a name in another script, too little remains to tell.
  if (named || !/\w/.test(row.student)) return named;
  const likely = students.filter(
    (one) =>
      remainsOf(one.student) === remainsOf(row.student) &&
      !rows.some((other) => isNamedIn(one, other) && isFilled(other)),
  );
  return likely.length === 1 ? likely[0] : undefined;
}

const isFilled = ({ marks, comment }: Row): boolean => marks.size > 0 || comment !== "";

function readSheet(path: string, columns: string[]): Sheet {
  const bytes = existsSync(path) ? readInput(path) : Buffer.alloc(0);
  if (bytes.length > 0) return new Sheet(bytes);
  // The byte order mark tells Excel that the names are in UTF-8.
  return new Sheet(Buffer.from(`\ufeff${csvText([columns], { separator: localSeparator() })}`));
}

/** A spreadsheet offers to save in its own format, and the marks would then go unseen. */
function warningsOfWorkbooks(path: string): string[] {
  const timeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return ["xlsx", "ods", "numbers"]
    .map((extension) => path.replace(/csv$/, extension))
    .filter((workbook) => timeOf(workbook) > timeOf(path))
    .map((workbook) => `${workbook} is newer than ${MARKS}, and is not read. Save it as ${MARKS}.`);
}

/** As when a class is graded again by the shipped assignment, and not by the teacher's copy. */
function warningsOfUnusedMarks(sheet: Sheet, header: string[], used: string[]): string[] {
  const hasMarks = (place: number): boolean =>
    sheet.rows.slice(1).some(({ cells }) => /^[\d.,]+$/.test(cells[place] ?? ""));
  return header
    .filter((column, place) => !used.map(keyOf).includes(column) && hasMarks(place))
    .map(
      (column) =>
        `The column ${quote(column)} of ${MARKS} is not counted, because this assignment has no such manual item.`,
    );
}

function enteredIn(rows: readonly Row[], all: readonly Row[], items: string[]): Entered {
  const [row, second] = rows.filter(isFilled);
  if (second)
    throw new Error(
      `rows ${row.number} and ${second.number} are both filled in for ${row.student}.`,
    );
  const marks = row?.marks ?? new Map<string, number>();
  const overlooked = items.filter(
    (item) => !marks.has(item) && all.some((one) => one.marks.has(item)),
  );
  return { marks, comment: row?.comment ?? "", overlooked };
}

interface MarksFile {
  /** One for each student, in their order. */
  readonly entered: Entered[];
  readonly warnings: string[];
  /** The file with the rows and columns that it lacked. Absent if it lacked none. */
  readonly extended?: Buffer;
}

function readMarks(
  path: string,
  students: readonly Student[],
  manual: Settings["manual"],
): MarksFile {
  const items = Object.keys(manual);
  const columns = [STUDENT, NAME, ...items, COMMENT];
  const sheet = readSheet(path, columns);
  const header = (sheet.rows[0]?.cells ?? []).map(plain).map(keyOf);
  if (!header.includes(STUDENT)) {
    throw new Error(
      `its first row has no column "${STUDENT}". Save it as CSV, with each name of that row in a cell of its own.`,
    );
  }
  const rows = rowsOf(sheet, header, manual);
  const owners = rows.map((row) => ownerOf(row, rows, students));
  const rowsFor = (student: Student): Row[] => rows.filter((_, i) => owners[i] === student);

  const newColumns = [...items, COMMENT].filter((column) => !header.includes(keyOf(column)));
  const newRows = students
    .filter((student) => rowsFor(student).length === 0)
    .map(({ student, name }) =>
      [...header, ...newColumns].map((key) =>
        key === STUDENT ? student : key === NAME ? name : "",
      ),
    );
  const strays = rows
    .filter((row, i) => !owners[i] && isFilled(row))
    .map(
      ({ number, student }) =>
        `${path}, row ${number}: ${quote(student)} is nobody in this class, so the row is kept but not used.`,
    );
  return {
    entered: students.map((student) => enteredIn(rowsFor(student), rows, items)),
    warnings: [
      ...warningsOfWorkbooks(path),
      ...warningsOfUnusedMarks(sheet, header, columns),
      ...strays,
    ],
    extended:
      newColumns.length + newRows.length > 0 ? sheet.extended(newColumns, newRows) : undefined,
  };
}

/**
 * Reads the teacher's marks, and adds a row for each new student and a column for each new item.
 *
 * @throws If a mark is no number within its range, or the file cannot be read. It is then left alone.
 */
export function updateMarks(
  path: string,
  students: readonly Student[],
  manual: Settings["manual"],
): Omit<MarksFile, "extended"> {
  let file: MarksFile;
  try {
    file = readMarks(path, students, manual);
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
  if (file.extended) writeWhole(path, file.extended);
  return file;
}
