/** The course's four policies. */
import { checkNumber } from "../common/check";
import { IGNORES_CLIMATE, type Policy, type PolicyContext } from "./policy";

function checkRateAndStep(rate: number, step: number): void {
  checkNumber("rate", rate, { min: 0 });
  checkNumber("step", step, { min: 0 });
}

const lowered = (rate: number, step: number): number => Math.max(0, rate - step);

/**
 * Emits the same every year. A negative rate takes gas out of the air.
 *
 * @example new Baseline(2) // 2, 2, 2, …
 */
export class Baseline implements Policy {
  /** @internal */
  static readonly [IGNORES_CLIMATE] = true;

  constructor(public rate: number) {
    checkNumber("rate", rate);
  }

  emit(_context?: PolicyContext): number {
    return this.rate;
  }
}

/**
 * Goes down by `step` each year, to a floor of 0.
 *
 * @example new Reducing(6, 2) // 4, 2, 0, 0, …
 */
export class Reducing implements Policy {
  /** @internal */
  static readonly [IGNORES_CLIMATE] = true;

  constructor(
    public rate: number,
    readonly step: number,
  ) {
    checkRateAndStep(rate, step);
  }

  emit(_context?: PolicyContext): number {
    this.rate = lowered(this.rate, this.step);
    return this.rate;
  }
}

/**
 * Holds its rate until its temperature is strictly above `threshold`. From then on it goes down by
 * `step` each year, to a floor of 0, even if it cools again.
 *
 * @example new TemperaturePanic(6, 40, 2) // 6, 6, … and once above 40 degrees 4, 2, 0
 */
export class TemperaturePanic implements Policy {
  private panicked = false;

  constructor(
    public rate: number,
    readonly threshold: number,
    readonly step: number,
  ) {
    checkRateAndStep(rate, step);
    checkNumber("threshold", threshold);
  }

  emit({ temperature }: PolicyContext): number {
    if (temperature > this.threshold) this.panicked = true;
    if (this.panicked) this.rate = lowered(this.rate, this.step);
    return this.rate;
  }
}

/**
 * Goes down by `step` (to a floor of 0) if the neighbours' average is lower than its rate, and
 * otherwise up by `step`, on a tie too. With no neighbours it does not change.
 *
 * @example new NeighborAverage(4, 1) // 5 when the neighbours average 4, 3 when they average less
 */
export class NeighborAverage implements Policy {
  /** @internal */
  static readonly [IGNORES_CLIMATE] = true;

  constructor(
    public rate: number,
    readonly step: number,
  ) {
    checkRateAndStep(rate, step);
  }

  emit({ neighborAverage }: PolicyContext): number {
    if (neighborAverage === null) return this.rate;
    this.rate = neighborAverage < this.rate ? lowered(this.rate, this.step) : this.rate + this.step;
    return this.rate;
  }
}
