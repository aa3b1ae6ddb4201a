import { checkPositive, quote } from "../common/check";
import { formatAmount } from "../common/format-number";
import { AGGREGATES } from "../emissions/aggregates";
import { countryNamed, type Country } from "../countries/countries";
import { columnNumbers, columnValues, type AnyFrame } from "../frames/frame";
import { figure, type Figure, type PlotlyObject } from "./figure";
import {
  baseLayout,
  checkChartOptions,
  HEAT_SCALE,
  plain,
  WORLD,
  type ChartOptions,
} from "./style";

export interface WorldMapOptions extends ChartOptions {
  /** The column that colours the countries. */
  value: string;
  /** The column with their names. Default: "country". */
  country?: string;
  /** The column for the slider. Default: "year", if the frame has several. */
  year?: string;
  /** The colour bar's title. Give the units. */
  label?: string;
  /** The value that gets the darkest colour, so that one outlier does not wash out the rest. */
  max?: number;
}

type Values = Map<Country, number>;

function valuesByYear(frame: AnyFrame, options: WorldMapOptions): Map<number, Values> {
  const names = columnValues(frame, options.country ?? "country") as string[];
  const values = columnNumbers(frame, options.value);
  const hasYears = options.year !== undefined || frame.columns.includes("year");
  const years = hasYears ? columnNumbers(frame, options.year ?? "year") : names.map(() => 0);

  const byYear = new Map<number, Values>();
  names.forEach((name, row) => {
    const [value, year] = [values[row], years[row]];
    if (AGGREGATES.includes(name) || value === null || year === null) return;
    const known: Values = byYear.get(year) ?? new Map<Country, number>();
    if (known.has(countryNamed(name)))
      throw new Error(
        `The frame has more than one row for ${quote(name)}${hasYears ? ` in ${year}` : ""}.`,
      );
    byYear.set(year, known.set(countryNamed(name), value));
  });
  return new Map([...byYear].sort(([a], [b]) => a - b));
}

/** Filled outlines, and dots for the countries that are too small to have one. */
function traces(values: Values): PlotlyObject[] {
  const outlined = [...values].filter(([{ dot }]) => !dot);
  const small = [...values].filter(([{ dot }]) => dot);
  const labels = (entries: [Country, number][]): PlotlyObject => ({
    hoverinfo: "text",
    text: entries.map(([{ names }, value]) => `${plain(names[0])}: ${formatAmount(value)}`),
  });
  const line = { color: "#777777", width: 0.4 };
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

function slider(years: number[]): PlotlyObject {
  const atOnce = {
    mode: "immediate",
    frame: { duration: 0, redraw: true },
    transition: { duration: 0 },
  };
  return {
    active: years.length - 1,
    currentvalue: { prefix: "Year: " },
    x: 0.04,
    len: 0.94,
    steps: years.map((year) => ({
      label: String(year),
      method: "animate",
      args: [[String(year)], atOnce],
    })),
  };
}

/**
 * A world map coloured by a column, with a slider if there are several years. Aggregates such as
 * World are left out, and a country with no value is grey.
 *
 * @throws If a country is unknown, or is there twice in a year.
 * @example worldMap(toFrame(rows), { value: "energy_co2_emissions_per_capita", max: 20, source })
 */
export function worldMap(frame: AnyFrame, options: WorldMapOptions): Figure {
  checkChartOptions(options, ["value", "country", "year", "label", "max"]);
  const { value, label = value, max } = options;
  if (max !== undefined) checkPositive("max", max);
  const byYear = valuesByYear(frame, options);
  if (byYear.size === 0) throw new Error(`No country has a value in column ${quote(value)}.`);

  const all = [...byYear.values()].flatMap((values) => [...values.values()]).sort((a, b) => a - b);
  const [lowest, highest] = [Math.min(0, all[0]), all[all.length - 1]];
  const title = plain(
    max !== undefined && highest > max ? `${label} (darkest: ${max} or more)` : label,
  );
  const frames = [...byYear].map(([year, values]) => ({
    name: String(year),
    data: traces(values),
  }));
  const isAnimated = frames.length > 1;
  const layout = {
    ...baseLayout(options, isAnimated ? 470 : 410),
    geo: { ...WORLD, lataxis: { range: [-60, 90] } },
    showlegend: false,
    // One scale for all the years, so that a colour always means the same.
    coloraxis: {
      cmin: lowest,
      cmax: max ?? highest,
      colorscale: HEAT_SCALE,
      colorbar: { title: { text: title, side: "right", font: { size: 12 } }, thickness: 14 },
    },
    ...(isAnimated && { sliders: [slider([...byYear.keys()])] }),
  };
  return figure(frames[frames.length - 1].data, layout, isAnimated ? frames : undefined);
}
