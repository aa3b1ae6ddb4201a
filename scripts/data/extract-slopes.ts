/** Pattern scaling: how many degrees each country warms for each degree that the globe does. */
import { mean, rootMeanSquare, sum } from "simple-statistics";
import type { Country as Source } from "world-countries";
import { range } from "../../src/common/range";
import { outlineOverlap } from "../../src/grids/areas/outline-overlap";
import { outlineOf } from "../../src/grids/areas/outlines";
import { latitudeCells, longitudeCells } from "../../src/grids/field/cells";
import { codeOf, readJson } from "./extract-countries";
import { FIRST_RUN_YEAR, RUNS_SOURCE, type ModelRuns, type Run } from "./model-runs";

/** The cells of half a degree that the model's coarse ones are interpolated to. */
const FINE = {
  rows: latitudeCells(range(0, 359).map((i) => -89.75 + i / 2)),
  columns: longitudeCells(range(0, 719).map((i) => -179.75 + i / 2)),
};

const inYears = <T>(series: T[], from: number, to: number): T[] =>
  series.slice(from - FIRST_RUN_YEAR, to - FIRST_RUN_YEAR + 1);

const meanMap = (maps: Float64Array[]): Float64Array =>
  maps[0].map((_, cell) => mean(maps.map((map) => map[cell])));

/** The run in °C above its own mean of 1850–1900. */
function warmingOf(run: Run): Run {
  const [baseMap, base] = [
    meanMap(inYears(run.maps, 1850, 1900)),
    mean(inYears(run.globe, 1850, 1900)),
  ];
  return {
    ...run,
    maps: run.maps.map((map) => map.map((value, cell) => value - baseMap[cell])),
    globe: run.globe.map((value) => value - base),
  };
}

/** Each cell's least-squares slope on the globe's warming, through the origin. */
function slopeMap(runs: Run[]): Float64Array {
  const maps = runs.flatMap((run) => run.maps);
  const globe = runs.flatMap((run) => run.globe);
  const squares = sum(globe.map((value) => value ** 2));
  return maps[0].map((_, cell) => sum(globe.map((value, i) => value * maps[i][cell])) / squares);
}

/** Bilinear, round the globe from west to east, and level beyond the first and the last row. */
function interpolate(run: Run, map: Float64Array, latitude: number, longitude: number): number {
  const { latitudes, longitudes } = run;
  const place = (value: number, [first, second]: number[]): number =>
    (value - first) / (second - first);
  const y = Math.max(0, Math.min(latitudes.length - 1, place(latitude, latitudes)));
  const x = place(longitude, longitudes);
  const between = (at: number, valueAt: (whole: number) => number): number =>
    (1 - (at % 1)) * valueAt(Math.floor(at)) + (at % 1) * valueAt(Math.ceil(at));
  return between(y, (row) =>
    between(x, (column) => map[row * longitudes.length + (column % longitudes.length)]),
  );
}

function countryMean(run: Run, map: Float64Array, code: string): number {
  const { widths, heights } = outlineOverlap(FINE, outlineOf(code));
  let [total, area] = [0, 0];
  FINE.rows.centres.forEach((latitude, row) =>
    widths[row].forEach((width, column) => {
      if (width === 0) return;
      total += width * heights[row] * interpolate(run, map, latitude, FINE.columns.centres[column]);
      area += width * heights[row];
    }),
  );
  return total / area;
}

/** The check in docs/models.md: how well the slopes foretell a pathway that they did not see. */
function printCheck(low: Run, slopes: Map<string, number>, codes: string[]): void {
  const map = meanMap(inYears(low.maps, 2081, 2100));
  const globe = mean(inYears(low.globe, 2081, 2100));
  const actual = codes.map((code) => countryMean(low, map, code));
  const miss = (slopeOf: (code: string) => number): string =>
    rootMeanSquare(codes.map((code, i) => slopeOf(code) * globe - actual[i])).toFixed(2);
  console.log(
    `ssp126 in 2081–2100, ${codes.length} countries: a miss of ${miss(() => 1)} °C with the globe's warming, and ${miss((code) => slopes.get(code)!)} °C with the slopes`,
  );
}

export function extractSlopes({ high, low }: ModelRuns): object {
  const countries = readJson<Source[]>("world-countries/countries.json");
  const map = slopeMap(high.map(warmingOf));
  const slopes = new Map(
    countries.map(({ cca3 }) => [codeOf(cca3), countryMean(high[0], map, codeOf(cca3))]),
  );
  const inUn = countries.filter(({ unMember }) => unMember).map(({ cca3 }) => cca3);
  printCheck(warmingOf(low), slopes, inUn);
  return {
    source: RUNS_SOURCE,
    slopes: Object.fromEntries(
      [...slopes].map(([code, slope]) => [code, Number(slope.toFixed(3))]),
    ),
  };
}
