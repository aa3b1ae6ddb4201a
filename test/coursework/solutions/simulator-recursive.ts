// Inheritance, private fields, and a linked list that is walked by recursion from the south.
import type { Policy, PolicyContext } from "climate-lab";

export class Baseline {
  #rate: number;

  constructor(rate: number) {
    this.#rate = rate;
  }

  get rate() {
    return this.#rate;
  }

  protected change(context: PolicyContext): number {
    return 0 * context.year;
  }

  emit(context: PolicyContext) {
    this.#rate = Math.max(0, this.#rate + this.change(context));
    return this.#rate;
  }
}

export class Reducing extends Baseline {
  constructor(
    rate: number,
    protected step: number,
  ) {
    super(rate);
  }

  protected change: (context: PolicyContext) => number = () => -this.step;
}

export class TemperaturePanic extends Reducing {
  #hottest = -Infinity;

  constructor(rate: number, threshold: number, step: number) {
    super(rate, step);
    this.change = ({ temperature }) => {
      this.#hottest = Math.max(this.#hottest, temperature);
      return this.#hottest > threshold ? -step : 0;
    };
  }
}

export class NeighborAverage extends Reducing {
  protected change = ({ neighborAverage: average }: PolicyContext) =>
    average === null ? 0 : average < this.rate ? -this.step : this.step;
}

type Line = { name: string; policy: Policy; north: Line } | null;

const listed = (line: Line): NonNullable<Line>[] => (line ? [...listed(line.north), line] : []);

export class Simulator {
  #south: Line = null;
  #state = { year: 0, bad: 150 };

  get year() {
    return this.#state.year;
  }

  get bad() {
    return this.#state.bad;
  }

  get stopped() {
    return this.#south !== null && this.#temperature(this.#south) >= 100;
  }

  #temperature({ north }: NonNullable<Line>): number {
    return north ? this.#temperature(north) + 5 : this.bad * 0.2;
  }

  #emitted(line: Line, southRate?: number): number {
    if (!line) return 0;
    const { policy, north } = line;
    const [own, northRate] = [policy.rate, north?.policy.rate];
    const neighborAverage = ((northRate ?? southRate) + (southRate ?? northRate)) / 2;
    const amount = policy.emit({
      year: this.year,
      temperature: this.#temperature(line),
      neighborAverage: Number.isNaN(neighborAverage) ? null : neighborAverage,
    });
    if (!Number.isFinite(amount)) throw new RangeError(line.name);
    return amount + this.#emitted(north, own);
  }

  addCountry(name: string, policy: Policy) {
    if (listed(this.#south).some((one) => one.name === name || one.policy === policy))
      throw new Error("taken");
    this.#south = { name, policy, north: this.#south };
  }

  report() {
    return listed(this.#south).map((one) => ({
      temperature: this.#temperature(one),
      name: one.name,
    }));
  }

  advanceYear() {
    if (this.stopped) return;
    const bad = Math.max(150, this.bad - 1) + this.#emitted(this.#south);
    this.#state = { year: this.year + 1, bad };
  }
}
