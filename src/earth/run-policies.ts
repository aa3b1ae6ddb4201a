/**
 * The countries' policies, year by year, in each member's climate.
 *
 * Members differ only in the temperature that they show a policy. So if no policy ever looks at it,
 * all members get the same emissions, and most need no policies of their own. If even one looks, all
 * policies run for every member: any other may depend on it, as a neighbour or through a variable
 * that they share, and the second cannot be seen from here.
 */
import { inspect } from "node:util";
import { quote } from "../common/check";
import { Baseline, NeighborAverage, Reducing } from "../simulator/policies";
import {
  checkPolicy,
  claimPolicy,
  emissionOf,
  type Policy,
  type PolicyContext,
} from "../simulator/policy";
import type { Climate } from "./climate";
import { baselineOf, FIRST_YEAR, LAST_YEAR } from "./pathways";
import { Pledge } from "./pledge";
import type { Actor, World } from "./starting-world";

/** Million tonnes a year, from the start year to 2100, at `[years after the start × actors + actor]`. */
export type Rates = Float64Array;

/** Puts the countries' sum for a year, in million tonnes, into the climates' inputs. */
export type Emit = (year: number, sum: number) => void;

/** The members that always run their own policies. Those that count or draw lots then disagree. */
const TRIALS = 4;

/** The methods that are known never to read the temperature, which saves watching them. */
const BLIND: readonly unknown[] = [Baseline, Reducing, NeighborAverage, Pledge].map(
  ({ prototype }) => Reflect.get(prototype, "emit"),
);

/** Notices whatever could make the next member's policies decide otherwise. */
class Watch {
  noticed = false;

  /** A context that notices when its temperature is read, and prints like any other. */
  contextFor(policy: Policy, context: PolicyContext): PolicyContext {
    if (this.noticed || BLIND.includes(Reflect.get(policy, "emit"))) return context;
    const { year, neighborAverage } = context;
    let { temperature } = context;
    const read = (): number => ((this.noticed = true), temperature);
    const watched = {
      year,
      get temperature(): number {
        return read();
      },
      set temperature(value) {
        temperature = value;
      },
      neighborAverage,
    };
    return Object.defineProperty(watched, inspect.custom, { value: () => ({ ...watched }) });
  }

  /** A rare chance event would slip through a few trials, so the drawing itself is noticed. */
  during(work: () => void): void {
    const { random } = Math;
    const noticing = (): number => ((this.noticed = true), random());
    Reflect.set(Math, "random", noticing);
    try {
      work();
    } finally {
      if (Math.random === noticing) Math.random = random;
    }
  }
}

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
  watch?: Watch,
): void {
  const baseline = baselineOf(climate.temperature);
  let lastRates: Float64Array = Float64Array.from(policies.map(({ rate }) => rate));
  for (let year = startYear + 1; year <= LAST_YEAR; year++) {
    const temperature = climate.temperature[year - 1 - FIRST_YEAR] - baseline;
    const first = (year - startYear) * actors.length;
    const newRates = rates.subarray(first, first + actors.length);
    let sum = 0;
    for (let i = 0; i < actors.length; i++) {
      const context = { year, temperature, neighborAverage: neighborAverage(actors[i], lastRates) };
      const shown = watch ? watch.contextFor(policies[i], context) : context;
      sum += newRates[i] = emissionOf(actors[i].name, policies[i], shown);
    }
    emit(year, sum);
    climate.runTo(year - FIRST_YEAR + 1);
    lastRates = newRates;
  }
}

/** `at` is the first place in the rates where two members differ for no reason that was noticed. */
function warnOfCarryOver({ actors, startYear }: World, at: number): void {
  const [{ name }, year] = [actors[at % actors.length], startYear + Math.floor(at / actors.length)];
  console.warn(
    [
      `runCountries: the result may be wrong. What ${quote(name)} emits in ${year} differs between members, though the first member's policies never read the temperature.`,
      "The policies run once for each member, so a variable outside them, such as a shared budget, starts where the last member left it.",
      "Reset it in the function that makes a policy: (rate) => { spent = 0; return { rate, emit() { … } }; }.",
      "If the members are meant to differ, as with a seeded generator, pass eachMember: true.",
    ].join("\n"),
  );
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
  const watch = new Watch();
  let firstRates = rates;
  let membersDiffer = eachMember;
  let membersRun = 0;

  climates.forEach((climate, m) => {
    if (m >= TRIALS && !membersDiffer) return climate.runTo();
    if (m === 0 && !eachMember) {
      watch.during(() => runMember(world, newPolicies(world, m), climate, emit, rates, watch));
      membersDiffer = watch.noticed;
      firstRates = rates.slice();
    } else {
      runMember(world, newPolicies(world, m), climate, emit, rates);
      const at = membersDiffer ? -1 : rates.findIndex((rate, i) => rate !== firstRates[i]);
      if (at >= 0) warnOfCarryOver(world, at);
      membersDiffer ||= at >= 0;
    }
    for (let i = 0; i < rates.length; i++) totals[i] += rates[i];
    membersRun++;
  });

  const means = totals.map((total) => total / membersRun);
  means.set(actors.map(({ startRate }) => startRate));
  return means;
}
