import { checkInteger, checkNumber, checkOptions } from "../common/check";
import { IGNORES_CLIMATE, type Policy, type PolicyContext } from "../simulator/policy";

export interface PledgeTerms {
  /** The last year in which emissions grow. A classroom run lists that peak under the next year. */
  peakYear: number;
  /** The yearly cut after the peak: 5 means 5% of the year before. */
  cutPercent: number;
  /** The yearly growth up to the peak. Default: 1. */
  growthPercent?: number;
}

/**
 * A policy that keeps growing until a peak year, then cuts by a percentage each year.
 *
 * @example new Pledge(100, { peakYear: 2021, cutPercent: 10 }) // from 2021: 101, 90.9, 81.81, …
 */
export class Pledge implements Policy {
  /** @internal */
  static readonly [IGNORES_CLIMATE] = true;

  private readonly peakYear: number;
  private readonly growth: number;
  private readonly cut: number;

  constructor(
    public rate: number,
    terms: PledgeTerms,
  ) {
    checkNumber("rate", rate, { min: 0 });
    checkOptions(terms, ["peakYear", "cutPercent", "growthPercent"]);
    const { peakYear, cutPercent, growthPercent = 1 } = terms;
    checkInteger("peakYear", peakYear);
    checkNumber("cutPercent", cutPercent, { min: 0, max: 100 });
    checkNumber("growthPercent", growthPercent, { min: -100, max: 100 });
    this.peakYear = peakYear;
    this.growth = 1 + growthPercent / 100;
    this.cut = 1 - cutPercent / 100;
  }

  emit({ year }: PolicyContext): number {
    this.rate *= year <= this.peakYear ? this.growth : this.cut;
    return this.rate;
  }
}
