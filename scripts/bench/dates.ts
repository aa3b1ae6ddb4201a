import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { medians, sampleOf, type Comparison, type Sample, type Setting } from "./measure";

const HOUR_MS = 3_600_000;

/** Made-up readings for each hour from 1900, with the time in ISO's form and in a compact one. */
function writeHours(scratch: string, count: number): string {
  const lines = Array.from({ length: count }, (_, hour) => {
    const iso = new Date(Date.UTC(1900, 0) + hour * HOUR_MS).toISOString();
    const [day, clock] = [iso.slice(0, 10), iso.slice(11, 19)];
    return `${day} ${clock},${day.replaceAll("-", "")} ${clock.slice(0, 5)},${hour % 97}`;
  });
  const path = join(scratch, `hours-${count}.csv`);
  writeFileSync(path, `iso,compact,value\n${lines.join("\n")}\n`);
  return path;
}

export function benchDates({ python, scratch }: Setting): Comparison[] {
  const [tenth, million] = [100_000, 1_000_000].map((count) => writeHours(scratch, count));
  const ours = (path: string, column: string) => (): Sample =>
    sampleOf(process.execPath, "dates-once.ts", path, column);
  const pandas = (column: string) => (): Sample =>
    sampleOf(python, "dates_once.py", million, column);
  const { iso, isoInPandas, compact, compactInPandas, fewer } = medians(9, {
    iso: ours(million, "iso"),
    isoInPandas: pandas("iso"),
    compact: ours(million, "compact"),
    compactInPandas: pandas("compact"),
    fewer: ours(tenth, "iso"),
  });
  const row = (work: string, a: Sample, beside: string, b: Sample, target: number): Comparison => ({
    work,
    beside,
    ours: a.ms,
    theirs: b.ms,
    unit: "ms",
    target,
  });
  return [
    row("`toDatetime` and monthly means, a million ISO dates", iso, "pandas", isoInPandas, 3),
    row("The same, written as `20130905 13:00`", compact, "pandas", compactInPandas, 3),
    row("A million ISO dates", iso, "a tenth as many", fewer, 12),
  ];
}
