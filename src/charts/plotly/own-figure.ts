/** Figures that the user made or edited. Their traces are drawn as they are. */
import { quote, reject } from "../../common/check";
import { valueNotesOf } from "../../formats/notes-of";
import { isDanfo } from "../../frames/frame";
import type { Axis, Chart, Panel } from "../core/chart";
import type { OwnFigure } from "../core/marks";
import { smallPrint } from "../core/notes";
import { headingOf } from "../core/options";
import { styledLayout, titledLayout } from "./style";
import { plain, unplain, withTitles } from "./text";
import { isFigure, type Drawing, type Figure, type PlotlyObject } from "./types";

interface Titled {
  title?: { text?: string; subtitle?: { text?: string } };
}

/** The parts of a layout that a panel needs to know. */
interface Layout extends Titled, Omit<Drawing, "data"> {
  xaxis?: Titled & { type?: string; ticktext?: string[] };
  yaxis?: Layout["xaxis"];
  coloraxis?: { colorbar?: Titled };
  geo?: object;
}

/** Pixels, below the heading. */
const HEIGHT = 400;
/** Kinds of trace that lie on neither axes nor a map. */
const UNPLACED = /^(treemap|sunburst|icicle|pie|sankey|table|indicator|surface|.*3d|.*polar)$/;

/** The figure in the charts' style wherever its layout is silent, with the source that its columns remember. */
export function styled({ data, layout, frames }: Figure): Figure {
  const own = withTitles(layout);
  const inputs = data.flatMap((trace) => Object.values<unknown>(trace));
  const valueNotes = inputs.filter(isDanfo).flatMap((column) => valueNotesOf(column));
  const small = smallPrint({ ...headingOf({}, ...inputs), valueNotes, panels: [] }).map(plain);
  const isPlain = typeof layout.title === "string";
  const { title = {} }: Titled = isPlain || !layout.title ? {} : layout;
  const base = isPlain
    ? titledLayout(layout.title as string, small, HEIGHT)
    : styledLayout(String(title.text ?? ""), small, HEIGHT);
  // A title with a place or a subtitle of its own needs Plotly's wider margin.
  const isPlaced = "y" in title || "subtitle" in title;
  const whole = {
    ...base,
    ...own,
    title: "y" in title ? title : { ...(base.title as object), ...title },
    margin: { ...(base.margin as object), ...(isPlaced && { t: 100 }), ...(own.margin as object) },
    font: { ...(base.font as object), ...(own.font as object) },
  };
  return Object.freeze({ data: data.map(withTitles), layout: whole, ...(frames && { frames }) });
}

/** @throws Unless the value is a figure that can be one panel among others. */
export function checkCanBePanel(name: string | number, value: unknown): void {
  const which = `The panel ${quote(name)}`;
  if (!isFigure(value)) reject(which, "a chart, such as lineChart gives", value);
  const { data, layout, frames } = value;
  if (frames) throw new Error(`${which} has a slider. Give it the rows of one year.`);
  if (layout.xaxis2 ?? layout.geo2) throw new Error(`${which} has panels of its own.`);
  if (data.some(({ xaxis = "x", yaxis = "y" }) => !/^x1?y1?$/.test(`${xaxis}${yaxis}`)))
    throw new Error(`${which} has a second axis. Give that axis's traces a panel of their own.`);
}

const titleOf = (part?: Titled): string => unplain(String(part?.title?.text ?? ""));

function axisOf(axis: Layout["xaxis"] = {}): Axis {
  const label = titleOf(axis);
  if (axis.ticktext)
    return { label, type: "names", values: axis.ticktext.map(String).map(unplain) };
  if (axis.type === "category") return { label, type: "categories" };
  return { label, type: axis.type === "log" ? "log" : "plain" };
}

/** The figure as the one mark of a chart. Only its labels are read, so that panels can share their axes. */
export function wrapFigure({ data, layout: given }: Figure): Chart {
  const layout: Layout = withTitles(given);
  const { xaxis, yaxis, geo, coloraxis, title } = layout;
  const isOnAxes = !geo && !data.some(({ type }) => UNPLACED.test(String(type)));
  // On a shared axis Plotly counts every histogram in the first one's bins, and drops what lies outside them.
  const mayShareX = !data.some(({ xbins }) => xbins);
  const panel: Panel = {
    marks: [{ type: "ownFigure", figure: { data, layout } }],
    ...(isOnAxes && { x: mayShareX ? axisOf(xaxis) : undefined, y: axisOf(yaxis) }),
    map: geo && { shows: "marks" },
    color: coloraxis && { label: titleOf(coloraxis.colorbar) },
    legend: "beside",
    notes: (title?.subtitle?.text ?? "").split("<br>").map(unplain).filter(Boolean),
  };
  return { title: titleOf(layout), sources: [], panels: [panel] };
}

export function ownFigure({ figure }: OwnFigure): Drawing {
  const { data, layout } = figure as { data: PlotlyObject[]; layout: Layout };
  const { xaxis, yaxis, shapes, annotations, margin } = layout;
  return { data, layout: { ...layout, xaxis, yaxis }, shapes, annotations, margin };
}
