/** The forms that the option `missing` may take. */
type Missing = number | string | readonly (number | string)[];

export type MissingOption = Missing | Readonly<Record<string, Missing>>;

export const isByColumn = (missing?: MissingOption): missing is Record<string, Missing> =>
  typeof missing === "object" && missing !== null && !Array.isArray(missing);

/** The values that it gives for any column. */
export const missingValues = (missing: MissingOption = []): (number | string)[] =>
  (isByColumn(missing) ? Object.values(missing) : [missing]).flat();

/** The values that it gives for one column, or nothing if it leaves them to be guessed. */
export function missingFor(name: string, missing?: MissingOption): (number | string)[] | undefined {
  if (!isByColumn(missing)) return missing === undefined ? undefined : [missing].flat();
  return Object.hasOwn(missing, name) ? [missing[name]].flat() : undefined;
}
