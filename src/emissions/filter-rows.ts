import { checkNumber, checkOneOf, reject } from "../common/check";
import { FIELDS, type Field, type Row } from "./row";
import { keepRows, type RowList } from "./row-list";
import { spellingKey } from "./spellings";

export type Comparison = "less_than" | "equal" | "greater_than";

/** Names have no useful order, and measured values are never exactly equal. */
type ComparisonFor<F extends Field> = F extends "country"
  ? "equal"
  : F extends "year"
    ? Comparison
    : "less_than" | "greater_than";

function allowedComparisons(field: Field): Comparison[] {
  if (field === "country") return ["equal"];
  return field === "year" ? ["less_than", "equal", "greater_than"] : ["less_than", "greater_than"];
}

/** By the reader's rule for one name, so that a spelling which it merged still finds its rows. */
function isNamed(name: string): (row: Row) => boolean {
  const wanted = spellingKey(name);
  const verdicts = new Map<string, boolean>();
  return ({ country }) => {
    if (!verdicts.has(country)) verdicts.set(country, spellingKey(country) === wanted);
    return verdicts.get(country)!;
  };
}

/**
 * A new list of the rows whose field passes a comparison. Rows where it is missing are skipped.
 * `country` allows only "equal", the measurements only "less_than" and "greater_than", and `year`
 * all three.
 *
 * @throws For any other pairing, an unknown field or a value of the wrong type.
 * @example listlen(filterRows(rows, "country", "equal", "Algeria")) // 31
 */
export function filterRows<F extends Field>(
  list: RowList,
  field: F,
  comparison: ComparisonFor<F>,
  value: F extends "country" ? string : number,
): RowList {
  checkOneOf("field", field, FIELDS);
  checkOneOf(`The comparison for ${field}`, comparison, allowedComparisons(field));
  if (field !== "country") checkNumber(`The value for ${field}`, value as number);
  else if (typeof value !== "string") reject("The value for country", "a string", value);

  if (typeof value === "string") return keepRows(list, isNamed(value));
  const bar: number = value;
  return keepRows(list, (row) => {
    const found = row[field] as number | null;
    if (found === null) return false;
    if (comparison === "equal") return found === bar;
    return comparison === "less_than" ? found < bar : found > bar;
  });
}
