/** Axes, colour scales and maps: what marks are placed on. */
import { formatAmount } from "../../common/format-number";
import { range } from "../../common/range";
import type { Cell } from "../../frames/frame";
import type { Axis, ColorScale, MapView } from "../core/chart";
import { GRID, HEAT_COLORS, PAPER, RULE } from "../core/colors";
import { extent } from "../core/extent";
import { scaleOf } from "./style";
import { plain } from "./text";
import type { PlotlyObject } from "./types";

/** Plotly would write 20,000 as 20k, which reads badly beside "million tonnes". Only billions are cut short. */
const IN_FULL = { separatethousands: true, exponentformat: "B", minexponent: 9 };

function categories(names?: readonly Cell[]): PlotlyObject {
  const order = names && { categoryarray: names.map(plain) };
  return { type: "category", showgrid: false, ticks: "", ...order };
}

/** A map across the date line runs on to 200°, which its tick calls −160°. */
function pastDateLine([west, east]: [number, number]): PlotlyObject {
  if (west >= -180 && east <= 180) return {};
  const tick = (degrees: number): string => `${degrees}°`.replace("-", "−");
  const aliases = range(Math.floor(west), Math.ceil(east))
    .filter((degrees) => Math.abs(degrees) > 180)
    .map((degrees) => [tick(degrees), tick(degrees - Math.sign(degrees) * 360)] as const);
  return { labelalias: Object.fromEntries(aliases) };
}

const TICKS: Record<Axis["type"], (values?: readonly Cell[]) => PlotlyObject> = {
  plain: () => ({}),
  amounts: () => IN_FULL,
  categories,
  listed: (names = []) => ({
    ...categories(names),
    tickvals: names.map(plain),
    ticktext: names.map(plain),
  }),
  hidden: () => ({ visible: false }),
  degrees: (ends = []) => ({
    ticksuffix: "°",
    showgrid: false,
    zeroline: false,
    constrain: "domain",
    ...pastDateLine(extent(ends)),
  }),
  // Left alone, Plotly puts 2000.5 between 2000 and 2001.
  steps(values) {
    const [low, high] = extent(values ?? []);
    const isFewWhole = high - low <= 5 && values?.every((value) => Number.isInteger(value ?? 0));
    return { showgrid: false, zeroline: false, ...(isFewWhole && { dtick: 1 }) };
  },
  // A tick for each power of ten, and between them if the values span few.
  log(values) {
    if (!values) return { type: "log", dtick: 1 };
    const [low, high] = extent(values.filter((value) => Number(value) > 0));
    const dtick = high / low > 300 ? 1 : high / low > 5 ? "D2" : undefined;
    return { type: "log", dtick, minorloglabels: "complete", tickformat: ",~r" };
  },
  // By position, so that two rows of one name are not stacked.
  names: (names = []) => ({
    tickvals: names.map((_, i) => i),
    ticktext: names.map(plain),
    range: [names.length - 0.4, -0.6],
    zeroline: false,
    showgrid: false,
  }),
};

const REACHES = { "with zero": { rangemode: "tozero" }, downwards: { autorange: "reversed" } };

export function drawAxis({ label, type, values, range: shown }: Axis): PlotlyObject {
  const reach = typeof shown === "string" ? REACHES[shown] : shown && { range: [...shown] };
  const title = { text: plain(label) };
  return { title, exponentformat: "none", ...TICKS[type](values), ...reach };
}

export function colorBar(label: string): PlotlyObject {
  const title = { text: plain(label), side: "right", font: { size: 12 } };
  return { title, thickness: 14, outlinewidth: 0, ...IN_FULL };
}

export function labelOfScale({ label, range, isCut, isCentered }: ColorScale): string {
  if (!isCut) return label;
  return `${label} (darkest: ${isCentered ? "±" : ""}${formatAmount(range![1])} or more)`.trim();
}

export function drawColorScale(scale: ColorScale): PlotlyObject {
  const [cmin, cmax] = scale.range ?? [];
  const colorscale = scaleOf(scale.colors ?? HEAT_COLORS);
  return { cmin, cmax, colorscale, colorbar: colorBar(labelOfScale(scale)) };
}

/** Equal-area, so that no region looks larger than it is. */
const PROJECTION = { type: "equal earth" };
const WORLD = { fitbounds: false, showframe: false, showcoastlines: false, showland: true };
const BORDERS = { showcountries: true, countrycolor: PAPER };

function viewOf({ shows, centerLong = 0 }: MapView): PlotlyObject {
  if (shows === "inhabited") return { lataxis: { range: [-60, 90] } };
  if (shows === "marks") return { fitbounds: "locations", resolution: 50 };
  if (shows === "world") return { projection: { ...PROJECTION, rotation: { lon: centerLong } } };
  const [west, south, east, north] = shows;
  return {
    ...BORDERS,
    projection: { ...PROJECTION, rotation: { lon: (west + east) / 2 } },
    lonaxis: { range: [west, east] },
    lataxis: { range: [south, north] },
    resolution: 50,
  };
}

export function drawMap(view: MapView): PlotlyObject {
  const geo: PlotlyObject = { ...WORLD, projection: PROJECTION, ...viewOf(view) };
  if (view.gridStep === undefined) return geo;
  const grid = { showgrid: true, gridcolor: GRID, dtick: view.gridStep };
  const [lonaxis, lataxis] = [geo.lonaxis, geo.lataxis].map((own: object) => ({ ...grid, ...own }));
  return { ...geo, ...BORDERS, showframe: true, framecolor: RULE, lonaxis, lataxis };
}
