/** A loop that prints without end would freeze the page, and make a notebook too large to save. */
import { currentRequest, type Request } from "./requests";

const LIMITS = { characters: 2_000_000, outputs: 10_000 };
type Unit = keyof typeof LIMITS;

export class OutputCap {
  private readonly used = new WeakMap<Request, Record<Unit, number>>();

  constructor(private readonly warn: (text: string) => void) {}

  /** Calls `send` with how much of `amount` the running cell still has room for, if any. */
  spend(unit: Unit, amount: number, send: (allowed: number) => void): void {
    const used = this.used.get(currentRequest()) ?? { characters: 0, outputs: 0 };
    this.used.set(currentRequest(), used);
    const room = LIMITS[unit] - used[unit];
    used[unit] += amount;
    if (room > 0) send(Math.min(amount, room));
    if (room >= 0 && amount > room) {
      const limit = `${LIMITS[unit].toLocaleString("en")} ${unit}`;
      this.warn(`\nThis cell has shown ${limit}. It runs on, but the rest is left out.\n`);
    }
  }

  /** For a cell that has cleared its output. */
  reset(): void {
    this.used.delete(currentRequest());
  }
}
