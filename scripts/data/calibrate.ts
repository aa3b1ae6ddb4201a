/**
 * `npm run data:calibrate`: draws members from the priors, drops those that miss the observations,
 * and picks a set whose sensitivity and past warming have the assessed distributions.
 * Nothing after the last observed year is looked at.
 */
import { cumulativeStdNormalProbability, quantile, rootMeanSquare, sum } from "simple-statistics";
import { Climate, co2Forcing } from "../../src/earth/climate";
import { EnergyBalance } from "../../src/earth/energy-balance";
import type { Member } from "../../src/earth/member";
import { observations, observedWarming } from "../../src/earth/observations";
import { baselineOf, FIRST_YEAR, meanOver } from "../../src/earth/pathways";
import { scenarioOf } from "../../src/earth/scenario";
import { drawMember, positiveValueAt, valueAt } from "./priors";
import { seededRandom } from "./random";
import { writeData } from "./write-data";

const SEED = 1750;
const DRAWS = 1_000_000;
const KEPT = 500;

/** Root-mean-square misses that are allowed: °C (weather alone gives about 0.1) and ppm. */
const MAX_TEMPERATURE_MISS = 0.17;
const MAX_CO2_MISS = 3;

/** °C at `z` standard deviations from the middle, as assessed in the IPCC's sixth report. */
const TARGETS = {
  equilibriumSensitivity: (z: number): number => positiveValueAt([2, 3, 5], z),
  transientResponse: (z: number): number => valueAt([1.2, 1.8, 2.4], z),
  recentWarming: (z: number): number => valueAt([0.67, 0.85, 0.98], z),
};
type Target = keyof typeof TARGETS;
type Candidate = Record<Target, number> & { member: Member };
const TARGET_NAMES = Object.keys(TARGETS) as Target[];

/** Each target is cut into bands at these distances from its middle, in standard deviations. */
const BAND_EDGES = [-Infinity, -2.05, -1.64, -1.04, -0.52, 0, 0.52, 1.04, 1.64, 2.05, Infinity];

const history = scenarioOf("ssp245").inputs;
const measuredWarming = [...observedWarming()];
const measuredCo2 = Object.entries(observations().co2).map(([year, ppm]) => [Number(year), ppm]);

/** Warming in the year that CO2, rising by 1% a year, has doubled. */
function transientResponse(member: Member): number {
  const heat = new EnergyBalance(member);
  for (let year = 0; year < 70; year++) heat.advance(co2Forcing(member, 1.01 ** (year + 0.5)));
  return heat.surfaceTemperature;
}

/** Nothing if the member misses the observations. */
function assess(member: Member): Candidate | undefined {
  const climate = new Climate(member, history);
  const { co2, temperature } = climate.runTo(measuredWarming.at(-1)![0] - FIRST_YEAR + 1);
  const baseline = baselineOf(temperature);
  // Observations are means over a year, and the model gives the years' ends.
  const miss = (series: Float64Array, measured: number[][], offset: number): number =>
    rootMeanSquare(
      measured.map(([year, value]) => meanOver(series, year - 1, year) - offset - value),
    );
  if (miss(co2, measuredCo2, 0) > MAX_CO2_MISS) return undefined;
  if (miss(temperature, measuredWarming, baseline) > MAX_TEMPERATURE_MISS) return undefined;
  return {
    member,
    equilibriumSensitivity: co2Forcing(member, 2) / member.heatTransfer[0],
    transientResponse: transientResponse(member),
    recentWarming: meanOver(temperature, 1995, 2014) - baseline,
  };
}

function bandOf(candidate: Candidate, name: Target): number {
  return BAND_EDGES.findLastIndex((z) => TARGETS[name](z) <= candidate[name]);
}

/** Raking: scales the weights, one target after another, until every band has its due share. */
function weigh(candidates: Candidate[]): number[] {
  const below = BAND_EDGES.map((z) =>
    Number.isFinite(z) ? cumulativeStdNormalProbability(z) : Number(z > 0),
  );
  const bandsByTarget = TARGET_NAMES.map((name) => candidates.map((one) => bandOf(one, name)));
  let weights = candidates.map(() => 1);
  for (let round = 0; round < 100; round++) {
    for (const bands of bandsByTarget) {
      const totals = BAND_EDGES.map(() => 0);
      bands.forEach((band, i) => (totals[band] += weights[i]));
      weights = bands.map(
        (band, i) => (weights[i] * (below[band + 1] - below[band])) / totals[band],
      );
    }
  }
  return weights;
}

/** Takes candidates at even steps of cumulative weight, which keeps the shape better than chance. */
function pick(candidates: Candidate[], weights: number[]): Candidate[] {
  const step = sum(weights) / KEPT;
  const picked: Candidate[] = [];
  let total = 0;
  candidates.forEach((candidate, i) => {
    total += weights[i];
    if (total > (picked.length + 0.5) * step) picked.push(candidate);
  });
  return picked;
}

/** Warming by the end of the series, if all that drives it stays as in the last observed year. */
function heldWarming(member: Member): number {
  const last = measuredWarming.at(-1)![0] - FIRST_YEAR;
  const held = Object.entries(history).map(([name, series]) => [
    name,
    series.slice().fill(series[last], last),
  ]);
  const { temperature } = new Climate(member, Object.fromEntries(held) as typeof history).runTo();
  return temperature.at(-1)! - baselineOf(temperature);
}

/**
 * Mixes a sorted list so that its first n items, or every nth, come evenly from all of it. Place i
 * takes its rank from the fraction of i·√13. The smaller primes set the sea's parameters by place.
 */
function mixed<Item>(sorted: readonly Item[]): Item[] {
  const shares = sorted.map((_, i) => (0.5 + i * Math.sqrt(13)) % 1);
  return shares.map((share) => sorted[shares.filter((other) => other < share).length]);
}

const random = seededRandom(SEED);
const candidates: Candidate[] = [];
for (let draw = 0; draw < DRAWS; draw++) {
  const candidate = assess(drawMember(random));
  if (candidate) candidates.push(candidate);
}
// In this order, even steps give each band of each target its share, to within a few members.
candidates.sort(
  (a, b) =>
    bandOf(a, "transientResponse") - bandOf(b, "transientResponse") ||
    bandOf(a, "equilibriumSensitivity") - bandOf(b, "equilibriumSensitivity") ||
    a.recentWarming - b.recentWarming,
);
const picked = pick(candidates, weigh(candidates));
const ensemble = mixed(picked.sort((a, b) => heldWarming(a.member) - heldWarming(b.member)));

console.log(
  `${candidates.length} of ${DRAWS} draws agree with the observations. Kept ${ensemble.length}:`,
);
for (const name of TARGET_NAMES) {
  const points = quantile(
    ensemble.map((one) => one[name]),
    [0.05, 0.5, 0.95],
  );
  console.log(`  ${name}, 5%, 50%, 95%: ${points.map((point) => point.toFixed(2)).join(", ")}`);
}
writeData("earth/ensemble.json", {
  source: "npm run data:calibrate",
  members: ensemble.map(({ member }) => member),
});
