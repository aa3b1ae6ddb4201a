/**
 * The countries' policies, year by year, in each member's climate.
 *
 * Members differ only in the temperatures that they show a policy. So if every policy is a built-in
 * one that ignores the climate, one member's emissions serve for all. If even one is not, all run
 * for every member: any other may depend on it, as a neighbour or through a variable that they share.
 */
import {
  checkPolicy,
  claimPolicy,
  emissionOf,
  ignoresClimate,
  type Policy,
} from "../simulator/policy";
import type { Climate } from "./climate";
import { baselineOf, FIRST_YEAR, LAST_YEAR } from "./pathways";
import type { Actor, World } from "./starting-world";

/** Million tonnes a year, from the start year to 2100, at `[years after the start × actors + actor]`. */
export type Rates = Float64Array;

/** Puts the countries' sum for a year, in million tonnes, into the climates' inputs. */
export type Emit = (year: number, sum: number) => void;

/** The members that always get policies, to see if the functions that make them draw lots or count. */
const TRIALS = 20;
/** Fewer members may well be alike by chance. */
const MIN_MEMBERS_TO_WARN = 10;

const CARRY_OVER = [
  "runCountries: the result may be wrong. The first member's emissions differ from those of all the others, which are alike.",
  "The policies run once for each member, so a variable outside them, such as a shared budget, starts where the last member left it.",
  "Reset it in the function that makes a policy: (rate) => { spent = 0; return { rate, emit() { … } }; }.",
  "If the difference is meant, pass eachMember: true.",
].join("\n");

function neighborAverage({ neighbors }: Actor, rates: Float64Array): number | null {
  if (neighbors.length === 0) return null;
  let sum = 0;
  for (let i = 0; i < neighbors.length; i++) sum += rates[neighbors[i]];
  return sum / neighbors.length;
}

function newPolicies({ actors }: World, member: number): Policy[] {
  const policies = actors.map(({ name, startRate, makePolicy }) => makePolicy(startRate, name));
  // A function that hands out the same policy again shows itself by the second member.
  policies.forEach((policy, i) => (member < 2 ? claimPolicy : checkPolicy)(actors[i].name, policy));
  return policies;
}

/** Takes one climate from the start year to 2100, and writes what the countries emit into `rates`. */
function runMember(
  { actors, startYear }: World,
  policies: Policy[],
  climate: Climate,
  emit: Emit,
  rates: Rates,
): void {
  const baseline = baselineOf(climate.temperature);
  let lastRates: Float64Array = Float64Array.from(policies.map(({ rate }) => rate));
  for (let year = startYear + 1; year <= LAST_YEAR; year++) {
    const temperature = climate.temperature[year - 1 - FIRST_YEAR] - baseline;
    const first = (year - startYear) * actors.length;
    const newRates = rates.subarray(first, first + actors.length);
    let sum = 0;
    for (let i = 0; i < actors.length; i++) {
      sum += newRates[i] = emissionOf(actors[i].name, policies[i], {
        year,
        temperature,
        localTemperature: actors[i].slope * temperature,
        neighborAverage: neighborAverage(actors[i], lastRates),
      });
    }
    emit(year, sum);
    climate.runTo(year - FIRST_YEAR + 1);
    lastRates = newRates;
  }
}

/**
 * A test of whether later policies will emit what these do, whatever the climate. There is none if
 * any of these may heed the climate. Call it before they run, as running changes them.
 */
function twinTest(
  policies: readonly Policy[],
): ((later: readonly Policy[]) => boolean) | undefined {
  if (!policies.every(ignoresClimate)) return undefined;
  const states = policies.map((policy) => Object.entries(policy));
  const isTwin = (policy: Policy, i: number): boolean =>
    policy.constructor === policies[i].constructor &&
    policy.emit === policies[i].emit &&
    states[i].every(([key, value]) => policy[key as keyof Policy] === value);
  return (later) => later.every(isTwin);
}

/** What a shared budget that is never reset looks like: the first member spends all of it. */
function hasCarryOver([first, ...others]: readonly number[]): boolean {
  const areAlike = others.every((sum) => sum === others[0]);
  return others.length + 1 >= MIN_MEMBERS_TO_WARN && areAlike && first !== others[0];
}

/**
 * Takes every climate from the start year to 2100, and gives the mean rates over the members. The
 * climates share their inputs, so one that runs no policies finds the last one's emissions there.
 */
export function runPolicies(
  world: World,
  climates: readonly Climate[],
  emit: Emit,
  eachMember: boolean,
): Rates {
  const { actors, startYear } = world;
  const rates = new Float64Array((LAST_YEAR - startYear + 1) * actors.length);
  const totals = rates.slice();
  const memberSums: number[] = [];
  let areTwins: ReturnType<typeof twinTest>;

  climates.forEach((climate, m) => {
    if (areTwins && m >= TRIALS) return climate.runTo();
    const policies = newPolicies(world, m);
    if (areTwins?.(policies)) return climate.runTo();
    // All the members so far had the first one's emissions.
    if (areTwins) totals.forEach((total, i) => (totals[i] = total * m));
    areTwins = m === 0 && !eachMember ? twinTest(policies) : undefined;

    runMember(world, policies, climate, emit, rates);
    let emitted = 0;
    for (let i = 0; i < rates.length; i++) {
      totals[i] += rates[i];
      emitted += rates[i];
    }
    memberSums.push(emitted);
  });
  if (!eachMember && hasCarryOver(memberSums)) console.warn(CARRY_OVER);

  const means = areTwins ? totals : totals.map((total) => total / climates.length);
  means.set(actors.map(({ startRate }) => startRate));
  return means;
}
