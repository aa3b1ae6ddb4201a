/** Several panels as one chart, sharing the axes and the colour scale that mean the same. */
import { checkBoolean, checkInteger, quote } from "../../common/check";
import type { AnyFrame } from "../../frames/frame";
import type { Axis, Chart, Heading, Panel } from "../core/chart";
import { frameHeading, type ColorOptions } from "../core/options";
import { groupsOf, type Group, type Rows } from "../data/groups";
import { withOneColorScale } from "./color-scales";

export interface PanelOptions {
  /** The most panels in a row. A narrow window shows fewer. Default: 3, or 2 for four panels. */
  columns?: number;
  /** Whether the panels share their axis of values, or maps their colour scale. Default: true. */
  sameScale?: boolean;
}

export interface FacetOption extends PanelOptions, ColorOptions {
  /** A column with a panel for each of its values. */
  facet?: string;
}

export const FACET_OPTIONS = ["colors", "facet", "columns", "sameScale"];
const MAX_PANELS = 60;

function areAlike(one?: Axis, other?: Axis): boolean {
  if (!one || !other || one.label !== other.label) return false;
  const types = [one.type, other.type];
  if (types.includes("names")) return false;
  if (types.includes("degrees")) return String(one.range) === String(other.range);
  if (types.includes("listed")) return String(one.values) === String(other.values);
  return one.type === other.type || !(types.includes("log") || types.includes("categories"));
}

/** @throws Unless the panels are all maps, or all on x and y axes. */
export function sideBySide(heading: Heading, panels: Panel[], options: PanelOptions): Chart {
  const [first] = panels;
  const misfit = panels.find(({ map, y }) => (first.map ? !map : !y));
  if (misfit)
    throw new Error(
      `The panel ${quote(misfit.name)} does not fit: panels must be all maps, or all on x and y axes.`,
    );
  const { columns = panels.length === 4 || first.map || first.aspect ? 2 : 3, sameScale = true } =
    options;
  checkInteger("columns", columns, { min: 1 });
  checkBoolean("sameScale", sameScale);

  const alike = (["x", "y"] as const).filter((letter) =>
    panels.every((panel) => areAlike(panel[letter], first[letter])),
  );
  const ofValues = first.y?.type === "names" ? "x" : "y";
  const matched = alike.filter((letter) => sameScale || letter !== ofValues);
  const onOneScale = sameScale || !first.map ? withOneColorScale(panels) : undefined;
  const arrangement = { columns, alike, matched, hasOneColorScale: onOneScale !== undefined };
  return { ...heading, panels: onOneScale ?? panels, arrangement };
}

/** The rows of each panel. */
export function panelGroups(frame: AnyFrame, column: string): Group[] {
  const groups = groupsOf(frame, column);
  if (groups.length === 0) throw new Error("The frame has no rows to make panels of.");
  if (groups.length > MAX_PANELS)
    throw new Error(
      `Column ${quote(column)} has ${groups.length} values, and ${MAX_PANELS} panels are the most. Keep fewer rows first.`,
    );
  return groups;
}

/** A chart of some columns, with a panel of all the rows, or with the option `facet` one for each group of them. */
export function faceted(
  frame: AnyFrame,
  columns: readonly string[],
  options: FacetOption,
  make: (rows: Rows) => Panel,
): Chart {
  const heading = frameHeading(options, frame, columns);
  if (options.facet === undefined)
    return { ...heading, panels: [make(groupsOf(frame, undefined)[0].rows)] };
  const groups = panelGroups(frame, options.facet);
  const panels = groups.map(({ name, rows }) => ({ ...make(rows), name }));
  return sideBySide(heading, panels, options);
}
