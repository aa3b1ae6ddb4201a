// One class that takes a rule as a function, and a world that keeps its countries in a Map.
import type { Policy, PolicyContext } from "climate-lab";

class Ruled implements Policy {
  constructor(
    public rate: number,
    private readonly change: (rate: number, context: PolicyContext) => number,
  ) {}

  emit(context: PolicyContext): number {
    const next = this.rate + this.change(this.rate, context);
    this.rate = next < 0 ? 0 : next;
    return this.rate;
  }
}

export class Baseline extends Ruled {
  constructor(rate: number) {
    super(rate, () => 0);
  }
}

export class Reducing extends Ruled {
  constructor(rate: number, step: number) {
    super(rate, () => -step);
  }
}

export class TemperaturePanic extends Ruled {
  constructor(rate: number, threshold: number, step: number) {
    const seen: number[] = [];
    super(rate, (_, { temperature }) => {
      seen.push(temperature);
      return seen.every((degrees) => degrees <= threshold) ? 0 : -step;
    });
  }
}

export class NeighborAverage extends Ruled {
  constructor(rate: number, step: number) {
    super(rate, (own, { neighborAverage }) => {
      if (neighborAverage === null) return 0;
      return own > neighborAverage ? -step : step;
    });
  }
}

const sum = (numbers: number[]) => numbers.reduce((total, one) => total + one, 0);

export class Simulator {
  year = 0;
  bad = 150;
  private readonly countries = new Map<string, Policy>();

  get stopped(): boolean {
    return !this.report().every(({ temperature }) => temperature < 100);
  }

  addCountry(name: string, policy: Policy): void {
    if (this.countries.has(name)) throw new Error(`${name} is here already`);
    if ([...this.countries.values()].includes(policy)) throw new Error("that policy is in use");
    this.countries.set(name, policy);
  }

  report() {
    return [...this.countries.keys()].map((name, i) => ({
      name,
      temperature: (this.bad + 25 * i) / 5,
    }));
  }

  advanceYear(): void {
    if (this.stopped) return;
    const policies = [...this.countries.values()];
    const contexts = this.report().map(({ temperature }, i) => {
      const rates = policies.filter((_, j) => Math.abs(i - j) === 1).map(({ rate }) => rate);
      const neighborAverage = rates.length > 0 ? sum(rates) / rates.length : null;
      return { year: this.year, temperature, neighborAverage };
    });
    const emitted = policies.map((policy, i) => policy.emit(contexts[i]));
    if (!emitted.every(Number.isFinite)) throw new Error("a policy emitted no number");
    this.bad = Math.max(this.bad - 1, 150) + sum(emitted);
    this.year += 1;
  }
}
