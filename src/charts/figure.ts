import { checkArray, checkObject } from "../common/check";
import { baseLayout, credited, headedLayout, smallPrint, type ChartOptions } from "./core/options";
import { plain } from "./plotly/text";

/** A Plotly trace, layout or frame. Plotly's reference lists the keys. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type PlotlyObject = Record<string, any>;

/** A Plotly figure as plain data. `show(figure)` draws it. */
export interface Figure {
  readonly data: readonly PlotlyObject[];
  readonly layout: PlotlyObject;
  /** The steps of an animation. */
  readonly frames?: readonly PlotlyObject[];
}

/** Pixels, below the heading. */
const HEIGHT = 400;

const isPlainObject = (value: unknown): value is PlotlyObject =>
  typeof value === "object" && value !== null && value.constructor?.name === "Object";

/** Plotly drops a title that is a string without a word: an axis's, a legend's or a colour bar's too. */
function withTitles(part: PlotlyObject): PlotlyObject {
  return Object.fromEntries(
    Object.entries<unknown>(part).map(([key, value]) => {
      if (key === "title" && typeof value === "string") return [key, { text: plain(value) }];
      return [key, isPlainObject(value) && key !== "meta" ? withTitles(value) : value];
    }),
  );
}

function styled(layout: PlotlyObject, heading: ChartOptions): PlotlyObject {
  const own = withTitles(layout);
  const title = (isPlainObject(layout.title) ? layout.title : {}) as { text?: string };
  const base =
    typeof layout.title === "string"
      ? baseLayout({ ...heading, title: layout.title }, HEIGHT)
      : headedLayout(String(title.text ?? ""), smallPrint(heading), HEIGHT);
  // A title with a place or a subtitle of its own needs Plotly's wider margin.
  const isPlaced = "y" in title || "subtitle" in title;
  return {
    ...base,
    ...own,
    title: "y" in title ? title : { ...(base.title as object), ...title },
    margin: { ...(base.margin as object), ...(isPlaced && { t: 100 }), ...(own.margin as object) },
    font: { ...(base.font as object), ...(own.font as object) },
  };
}

/**
 * A chart from any Plotly data and layout, in the style of the other charts wherever the layout is
 * silent. Arrays, typed arrays and Danfo columns all work as a trace's values. A title may be a
 * string, which stays plain text, or Plotly's `{ text }`, which may hold tags such as `<sub>`.
 *
 * @throws If `data` is not an array of objects.
 * @example show(figure([{ x: [1, 2, 3], y: [2, 4, 8] }], { title: "Doubling" }))
 */
export function figure(
  data: readonly PlotlyObject[],
  layout: PlotlyObject = {},
  frames?: readonly PlotlyObject[],
): Figure {
  checkArray("data", data, "Plotly traces");
  data.forEach((trace, i) => checkObject(`data[${i}]`, trace, "a Plotly trace"));
  checkObject("layout", layout, "a Plotly layout");
  const heading = credited({}, ...data.flatMap((trace) => Object.values<unknown>(trace)));
  return Object.freeze({
    data: data.map(withTitles),
    layout: styled(layout, heading),
    ...(frames && { frames }),
  });
}

export function isFigure(value: unknown): value is Figure {
  return (
    typeof value === "object" &&
    value !== null &&
    "data" in value &&
    "layout" in value &&
    Array.isArray(value.data)
  );
}
