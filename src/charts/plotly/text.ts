/** Users' text, made safe and short enough for Plotly. */
import { formatNumber } from "../../common/format-number";

/** Plotly reads tags and entities in most text, and %{…} in hover templates. */
export function plain(text: unknown): string {
  return String(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("%{", "&#37;{");
}

/** As `plain`, in lines of at most `width` characters where the words allow. Plotly never wraps. */
export function wrapped(text: string, width: number): string {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map(plain).join("<br>");
}

/** A cell as a value for an axis. */
export function onAxis<T>(value: T): T | string {
  return typeof value === "string" ? plain(value) : value;
}

/** A note for under the title, such as "3 rows left out: a value is missing". None for no rows. */
export function leftOut(count: number, reason: string): string[] {
  return count > 0 ? [`${formatNumber(count)} row${count > 1 ? "s" : ""} left out: ${reason}`] : [];
}

const MAX_IN_NOTE = 8;

/** A note for under the title, such as "Not on the map: USSR, Sark". None for no names. */
export function namesNote(lead: string, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const more = names.length > MAX_IN_NOTE ? ` and ${names.length - MAX_IN_NOTE} more` : "";
  const listed = names.slice(0, MAX_IN_NOTE).map((name) => name || "(no name)");
  return [`${lead}: ${listed.join(", ")}${more}`];
}

/** The text that Plotly's markup shows, on one line. */
export function unplain(markup: string): string {
  return markup
    .replace(/<br\s*\/?>/gi, " ")
    .replace(/<\/?[a-z][^>]*>/gi, "")
    .replaceAll("&#37;", "%")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&")
    .trim();
}
