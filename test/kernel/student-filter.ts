import type { RowList } from "climate-lab";

export function filterRows(
  list: RowList,
  field: string,
  comparison: string,
  value: string | number,
): RowList {
  if (list === null) return null;
  const rest = filterRows(list.next, field, comparison, value);
  const found = list.value[field];
  if (found === null) return rest;
  const passes =
    (comparison === "equal" && found === value) ||
    (comparison === "less_than" && found < value) ||
    (comparison === "greater_than" && found > value);
  return passes ? { value: list.value, next: rest } : rest;
}
