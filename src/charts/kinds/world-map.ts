import { checkOneOf, checkPositive } from "../../common/check";
import { formatAmount } from "../../common/format-number";
import type { Country } from "../../countries/countries";
import { frameTable, type AnyFrame } from "../../frames/frame";
import { colorBar, extent } from "../plotly/axes";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { mapValues, type MapColumns, type Values } from "../data/map-values";
import { boxAround, isSmall, viewOf, type Box } from "../data/map-view";
import { baseLayout, checkChartOptions, credited, WORLD, type ChartOptions } from "../core/options";
import { namesNote, plain } from "../plotly/text";
import { HEAT_SCALE, RULE } from "../core/colors";

export interface WorldMapOptions extends ChartOptions, MapColumns {
  /** The colour bar's title. Give the units. */
  label?: string;
  /** The value that gets the darkest colour, so that one outlier does not wash out the rest. */
  max?: number;
  /** Zoom in on the countries. Default: if they lie close together. */
  zoom?: boolean;
}

/** Filled outlines, and dots for the countries that are too small to have one. */
function traces(values: Values): PlotlyObject[] {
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
  const atOnce = {
    mode: "immediate",
    frame: { duration: 0, redraw: true },
    transition: { duration: 0 },
  };
  return {
    active: years.length - 1,
    currentvalue: { prefix: "Year: " },
    pad: { b: 12 },
    x: 0.04,
    len: 0.94,
    steps: years.map((year) => ({
      label: year,
      method: "animate",
      args: [[year], atOnce],
    })),
  };
}

function viewOfCountries(countries: readonly Country[], zoom: boolean | undefined): PlotlyObject {
  const around = boxAround(countries.map(({ box, dot }): Box => box ?? [...dot!, ...dot!]));
  return (zoom ?? isSmall(around)) ? viewOf(around, 1.1) : { lataxis: { range: [-60, 90] } };
}

/**
 * A map of countries coloured by a column, darker for more, with a slider if there are several
 * years. It finds the names, codes and years under their usual headers, and takes any name that
 * `countryCode` knows. Aggregates such as World are left out, and a country with no value is grey.
 *
 * @throws If names are unknown, listing them all, or a country is there twice in a year.
 * @example worldMap(toFrame(rows), { value: "energy_co2_emissions_per_capita", max: 20 })
 */
export function worldMap(frame: AnyFrame, options: WorldMapOptions = {}): Figure {
  checkChartOptions(options, [
    "value",
    "country",
    "code",
    "year",
    "unknown",
    "label",
    "max",
    "zoom",
  ]);
  frameTable(frame); // Throws for anything but a frame.
  const { max, unknown = "error" } = options;
  checkOneOf("unknown", unknown, ["error", "skip"]);
  if (max !== undefined) checkPositive("max", max);
  const { byYear, skipped, ...found } = mapValues(frame, options);
  const { label = found.label } = options;

  const years = [...byYear.values()];
  const [lowest, highest] = extent(years.flatMap((values) => [...values.values()]));
  const title =
    max !== undefined && highest > max ? `${label} (darkest: ${formatAmount(max)} or more)` : label;
  const frames = [...byYear].map(([year, values]) => ({
    name: String(year),
    data: traces(values),
  }));
  const isAnimated = frames.length > 1;
  const countries = [...new Set(years.flatMap((values) => [...values.keys()]))];
  const base = baseLayout(
    { ...credited(options, frame), notes: namesNote("Not on the map", skipped) },
    isAnimated ? 470 : 390,
  );
  const layout = {
    ...base,
    margin: { ...(base.margin as object), l: 12, r: 12, b: 12 },
    geo: { ...WORLD, ...viewOfCountries(countries, options.zoom) },
    showlegend: false,
    // One scale for all the years, so that a colour always means the same.
    coloraxis: {
      cmin: Math.min(0, lowest),
      cmax: max ?? highest,
      colorscale: HEAT_SCALE,
      colorbar: colorBar(title),
    },
    ...(isAnimated && { sliders: [slider(frames.map(({ name }) => name))] }),
  };
  return figure(frames[frames.length - 1].data, layout, isAnimated ? frames : undefined);
}
