import { checkInteger, checkNumber, checkOptions, checkText, quote } from "../common/check";
import { checkPolicy, emissionOf, type Policy } from "./policy";

/** ppm. Nature takes away 1 ppm a year, down to this level. */
const NATURAL_BAD = 150;
const PPM_PER_DEGREE = 5;
const DEGREES_PER_COUNTRY = 5;

export interface SimulatorOptions {
  /** Default: 0. */
  year?: number;
  /** The starting level in ppm. Default: 150. */
  bad?: number;
  /** The world stops once any country is this hot. Default: 100. */
  maxTemperature?: number;
}

export interface CountryReport {
  readonly name: string;
  readonly temperature: number;
}

interface Country {
  readonly name: string;
  readonly policy: Policy;
  /** What it emitted last year, or its policy's starting rate. */
  lastRate: number;
}

/**
 * The classroom world, with one made-up greenhouse gas, BAd. Countries stand in a line from north
 * to south. The first one's temperature is BAd / 5, and each next one is 5 degrees warmer.
 *
 * @example
 * const world = new Simulator();
 * world.addCountry("Northland", new Baseline(10));
 * world.advanceYear();
 * world.report() // [{ name: "Northland", temperature: 32 }]
 */
export class Simulator {
  readonly maxTemperature: number;
  private readonly countries: Country[] = [];
  private currentYear: number;
  private currentBad: number;

  constructor(options: SimulatorOptions = {}) {
    checkOptions(options, ["year", "bad", "maxTemperature"]);
    const { year = 0, bad = NATURAL_BAD, maxTemperature = 100 } = options;
    checkInteger("year", year);
    checkNumber("bad", bad, { min: 0 });
    checkNumber("maxTemperature", maxTemperature);
    this.currentYear = year;
    this.currentBad = bad;
    this.maxTemperature = maxTemperature;
  }

  get year(): number {
    return this.currentYear;
  }

  /** The level of BAd in ppm. */
  get bad(): number {
    return this.currentBad;
  }

  /** Whether any country is at or above `maxTemperature`. The southernmost is always the hottest. */
  get stopped(): boolean {
    const southernmost = this.countries.length - 1;
    return southernmost >= 0 && this.temperatureAt(southernmost) >= this.maxTemperature;
  }

  /**
   * Adds a country south of the others.
   * @throws If the name or the policy object is already in use.
   */
  addCountry(name: string, policy: Policy): void {
    checkText("name", name);
    checkPolicy(name, policy);
    if (this.countries.some((country) => country.name === name)) {
      throw new Error(`There is already a country named ${quote(name)}. Names must differ.`);
    }
    const owner = this.countries.find((country) => country.policy === policy);
    if (owner)
      throw new Error(
        `${quote(name)} was given the policy object of ${quote(owner.name)}. Each country needs its own.`,
      );
    this.countries.push({ name, policy, lastRate: policy.rate });
  }

  /**
   * Lets a year pass: nature takes 1 ppm away, and every country emits. Once stopped, nothing changes.
   * @throws If a policy gives something other than a finite number, naming the country.
   */
  advanceYear(): void {
    if (this.stopped) return;
    // Nothing is stored until all have decided, so every policy sees the state from before this year.
    const rates = this.countries.map(({ name, policy }, i) =>
      emissionOf(name, policy, {
        year: this.year,
        temperature: this.temperatureAt(i),
        localTemperature: this.temperatureAt(i),
        neighborAverage: this.neighborAverageAt(i),
      }),
    );
    const afterNature = this.bad > NATURAL_BAD ? Math.max(NATURAL_BAD, this.bad - 1) : this.bad;
    this.currentBad = afterNature + rates.reduce((sum, rate) => sum + rate, 0);
    this.countries.forEach((country, i) => (country.lastRate = rates[i]));
    this.currentYear++;
  }

  /** Each country's name and temperature, from north to south. */
  report(): CountryReport[] {
    return this.countries.map(({ name }, i) =>
      Object.freeze({ name, temperature: this.temperatureAt(i) }),
    );
  }

  /** @internal What each country emitted last year, from north to south. */
  lastRates(): number[] {
    return this.countries.map(({ lastRate }) => lastRate);
  }

  private temperatureAt(position: number): number {
    return this.bad / PPM_PER_DEGREE + position * DEGREES_PER_COUNTRY;
  }

  private neighborAverageAt(position: number): number | null {
    const neighbors = [this.countries[position - 1], this.countries[position + 1]].filter(
      (country) => country !== undefined,
    );
    if (neighbors.length === 0) return null;
    return neighbors.reduce((sum, { lastRate }) => sum + lastRate, 0) / neighbors.length;
  }
}
