/** The options that many kinds of chart share, and what they put into a chart. */
import { checkNumber, checkObject, checkOptions, quote, reject } from "../../common/check";
import { sourceOfAll, type Source } from "../../common/source";
import { valueNotesOf } from "../../formats/notes-of";
import type { AnyFrame } from "../../frames/frame";
import type { Heading } from "./chart";
import type { Limit } from "./marks";

export interface ChartOptions {
  /** Best when it states the finding. */
  title?: string;
  /** For the source line: a text, or the `source` that `loadEmissions` gave. Default: where the data came from. */
  source?: string | { readonly credit: string };
}

export interface ColorOptions extends ChartOptions {
  /** CSS colours. Default: Okabe and Ito's, which colour-blind readers can tell apart. */
  colors?: readonly string[];
}

export interface LimitOptions {
  /** Levels of y to mark, by label. */
  limits?: Readonly<Record<string, number>>;
}

export function checkChartOptions(options: object, own: readonly string[]): void {
  checkOptions(options, [...own, "title", "source"]);
  const { source } = options as ChartOptions;
  if (source != null && typeof source !== "string" && typeof source.credit !== "string")
    reject("source", "a text, or the source that loadEmissions gave", source);
}

function creditOf(source: string | Source = ""): string {
  if (typeof source === "string") return source;
  const { credit, synthetic } = source;
  return synthetic && !/synthetic/i.test(credit) ? `${credit} (synthetic: made-up values)` : credit;
}

/** Where the options name no source, it is the one that the chart's inputs remember. */
export function headingOf({ title, source, colors }: ColorOptions, ...inputs: unknown[]): Heading {
  const credit = creditOf(source ?? sourceOfAll(inputs));
  return { title, sources: credit ? [credit] : [], palette: colors };
}

/** As `headingOf`, for a chart of these columns of a frame. */
export function frameHeading(
  options: ColorOptions,
  frame: AnyFrame,
  columns: readonly string[],
): Heading {
  return { ...headingOf(options, frame), valueNotes: valueNotesOf(frame, columns) };
}

export function limitMarks({ limits = {} }: LimitOptions): Limit[] {
  checkObject("limits", limits, 'an object with a value for each label, such as { "2 °C": 2 }');
  return Object.entries(limits).map(([label, at]) => {
    checkNumber(`The limit ${quote(label)}`, at);
    return { type: "limit", label, at };
  });
}
