/** Is a row with numbers in it a header all the same, as in a table with a column for each year? */
import { isNumber, isWord, isYear } from "../cells/cell";
import type { Cells } from "../cells/line";
import { count, type Tests } from "../guesses/rules";
import { wordsOverNumbers, type Shape } from "./shape";

export interface Candidate {
  cells: Cells;
  numbers: Cells;
  below: Shape;
  /** Values such as 2000 look like years too. Over those, a year shows nothing. */
  isOverYears: boolean;
  /** Its first word, and the cells under that. */
  label?: string;
  labels: Cells;
}

export function candidateOf(cells: Cells, below: Shape): Candidate {
  const under = (i: number): string[] => below.rows.map((row) => row.cells[i] ?? "");
  const isAmong = (year: string, others: Cells): boolean =>
    others.every(isYear) && others.some((other) => Math.abs(Number(other) - Number(year)) <= 100);
  const isOverYears = cells.some((cell, i) => isYear(cell) && isAmong(cell, under(i)));
  const at = cells.findIndex(isWord);
  const numbers = cells.filter(isNumber);
  return { cells, numbers, below, isOverYears, label: cells[at], labels: under(at) };
}

export const isKeyName = (cell: string): boolean =>
  /^(country|entity|region|name|area|site|station|scenario|model|sector|item)/i.test(cell);

const hasDecimals = (number: string): boolean => /[.,]/.test(number);

/** "Site A" is of a kind with "Site B". */
function isOfAKind(label: string, others: Cells): boolean {
  const stemOf = (one: string): string => one.replace(/ \S+$/, " ");
  return others.some((other) => stemOf(other) === stemOf(label));
}

/** These hold in both styles. */
export const BY_NUMBERS: Tests<Candidate> = {
  "yes: a lone row with a word or only whole numbers": ({ cells, numbers, below }) =>
    below.rows.length === 0 && (cells.some(isWord) || numbers.every((n) => /^\d+$/.test(n))),
  "no: any other lone row": ({ below }) => below.rows.length === 0,
  "yes: a word over a column of numbers": ({ cells, below }) => wordsOverNumbers(cells, below) > 0,
  "yes: an empty corner over labels": ({ cells, below }) =>
    cells[0] === "" && below.rows.every((row) => row.cells[0] !== ""),
  "yes: years over other numbers": (row) => row.numbers.every(isYear) && !row.isOverYears,
  "no: a year over years, among other numbers": (row) =>
    row.isOverYears && !row.numbers.every(isYear),
  "yes: different whole numbers over decimals": ({ numbers, below, label, labels }) => {
    if (label === undefined || /\d/.test(label) || isOfAKind(label, labels)) return false;
    const areNames = new Set(numbers).size === numbers.length && !numbers.some(hasDecimals);
    const values = below.rows.flatMap(({ cells }) => cells.filter(isNumber));
    const areDecimals = count(values, hasDecimals) > 0.75 * values.length;
    return numbers.length > 1 && areNames && below.rows.length > 1 && areDecimals;
  },
};

/** How a label starts: with a digit, a capital, a small letter or some sign. */
const initialOf = (label: string): RegExp | string =>
  INITIALS.find((kind) => kind.test(label)) ?? label[0];
const INITIALS = [/^\d/, /^\p{Lu}/u, /^\p{Ll}/u];

/** These need a label that is surely one cell, and so are not for lined-up text. */
export const BY_LABEL: Tests<Candidate> = {
  "yes: 0, 1, 2, as pandas numbers columns": ({ numbers }) =>
    numbers.every((cell, i) => cell === String(i)),
  "no: no label, or one with a digit": ({ label }) => label === undefined || /\d/.test(label),
  "no: a label of a kind with those below": ({ label = "", labels }) => isOfAKind(label, labels),
  "yes: a label such as Country": ({ label = "" }) => isKeyName(label),
  "yes: three numbers or more that rise": ({ numbers, isOverYears }) => {
    const rises = numbers.slice(1).every((cell, i) => Number(cell) > Number(numbers[i]));
    return numbers.length > 2 && rises && !isOverYears;
  },
  "yes: a label that starts unlike those below": ({ label = "", labels }) =>
    labels.every((other) => initialOf(other) !== initialOf(label)),
};
