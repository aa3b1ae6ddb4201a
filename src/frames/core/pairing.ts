/** The one rule for pairing rows, which serves masks, operators, new columns and `concat`. */
import { reject } from "../../common/check";
import {
  columnOf,
  hasValues,
  isDate,
  positionsOf,
  repeated,
  takeAll,
  takePositions,
  type Column,
} from "./column";
import { invert, keysOfBoth } from "./keys";
import type { Labels } from "./labels";
import { Table, UNNAMED } from "./table";

function byName(ours: Labels, theirs: Labels): Int32Array | undefined {
  if (!ours.origin.isNamed || !theirs.origin.isNamed || ours.hasRepeats || theirs.hasRepeats)
    return undefined;
  const find = (from: Labels, to: Labels): Int32Array =>
    positionsOf(from.length, (row) => to.find(from.at(row))[0] ?? -1);
  // Only labels that were names know that "2020" may be 2020.
  const partners =
    ours.origin.wereNames && !theirs.origin.wereNames
      ? invert(find(theirs, ours), ours.length)
      : find(ours, theirs);
  return partners.some((partner) => partner >= 0) ? partners : undefined;
}

const groupKeysOf = ({ origin: { groupKeys = [] }, rows }: Labels): readonly Column[] =>
  rows ? takeAll(groupKeys, rows) : groupKeys;

/** Groups are in the order first seen, so two results for the same groups may differ in their order. */
function byGroup(ours: Labels, theirs: Labels): Int32Array | undefined {
  const [ourNames, theirNames] = [ours, theirs].map(({ origin }) =>
    JSON.stringify(origin.groupKeys?.map(({ name }) => name)),
  );
  if (!ourNames || ourNames !== theirNames || ours.length !== theirs.length) return undefined;
  const { left, right, count } = keysOfBoth(groupKeysOf(ours), groupKeysOf(theirs));
  const partners = takePositions(invert(right, count), left);
  return count === ours.length && !partners.includes(-1) ? partners : undefined;
}

const REPEATED = -2;

function withinTable(ours: Labels, theirs: Labels): Int32Array | undefined {
  const { rows } = theirs;
  if (!rows) return ours.rows;
  if (ours.length === rows.length && rows.every((row, i) => row === ours.originalRow(i)))
    return undefined;
  // An array for the whole table would make work on its many small groups quadratic.
  const places: Record<number, number> =
    theirs.origin.length > 16 * rows.length ? {} : new Int32Array(theirs.origin.length);
  for (let i = 0; i < rows.length; i++) places[rows[i]] = places[rows[i]] ? REPEATED + 1 : i + 1;
  const partners = positionsOf(ours.length, (row) => (places[ours.originalRow(row)] ?? 0) - 1);
  if (partners.includes(-1) && !theirs.omitsMissing) return undefined;
  if (!partners.includes(REPEATED)) return partners;
  throw new Error(
    "The other side has a row more than once, so rows cannot pair by label. To pair by position, pass its values.",
  );
}

/**
 * For each of our rows, the other side's row or -1. It is undefined where rows pair by position.
 *
 * 1. Named labels of different tables pair by label, if none repeats and some are in common.
 * 2. Rows of one table pair by label, if the other side has all of ours.
 * 3. Results for the same groups pair by the groups' keys.
 * 4. Otherwise rows pair by position, and different lengths are an error.
 */
export function pairRows(ours: Labels, theirs: Labels): Int32Array | undefined {
  if (ours === theirs) return undefined;
  const partners =
    ours.origin === theirs.origin
      ? withinTable(ours, theirs)
      : (byName(ours, theirs) ?? byGroup(ours, theirs));
  if (!partners) checkLengths(ours.length, theirs.length);
  return partners;
}

function checkLengths(ours: number, theirs: number): void {
  if (ours === theirs) return;
  throw new Error(
    `The two sides differ in length (${ours} and ${theirs}), and their labels do not pair. ` +
      "Make both from the same rows, or match them on a key with merge or setIndex.",
  );
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Whether it is one value, which can stand in a cell. */
export const isValue = (given: unknown): boolean =>
  given === null || isDate(given) || !["object", "function", "undefined"].includes(typeof given);

/** A table's columns, with their rows paired to these labels. */
export function pairedColumns(labels: Labels, other: Table): readonly Column[] {
  const partners = pairRows(labels, other.labels);
  return partners ? takeAll(other.columns, partners) : other.columns;
}

/** One value for each label, from a series, a frame of one column, an array or a single value. */
export function paired(labels: Labels, other: unknown, argument = "The other side"): Column {
  if (other instanceof Table) {
    if (other.columns.length === 1) return pairedColumns(labels, other)[0];
    reject(argument, "one column (pick it with column(name))", other.names);
  }
  if (isList(other)) {
    checkLengths(labels.length, other.length);
    return columnOf(UNNAMED, other);
  }
  if (!isValue(other)) reject(argument, "a value, an array or a series", other);
  return repeated(UNNAMED, other, labels.length);
}

/** A condition's value for each label. A missing value is not true. */
export function pairedMask(labels: Labels, condition: unknown): Column["values"] {
  const allowed = 'true or false for each row, such as frame.column("year").eq(2020)';
  if (!(condition instanceof Table || isList(condition)))
    reject("The condition", allowed, condition);
  if (isList(condition) && condition.length !== labels.length) {
    throw new Error(
      `The condition has ${condition.length} values, but there are ${labels.length} rows. Make it from the same frame.`,
    );
  }
  const mask = paired(labels, condition, "The condition");
  if (mask.dtype !== "boolean" && hasValues(mask))
    reject("The condition", allowed, [...mask.values.slice(0, 3)]);
  return mask.values;
}

export function rowsWhere(labels: Labels, condition: unknown): Int32Array {
  const mask = pairedMask(labels, condition);
  const rows = new Int32Array(mask.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) if (mask[row] === true) rows[count++] = row;
  return rows.subarray(0, count);
}
