/** Settings: a label and its value on each line, such as `Latitude, 19.5`, above a table. */
import { isNumber, isWord } from "../cells/cell";
import { filledCount, type Cells } from "../cells/line";
import { isRemark, namesPlace, namesTime } from "../cells/phrases";
import { whether } from "../guesses/rules";

const isPair = (cells: Cells): boolean =>
  isWord(cells[0]) && !/\d/.test(cells[0]) && filledCount(cells.slice(2)) === 0;

const isSetting = ([label, value = ""]: Cells): boolean =>
  namesPlace(label) ||
  isRemark(value) ||
  /:$|\b(notes?|remarks?|comments?|source|updated?|released?|published|version)\b/i.test(label);

/** Whether `lines` are all settings, with no names among them for the years or dates in `rows`. */
export function areSettingsOver(lines: readonly Cells[], rows: readonly Cells[]): boolean {
  const isSeries = rows.length > 1 && rows.every(([key]) => /^\d{4}/.test(key));
  const last = lines.at(-1) ?? [];
  // "Station, Rain" may well name a table's columns. "Station, 12" does not.
  const mayBeNames = namesPlace(last[0] ?? "") && !isNumber(last[1]);
  return (
    isSeries &&
    lines.length > 1 &&
    lines.every((cells) => isPair(cells) && !namesTime(cells[0])) &&
    isSetting(last) &&
    !mayBeNames
  );
}

/** Is a row a setting, where it could be the upper row of two `names`? */
export const isSettingAbove = whether<{ cells: Cells; names: Cells }>({
  "yes: a setting above names that start with a time": ({ cells, names }) => {
    const isNamed = isSetting(cells) || /^(title|name|series|units?|id)$/i.test(cells[0]);
    return names.length === 2 && namesTime(names[0]) && isPair(cells) && isNamed;
  },
});
