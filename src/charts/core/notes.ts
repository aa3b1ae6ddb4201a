/** The lines under a chart's title. */
import { formatNumber } from "../../common/format-number";
import type { Chart } from "./chart";

const MAX_IN_NOTE = 8;

/** A note such as "3 rows left out: a value is missing". None for no rows. Of several columns, points are counted. */
export function leftOut(count: number, reason: string, columns = 1): string[] {
  const what = `${columns > 1 ? "point" : "row"}${count > 1 ? "s" : ""}`;
  return count > 0 ? [`${formatNumber(count)} ${what} left out: ${reason}`] : [];
}

/** A note such as "Not on the map: USSR, Sark". None for no names. */
export function namesNote(lead: string, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const more = names.length > MAX_IN_NOTE ? ` and ${names.length - MAX_IN_NOTE} more` : "";
  const listed = names.slice(0, MAX_IN_NOTE).map((name) => name || "(no name)");
  return [`${lead}: ${listed.join(", ")}${more}`];
}

/** The sources and notes, each once. A count names its panel, as does a note that some panels lack. */
export function smallPrint({ sources, valueNotes = [], panels, arrangement }: Chart): string[] {
  const credits = [
    ...sources.map((credit) => `Source: ${credit}`),
    ...valueNotes.map((note) => note.replace(/\.$/, "")),
  ];
  const isOfAll = (note: string): boolean =>
    credits.includes(note) ||
    (!/^\d/.test(note) && panels.every(({ notes }) => notes?.includes(note)));
  const notes = panels.flatMap(({ name, notes = [] }) =>
    notes.map((note) => (!arrangement || isOfAll(note) ? note : `${name}: ${note}`)),
  );
  return [...new Set([...credits, ...notes])];
}
