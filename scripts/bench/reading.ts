import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { medians, sampleOf, type Comparison, type Sample, type Setting } from "./measure";

export function benchReading({ python, emissionsFile, scratch }: Setting): Comparison[] {
  const [header, ...lines] = readFileSync(emissionsFile, "utf8").trim().split(/\r?\n/);
  const [tenfold, hundredfold] = [10, 100].map((times) => {
    const path = join(scratch, `${times}.csv`);
    writeFileSync(path, `${header}\n${`${lines.join("\n")}\n`.repeat(times)}`);
    return path;
  });
  const once = (task: string, path: string) => (): Sample =>
    sampleOf(process.execPath, "read-once.ts", task, path);
  const { ours, bare, pandas, small, large } = medians(9, {
    ours: once("read", hundredfold),
    bare: once("bare", hundredfold),
    pandas: () => sampleOf(python, "read_once.py", hundredfold),
    small: once("filter", tenfold),
    large: once("filter", hundredfold),
  });
  const work = "`readCsvLines`, 100 times the rows";
  return [
    { work, beside: "bare csv-parse", ours: ours.ms, theirs: bare.ms, unit: "ms", target: 1.3 },
    {
      work: "Its peak memory",
      beside: "bare csv-parse",
      ours: ours.mb,
      theirs: bare.mb,
      unit: "MB",
      target: 1,
    },
    { work, beside: "pandas", ours: ours.ms, theirs: pandas.ms, unit: "ms" },
    {
      work: "Reading and filtering, 100 times the rows",
      beside: "10 times the rows",
      ours: large.ms,
      theirs: small.ms,
      unit: "ms",
      target: 12,
    },
  ];
}
