import { columnValues, type AnyFrame } from "../../frames/frame";

export const VALUE_HEADER = /^(obs_?)?value$/i;

/** What a publisher's own columns say of all the values, such as "CO2 emissions (kt)". */
export function describedAs(frame: AnyFrame): string | undefined {
  const [what, unit] = [/^(indicator|series|element|variable|gas)( name)?$/i, /^units?$/i].map(
    (header) => {
      const column = frame.columns.find((name) => header.test(name));
      const texts = new Set(column === undefined ? [] : columnValues(frame, column));
      return texts.size === 1 ? String([...texts][0] ?? "") : "";
    },
  );
  return (what && unit ? `${what} (${unit})` : what || unit) || undefined;
}

/** A label for a column. One that is called "Value" says nothing, and the frame may say more. */
export function labelOf(frame: AnyFrame, column: string): string {
  return (VALUE_HEADER.test(column) && describedAs(frame)) || column;
}
