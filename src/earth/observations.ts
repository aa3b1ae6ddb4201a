import { lazy } from "../common/lazy";
import { readShippedData } from "../common/paths";
import { range } from "../common/range";
import { withSource } from "../common/source";
import { makeFrame, type DataFrame } from "../frames/frame";

/** Yearly means, by year. */
export interface Observations {
  /** °C above the mean of 1951–1980. */
  readonly temperature: Readonly<Record<number, number>>;
  /** ppm. */
  readonly co2: Readonly<Record<number, number>>;
}

export const observations = lazy(() => readShippedData<Observations>("earth", "observations.json"));

/**
 * Observed warming in °C, by year. GISTEMP starts in 1880, so its own 1880–1900 mean stands in for
 * 1850–1900.
 */
export function observedWarming(): Map<number, number> {
  const { temperature } = observations();
  const early = range(1880, 1900);
  const baseline = early.reduce((sum, year) => sum + temperature[year], 0) / early.length;
  return new Map(
    Object.entries(temperature).map(([year, value]) => [Number(year), value - baseline]),
  );
}

/**
 * What was measured, as a Danfo frame: `year`, `warming` (°C above 1880–1900, from NASA's GISTEMP)
 * and `co2` (ppm at Mauna Loa, from the Scripps CO2 Program; missing before 1959).
 *
 * @example observedClimate().column("year").min() // 1880
 */
export function observedClimate(): DataFrame {
  const frame = makeFrame(
    [...observedWarming()].map(([year, warming]) => ({
      year,
      warming,
      co2: observations().co2[year],
    })),
  );
  return withSource(frame, { credit: "NASA GISTEMP; Scripps CO₂ Program" });
}
