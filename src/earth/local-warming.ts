/**
 * Pattern scaling: a country's warming is its slope times the globe's. `npm run data:extract`
 * derives the slopes from the runs of one climate model.
 */
import { lazy } from "../common/lazy";
import { readShippedData } from "../common/paths";
import { range } from "../common/range";
import type { Source } from "../common/source";
import { countryNamed } from "../countries/countries";
import { spreadOf, type Spread } from "./spread";

export const SLOPES_SOURCE: Source = { credit: "local pattern from IPSL-CM6A-LR (CMIP6)" };

/** The share by which a slope may be wrong, either way, at its 5% and 95% points. */
const SLOPE_ERROR = 0.27;
const ERROR_STEPS = 200;

const slopes = lazy(
  () => readShippedData<{ slopes: Record<string, number> }>("earth", "slopes.json").slopes,
);

/** °C of a country's warming for each °C of the globe's, by ISO code. */
export const slopeOf = (code: string): number => slopes()[code];

const countries = lazy(() =>
  Object.keys(slopes())
    .map((code) => ({ code, name: countryNamed(code).names[0] }))
    .sort((a, b) => (a.name < b.name ? -1 : 1)),
);

/** In proportion to a normal distribution's quantile: Tukey's lambda distribution, with λ = 0.135. */
const bell = (share: number): number => share ** 0.135 - (1 - share) ** 0.135;

/** Factors on a slope that are all equally likely. */
const factors = lazy(() =>
  range(1, ERROR_STEPS).map(
    (step) => 1 + (SLOPE_ERROR * bell((step - 0.5) / ERROR_STEPS)) / bell(0.95),
  ),
);

/** The spread of warming where the slope is 1. Its band pairs every member with every factor. */
function spreadWithSlopeError(globalWarming: readonly number[]): Spread {
  const pairs = new Float64Array(globalWarming.length * ERROR_STEPS);
  globalWarming.forEach((warming, m) =>
    factors().forEach((factor, step) => (pairs[m * ERROR_STEPS + step] = warming * factor)),
  );
  return { ...spreadOf(pairs), p50: spreadOf(globalWarming).p50 };
}

/** The columns of `localWarming`, from each member's global warming in °C. */
export function localColumns(
  globalWarming: readonly number[],
): Record<string, Float64Array | string[]> {
  const { p5, p50, p95 } = spreadWithSlopeError(globalWarming);
  const scaled = (warming: number): Float64Array =>
    Float64Array.from(countries(), ({ code }) => slopeOf(code) * warming);
  return {
    country: countries().map(({ name }) => name),
    code: countries().map(({ code }) => code),
    warming_p5: scaled(p5),
    warming_p50: scaled(p50),
    warming_p95: scaled(p95),
  };
}
