/** Users' text, made safe and short enough for Plotly. */
import type { PlotlyObject } from "./types";

/** Plotly reads tags and entities in most text, and %{…} in hover templates. */
export function plain(text: unknown): string {
  return String(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("%{", "&#37;{");
}

/** The text in lines of at most `width` characters, where the words allow. */
export function linesOf(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** As `plain`, in such lines. Plotly never wraps. */
export function wrapped(text: string, width: number): string {
  return linesOf(text, width).map(plain).join("<br>");
}

/** A cell as a value for an axis. */
export function onAxis<T>(value: T): T | string {
  return typeof value === "string" ? plain(value) : value;
}

/** The text that the markup in a user's own figure shows, on one line. */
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

const isPlainObject = (value: unknown): value is PlotlyObject =>
  typeof value === "object" && value !== null && value.constructor?.name === "Object";

/** A copy in which no title is a string, because Plotly drops such a title without a word. */
export function withTitles(part: PlotlyObject): PlotlyObject {
  return Object.fromEntries(
    Object.entries<unknown>(part).map(([key, value]) => {
      if (key === "title" && typeof value === "string") return [key, { text: plain(value) }];
      return [key, isPlainObject(value) && key !== "meta" ? withTitles(value) : value];
    }),
  );
}
