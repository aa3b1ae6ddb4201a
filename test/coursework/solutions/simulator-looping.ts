// Loops, and four classes that have nothing in common.
import type { CountryReport, Policy, PolicyContext } from "climate-lab";

export class Baseline implements Policy {
  constructor(public rate: number) {}

  emit(): number {
    return this.rate;
  }
}

export class Reducing implements Policy {
  constructor(
    public rate: number,
    readonly step: number,
  ) {}

  emit(): number {
    return (this.rate = Math.max(0, this.rate - this.step));
  }
}

export class TemperaturePanic implements Policy {
  private panicked = false;

  constructor(
    public rate: number,
    readonly threshold: number,
    readonly step: number,
  ) {}

  emit({ temperature }: PolicyContext): number {
    if (temperature > this.threshold) this.panicked = true;
    if (this.panicked) this.rate = Math.max(0, this.rate - this.step);
    return this.rate;
  }
}

export class NeighborAverage implements Policy {
  constructor(
    public rate: number,
    readonly step: number,
  ) {}

  emit({ neighborAverage }: PolicyContext): number {
    if (neighborAverage === null) return this.rate;
    this.rate += neighborAverage < this.rate ? -Math.min(this.rate, this.step) : this.step;
    return this.rate;
  }
}

export class Simulator {
  year = 0;
  bad = 150;
  private names: string[] = [];
  private policies: Policy[] = [];

  get stopped(): boolean {
    return this.report().some(({ temperature }) => temperature >= 100);
  }

  addCountry(name: string, policy: Policy): void {
    if (this.names.includes(name) || this.policies.includes(policy)) throw new Error("in use");
    this.names.push(name);
    this.policies.push(policy);
  }

  report(): CountryReport[] {
    return this.names.map((name, i) => ({ name, temperature: this.bad / 5 + 5 * i }));
  }

  advanceYear(): void {
    if (this.stopped) return;
    const before = this.report();
    const rates = this.policies.map(({ rate }) => rate);
    this.bad = Math.max(150, this.bad - 1);
    for (let i = 0; i < rates.length; i++) {
      const near = [rates[i - 1], rates[i + 1]].filter((rate) => rate !== undefined);
      const neighborAverage = near.length ? near.reduce((a, b) => a + b) / near.length : null;
      const { temperature } = before[i];
      const emitted = this.policies[i].emit({ year: this.year, temperature, neighborAverage });
      if (!Number.isFinite(emitted)) throw new Error(`${this.names[i]} emitted ${emitted}`);
      this.bad += emitted;
    }
    this.year++;
  }
}
