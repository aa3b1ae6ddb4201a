/** What words say: a unit, a credit, a remark, a total. */
import { isWord } from "./cell";

const UNIT_NAMES = [
  "y{2,4}([-/]?mm([-/]?dd)?)?|mm|dd|hh(:?mm)?|yrs?|years|months|days|hours|units?",
  "pp[mbt]v?|per ?(mil|cent)|deg(rees?)?[ _]?([cfkne]|north|east|celsius)?|met(re|er)s|utc|celsius|kelvin|[ck]|[ck]?m[23²³]?|[hk]?pa|mbar|psu",
  "[kmgtp]?(t|g|wh?|j) ?(c|co2|co₂)?-? ?(e|eq)?|(metric )?ton(ne)?s|usd|eur|persons|people",
].join("|");
const UNIT = new RegExp(
  String.raw`^(${UNIT_NAMES})$|^[[(].*[)\]]$|[°%‰^]|^(million|thousand|billion)|\bsq |^\S+( \S+)? ?(/|per )[a-z]{1,6}\S?\d?$|[a-z]-[123]$`,
  "i",
);

/** Values that have a unit's brackets, sign or slash: `(1.5)`, `5%`, `<2 °C`, `n/k`. */
const VALUE = /^[[(<>~]?[-+−]?[\d.,]+ ?(%|‰|°[CF]?)?[)\]]?$|^n\/[a-z]$/;

export const isUnit = (cell = ""): boolean =>
  cell.length < 60 && isWord(cell) && UNIT.test(cell) && !VALUE.test(cell);

export const wordCount = (text: string): number => text.split(/\s+/).filter(Boolean).length;

export const isCredit = (text: string): boolean =>
  /^([©*†]|\(c\)|(data )?(sources?|notes?|footnotes?):|(copyright|data from|last updated?)\b)/i.test(
    text,
  );

/** Text that is unlikely to be a row's label: a credit, a dated remark or a sentence. */
export const isRemark = (text: string): boolean =>
  isCredit(text) || /:\s/.test(text) || (/[a-z\d)]{5}\.$/.test(text) && wordCount(text) > 2);

/** Whether a column's name says that it holds labels, whatever they look like. */
export const namesLabels = (name: string): boolean =>
  /(^|[^a-z])(id|code|label|name|no|number|address|house|flat|room|class|grade)$/i.test(name);

export const namesTime = (name: string): boolean =>
  /^(years?|yr|jahr|date|datum|time|month|week|day|period|quarter)($|[^a-z])/i.test(name);

/** Whether a name is of something that says where measurements were made. */
export const namesPlace = (name: string): boolean =>
  /^(lat|latitude|lon|long|lng|longitude|elevation|altitude|station|location)($|[^a-z])/i.test(
    name,
  );

/** Whether a row's label says that it sums the other rows, which would then be counted twice. */
export const isTotalsLabel = (label: string): boolean =>
  /^((grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale):?$/i.test(label);
