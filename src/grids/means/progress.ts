/** A line on standard error that is written over each second. Work that takes less shows none. */
export class Progress {
  private readonly start = performance.now();
  private secondsShown = 0;

  constructor(private readonly name: string) {}

  /** `share` runs from 0 to 1. */
  report(share: number): void {
    const seconds = Math.floor((performance.now() - this.start) / 1000);
    const isDue = share < 1 ? seconds > this.secondsShown : this.secondsShown > 0;
    if (!isDue) return;
    this.secondsShown = seconds;
    const end = share < 1 ? "" : "\n";
    process.stderr.write(`\rRead ${Math.floor(100 * share)}% of ${this.name}${end}`);
  }
}
