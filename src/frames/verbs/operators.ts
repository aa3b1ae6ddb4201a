/** Arithmetic, comparisons and logic, cell by cell. */
import { quote, reject } from "../../common/check";
import {
  columnOf,
  hasValues,
  isMissing,
  isNumeric,
  mapCells,
  mapNumbers,
  numberColumn,
  numbersOf,
  repeated,
  testCells,
  type Cell,
  type Column,
} from "../core/column";
import { keyOf, Labels } from "../core/labels";
import { checkAxis, optional, readOptions } from "../core/options";
import { compareCells } from "../core/order";
import { isList, paired, pairedColumns } from "../core/pairing";
import { Table } from "../core/table";
import { warn } from "../core/warn";
import { alignedDates, isTextOfDates, timesOfBoth } from "../dates/compare";
import { cast } from "./convert";

export type Operator = (left: Column, right: Column) => Column;

function arithmetic(verb: string, apply: (a: number, b: number) => number): Operator {
  return (left, right) => {
    const [a, b] = [numbersOf(left, verb), numbersOf(right, verb)];
    const values = new Float64Array(a.length);
    for (let i = 0; i < values.length; i++) values[i] = apply(a[i], b[i]);
    const isDecimal = verb === "div" || right.dtype === "float32";
    return numberColumn(left.name, values, isDecimal ? "float32" : left.dtype);
  };
}

const addNumbers = arithmetic("add", (a, b) => a + b);

const add: Operator = (left, right) =>
  left.dtype === "string" && right.dtype === "string"
    ? mapCells(left, (a, row) =>
        a === null || right.values[row] === null ? null : `${a}${right.values[row]}`,
      )
    : addNumbers(left, right);

type Order = (a: number, b: number) => boolean;

/** NaN fails every such test, so numbers need no check for missing values. */
function testNumbers(a: Float64Array, b: Float64Array, holds: Order): boolean[] {
  const values = new Array<boolean>(a.length);
  for (let i = 0; i < values.length; i++) values[i] = holds(a[i], b[i]);
  return values;
}

const DATES_AND_NUMBERS = 'Give a date such as "1970-01-01", or use dt.year().';

function areDatesAndNumbers(...sides: Column[]): boolean {
  return sides.some(isTextOfDates) && sides.some((side) => isNumeric(side) && hasValues(side));
}

function refuseDatesAndNumbers(): never {
  throw new Error(`Cannot compare dates with numbers. ${DATES_AND_NUMBERS}`);
}

function ordering(holds: Order): Operator {
  return (left, right) => {
    const times = timesOfBoth(left, right);
    if (!times && areDatesAndNumbers(left, right)) refuseDatesAndNumbers();
    const [a, b] = times ?? [left.values, right.values];
    if (a instanceof Float64Array && b instanceof Float64Array)
      return { name: left.name, dtype: "boolean", values: testNumbers(a, b, holds) };
    return testCells(
      left,
      (cell, row) => !isMissing(cell) && !isMissing(b[row]) && holds(compareCells(cell, b[row]), 0),
    );
  };
}

/** Beside dates, text is read as a date. A number would be taken for milliseconds, and is refused. */
function comparing(compare: Operator): Operator {
  const asDates = (column: Column): Column => {
    if (isNumeric(column) && hasValues(column)) refuseDatesAndNumbers();
    return cast(column, "datetime");
  };
  return (left, right) =>
    (left.dtype === "datetime") === (right.dtype === "datetime")
      ? compare(left, right)
      : compare(asDates(left), asDates(right));
}

/** As in pandas, true is 1. */
const plain = (cell: Cell): Cell => (typeof cell === "boolean" ? Number(cell) : keyOf(cell));
const areEqual = (a: Cell, b: Cell): boolean => a !== null && (a === b || plain(a) === plain(b));

const isText = ({ dtype, values }: Column): boolean =>
  dtype === "string" && !values.some((cell) => typeof cell === "number");

function warnOfTextBesideNumbers(left: Column, right: Column): void {
  const isMixed = isNumeric(left) ? isText(right) : isNumeric(right) && isText(left);
  if (!isMixed || !hasValues(left) || !hasValues(right)) return;
  if (areDatesAndNumbers(left, right))
    return warn(`A date never equals a number. ${DATES_AND_NUMBERS}`);
  const name = quote(left.name);
  warn(
    isNumeric(left)
      ? `Column ${name} holds numbers, which never equal text. Compare with a number, or convert it with asType("string").`
      : `Column ${name} is text, which never equals a number. Compare with text, or convert it with asType("float32").`,
  );
}

const equality = (isWanted: boolean): Operator =>
  comparing((left, right) => {
    warnOfTextBesideNumbers(left, right);
    const [a, b] = alignedDates(left, right) ?? [left, right];
    return testCells(a, (cell, row) => areEqual(cell, b.values[row]) === isWanted);
  });

export const OPERATORS = {
  add,
  sub: arithmetic("sub", (a, b) => a - b),
  mul: arithmetic("mul", (a, b) => a * b),
  div: arithmetic("div", (a, b) => a / b),
  divNoNan: arithmetic("divNoNan", (a, b) => (b === 0 && !Number.isNaN(a) ? 0 : a / b)),
  pow: arithmetic("pow", (a, b) => (a === 1 || (a === -1 && Math.abs(b) > 2 ** 53) ? 1 : a ** b)),
  maximum: arithmetic("maximum", Math.max),
  minimum: arithmetic("minimum", Math.min),
  lt: comparing(ordering((a, b) => a < b)),
  le: comparing(ordering((a, b) => a <= b)),
  gt: comparing(ordering((a, b) => a > b)),
  ge: comparing(ordering((a, b) => a >= b)),
  eq: equality(true),
  ne: equality(false),
  and: (left, { values }) => testCells(left, (a, row) => Boolean(a) && Boolean(values[row])),
  or: (left, { values }) => testCells(left, (a, row) => Boolean(a) || Boolean(values[row])),
} satisfies Record<string, Operator>;

/** In Danfo, a series' remainder has the sign of the number, and a frame's that of the divisor. */
export const seriesMod = arithmetic("mod", (a, b) => a % b);
export const frameMod = arithmetic("mod", (a, b) => ((a % b) * b < 0 ? (a % b) + b : a % b));

/** From an earlier value on the right to a later one on the left. */
export const CHANGES = {
  diff: arithmetic("diff", (a, b) => a - b),
  pctChange: arithmetic("pctChange", (a, b) => a / b - 1),
};

function pairFrames(table: Table, other: Table): (column: Column) => Column {
  if (table.columns.length > 0 && !table.names.some((name) => other.has(name))) {
    throw new Error(
      "Columns pair by name, and the two frames have none in common. Rename them, or pass one column with { axis: 0 }.",
    );
  }
  const columns = pairedColumns(table.labels, other);
  return ({ name }) =>
    other.has(name) ? columns[other.placeOf(name)] : repeated(name, NaN, table.length);
}

/** A group's row-by-row result is a frame of one column, where pandas has a series. It works as one. */
function servesAsSeries(table: Table, other: Table, axis: unknown): boolean {
  if (other.columns.length !== 1) return false;
  if (axis !== undefined) return checkAxis(axis) === 0;
  return table.columns.length === 1 && other.labels.origin === table.labels.origin;
}

/** Gives each of a table's columns its other side. */
function otherSide(
  table: Table,
  other: unknown,
  options: unknown,
): (column: Column, place: number) => Column {
  const { axis } = readOptions(options, { axis: optional<unknown>() });
  const isOneColumn = other instanceof Table && servesAsSeries(table, other, axis);
  const isAlongRows = checkAxis(axis ?? 1) === 1 && !table.isSeries && !isOneColumn;
  if (other instanceof Table && !other.isSeries && !table.isSeries && !isOneColumn)
    return pairFrames(table, other);
  if (!isAlongRows || !(other instanceof Table || isList(other))) {
    const column = paired(table.labels, other);
    return () => column;
  }
  const { origin } = table.labels;
  if (axis === undefined && other instanceof Table && other.labels.origin === origin) {
    throw new Error(
      "The series has a value for each row, but would be paired with the columns. Pass { axis: 0 }.",
    );
  }
  const { values } = paired(Labels.ofNames(table.names), other);
  return ({ name }, place) => repeated(name, values[place], table.length);
}

/** The verb that applies an operator to a frame or series, and to what is paired with it. */
export function withOther(operator: Operator) {
  return (table: Table, other: unknown, options?: unknown): Table => {
    const sideOf = otherSide(table, other, options);
    return table.map((column, place) => operator(column, sideOf(column, place)));
  };
}

export function between(table: Table, low: unknown, high: unknown): Table {
  const { ge, le, and } = OPERATORS;
  const [from, to] = [paired(table.labels, low, "low"), paired(table.labels, high, "high")];
  return table.map((column) => and(ge(column, from), le(column, to)));
}

export function isIn(table: Table, wanted: Table | Iterable<Cell>): Table {
  const cells = wanted instanceof Table ? wanted.only.values : wanted;
  if (typeof cells !== "object" || !cells?.[Symbol.iterator])
    reject("isIn's argument", "an array, a set or a series", wanted);
  const key = (cell: Cell): Cell => (isMissing(cell) ? null : plain(cell));
  const listed = Array.from<Cell, Cell>(cells, key);
  const given = columnOf("", listed);
  warnOfTextBesideNumbers(table.only, given);
  return table.map((column) => {
    const [own, dates] = alignedDates(column, given) ?? [column];
    const keys = new Set(dates ? Array.from<Cell, Cell>(dates.values, key) : listed);
    return testCells(own, (cell) => keys.has(key(cell)));
  });
}

export function not(column: Column): Column {
  return mapCells({ ...column, dtype: "boolean" }, (cell) => {
    if (isMissing(cell)) return null;
    return typeof cell === "boolean" ? !cell : reject("Each value for not", "true or false", cell);
  });
}

/** A limit that is left out, or is a missing value, does not hold. */
export function clip(table: Table, low: unknown = null, high: unknown = null): Table {
  const [from, to] = [low, high].map((limit) =>
    numbersOf(paired(table.labels, limit, "A limit"), "clip"),
  );
  return table.map((column) =>
    mapNumbers(column, "clip", (value, row) => {
      if (from[row] > to[row]) reject("clip's low limit", `at most ${to[row]}`, from[row]);
      return value < from[row] ? from[row] : value > to[row] ? to[row] : value;
    }),
  );
}
