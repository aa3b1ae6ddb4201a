import { quote, reject } from "../common/check";

/** The key under which a built-in policy's class says so. @internal */
export const IGNORES_CLIMATE = Symbol("ignores the climate");

/** What a country knows when it decides: the state from before this year's emissions. */
export interface PolicyContext {
  /**
   * On the real Earth, the year whose emissions are being decided. In the classroom world, the
   * simulator's `year` before the step, so a run lists these emissions under `year + 1`.
   */
  readonly year: number;
  /** The country's own in the classroom world; global warming in °C on the real Earth. */
  readonly temperature: number;
  /**
   * The country's own in both worlds: on the real Earth, its warming in °C. Both always give it, but
   * a context made by hand need not. So to read it, take a `Required<PolicyContext>`.
   */
  readonly localTemperature?: number;
  /** The mean of the neighbours' last rates, or null with no neighbours. */
  readonly neighborAverage: number | null;
}

/** How a country decides what to emit. Implement this to write a policy of your own. */
export interface Policy {
  /** Emissions a year: ppm of BAd in the classroom world, million tonnes of CO2 on the real Earth. */
  readonly rate: number;
  /** Called once a year. Adjusts `rate`, then returns it. */
  emit(context: PolicyContext): number;
}

/**
 * Whether a policy's class says that it never reads a temperature. A subclass does not inherit the
 * promise, because it may do anything.
 */
export function ignoresClimate(policy: Policy): boolean {
  return Object.hasOwn(policy.constructor ?? {}, IGNORES_CLIMATE) && !Object.hasOwn(policy, "emit");
}

export function checkPolicy(country: string, policy: Policy): void {
  if (typeof policy?.emit !== "function" || !Number.isFinite(policy.rate)) {
    reject(
      `The policy of ${quote(country)}`,
      "an object with a finite rate and an emit method",
      policy,
    );
  }
}

/** Asks a policy for a year's emissions. */
export function emissionOf(country: string, policy: Policy, context: PolicyContext): number {
  const rate = policy.emit(context);
  if (!Number.isFinite(rate))
    reject(`What ${quote(country)} emits in year ${context.year}`, "a finite number", rate);
  return rate;
}

const used = new WeakSet<Policy>();

/** Policies hold state, so a run that got a used one would not repeat. This refuses a second use. */
export function claimPolicy(country: string, policy: Policy): void {
  checkPolicy(country, policy);
  if (used.has(policy)) {
    throw new Error(
      `The policy of ${quote(country)} has been used before. Its function must make a new one each time, as () => new Baseline(2) does.`,
    );
  }
  used.add(policy);
}
