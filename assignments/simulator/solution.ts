// The simulator. The tasks are in assignment.ipynb. Replace each `throw` with your own code, and
// add the fields that you need.
import type { CountryReport, Policy, PolicyContext } from "climate-lab";

// The types:
//   Policy         any object with a `rate` and a method `emit(context)`
//   PolicyContext  { year, temperature, neighborAverage }, where the average is null with no neighbours
//   CountryReport  { name, temperature }
// In a constructor's brackets, `public rate: number` declares the field `this.rate` and fills it in.
// So does `readonly step: number`, for a field that never changes. Write any other field inside the
// class, with its first value and no `let`, as `year = 0;` is in Simulator.
// `implements Policy` asks the checker to make sure that the class has all that a Policy needs.

/** Emits the same every year. */
export class Baseline implements Policy {
  constructor(public rate: number) {}

  emit(context: PolicyContext): number {
    throw new Error("Baseline is not written yet");
  }
}

/** Goes down by `step` each year, to a floor of 0. */
export class Reducing implements Policy {
  constructor(
    public rate: number,
    readonly step: number,
  ) {}

  emit(context: PolicyContext): number {
    throw new Error("Reducing is not written yet");
  }
}

/** Holds its rate until its temperature is above `threshold`, and reduces from then on. */
export class TemperaturePanic implements Policy {
  constructor(
    public rate: number,
    readonly threshold: number,
    readonly step: number,
  ) {}

  emit(context: PolicyContext): number {
    throw new Error("TemperaturePanic is not written yet");
  }
}

/** Goes down by `step` if its neighbours emit less than it does, and otherwise up. */
export class NeighborAverage implements Policy {
  constructor(
    public rate: number,
    readonly step: number,
  ) {}

  emit(context: PolicyContext): number {
    throw new Error("NeighborAverage is not written yet");
  }
}

/** A world of countries in a line from north to south, and one greenhouse gas, BAd. */
export class Simulator {
  year = 0;
  /** The level of BAd, in ppm. */
  bad = 150;

  /** Whether any country is at 100 degrees or more. Read it as `world.stopped`, with no brackets. */
  get stopped(): boolean {
    throw new Error("stopped is not written yet");
  }

  /** Adds a country south of the others. Throws if the name or the policy object is in use. */
  addCountry(name: string, policy: Policy): void {
    throw new Error("addCountry is not written yet");
  }

  /** Each country's name and temperature, from north to south. */
  report(): CountryReport[] {
    throw new Error("report is not written yet");
  }

  /** Lets a year pass, unless the world has stopped. */
  advanceYear(): void {
    throw new Error("advanceYear is not written yet");
  }
}
