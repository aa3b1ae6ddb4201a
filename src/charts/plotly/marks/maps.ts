import { formatAmount } from "../../../common/format-number";
import { range } from "../../../common/range";
import type { Country } from "../../../countries/countries";
import { widthInDegrees, type GlobeRect } from "../../../regions/globe-rect";
import { RULE } from "../../core/colors";
import type { Coasts, Countries, Rectangle } from "../../core/marks";
import { plain } from "../text";
import type { Drawing, PlotlyObject } from "../types";

/** Filled outlines, and dots for the countries that are too small to have one. */
function countryTraces(values: ReadonlyMap<Country, number>): PlotlyObject[] {
  const outlined = [...values].filter(([{ dot }]) => !dot);
  const small = [...values].filter(([{ dot }]) => dot);
  const labels = (entries: [Country, number][]): PlotlyObject => ({
    hoverinfo: "text",
    text: entries.map(([{ names }, value]) => `${plain(names[0])}: ${formatAmount(value)}`),
  });
  const line = { color: RULE, width: 0.4 };
  return [
    {
      type: "choropleth",
      locations: outlined.map(([{ code }]) => code),
      z: outlined.map(([, value]) => value),
      coloraxis: "coloraxis",
      marker: { line },
      ...labels(outlined),
    },
    {
      type: "scattergeo",
      mode: "markers",
      lon: small.map(([{ dot }]) => dot![0]),
      lat: small.map(([{ dot }]) => dot![1]),
      marker: { size: 6, color: small.map(([, value]) => value), coloraxis: "coloraxis", line },
      ...labels(small),
    },
  ];
}

function slider(years: string[]): PlotlyObject {
  const frame = { duration: 0, redraw: true };
  const atOnce = { mode: "immediate", frame, transition: { duration: 0 } };
  return {
    active: years.length - 1,
    currentvalue: { prefix: "Year: " },
    pad: { b: 12 },
    x: 0.04,
    len: 0.94,
    steps: years.map((year) => ({ label: year, method: "animate", args: [[year], atOnce] })),
  };
}

export function countries({ byYear }: Countries): Drawing {
  const frames = [...byYear].map(([year, one]) => ({ name: `${year}`, data: countryTraces(one) }));
  const last = { data: frames.at(-1)!.data, margin: { l: 12, r: 12, b: 12 } };
  if (frames.length === 1) return last;
  return { ...last, frames, layout: { sliders: [slider(frames.map(({ name }) => name))] } };
}

/** From `from` to `to` in steps of at most 2 degrees. Plotly joins points by great circles, which parallels are not. */
function steps(from: number, to: number): number[] {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / 2));
  return range(0, count).map((i) => from + ((to - from) * i) / count);
}

/** The edge as [longitude, latitude], clockwise: the other way round, Plotly fills the rest of the globe. */
function outline(rect: GlobeRect): number[][] {
  // An edge that touches a pole or itself leaves it open which side is inside.
  const [south, north] = [rect.loLat, rect.hiLat].map((lat) =>
    Math.max(-89.99, Math.min(89.99, lat)),
  );
  const [west, east] = [rect.westLong, rect.westLong + Math.min(359.99, widthInDegrees(rect))];
  return [
    ...steps(south, north).map((lat) => [west, lat]),
    ...steps(west, east).map((lon) => [lon, north]),
    ...steps(north, south).map((lat) => [east, lat]),
    ...steps(east, west).map((lon) => [lon, south]),
  ];
}

export function rectangle({ name, color, rect, isRinged }: Rectangle): Drawing {
  const [width, height] = [widthInDegrees(rect), rect.hiLat - rect.loLat];
  const edge = outline(rect);
  const text = plain(name);
  const shared = { type: "scattergeo", name: text, legendgroup: text, hoverinfo: "name" };
  const shape = {
    ...shared,
    mode: "lines",
    lon: edge.map(([lon]) => lon),
    lat: edge.map(([, lat]) => lat),
    fill: width * height > 0 ? "toself" : "none",
    line: { color, width: 1.5 },
  };
  const ring = {
    ...shared,
    mode: "markers",
    lon: [rect.westLong + width / 2],
    lat: [rect.loLat + height / 2],
    marker: { color, size: 14, symbol: "circle-open", line: { width: 2 } },
    showlegend: false,
  };
  const legend = { orientation: "h", x: 0.5, xanchor: "center", y: 0, yanchor: "top" };
  return { data: isRinged ? [shape, ring] : [shape], layout: { legend } };
}

export function coasts({ x, y, isBold }: Coasts): Drawing {
  // Dark on pale, so that they show on any cell. Not INK, because cells stay the same on a dark page.
  const lines = [
    { color: "rgba(255,255,255,0.45)", width: isBold ? 3.5 : 2 },
    { color: "#222222", width: isBold ? 1.6 : 0.7 },
  ];
  const trace = { type: "scatter", mode: "lines", x, y, hoverinfo: "skip", showlegend: false };
  return { data: lines.map((line) => ({ ...trace, line })) };
}
