import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MAX_FILE_BYTES } from "../../src/common/files";
import { medians, output, sampleOf, timed } from "./measure";
import type { Comparison, Sample, Setting } from "./measure";
import { OVERSIZED } from "./oversized";

const REFUSE = `try { require("climate-lab").readFrame(process.argv[1]); process.exit(1); } catch {}`;

function slowestRefusal(scratch: string): Comparison {
  const path = join(scratch, "oversized");
  const args = ["--max-old-space-size=512", "--eval", REFUSE, path];
  const times = Object.entries(OVERSIZED).map(([name, [make]]) => {
    writeFileSync(path, make());
    const { refusal } = medians(3, { refusal: () => timed(() => output(process.execPath, args)) });
    return { name, ms: refusal.ms };
  });
  const [{ name, ms }] = times.sort((a, b) => b.ms - a.ms);
  const work = `The slowest refusal of ${times.length} files past a limit (${name}), whole process`;
  return { work, beside: "the limit", ours: ms, theirs: 2000, unit: "ms", target: 1 };
}

export function benchReading({ python, emissionsFile, scratch }: Setting): Comparison[] {
  const [header, ...lines] = readFileSync(emissionsFile, "utf8").trim().split(/\r?\n/);
  const repeated = (times: number): string => {
    const path = join(scratch, `${times}.csv`);
    writeFileSync(path, `${header}\n${`${lines.join("\n")}\n`.repeat(times)}`);
    return path;
  };
  const [tenfold, hundredfold] = [10, 100].map(repeated);
  const once = (task: string, path: string) => (): Sample =>
    sampleOf(process.execPath, "read-once.ts", task, path);
  const { frame, ours, bare, pandas, small, large } = medians(9, {
    frame: once("frame", hundredfold),
    ours: once("read", hundredfold),
    bare: once("bare", hundredfold),
    pandas: () => sampleOf(python, "read_once.py", hundredfold),
    small: once("filter", tenfold),
    large: once("filter", hundredfold),
  });
  const fitting = Math.floor(MAX_FILE_BYTES / (statSync(hundredfold).size / 100));
  const { largest } = medians(3, { largest: once("frame", repeated(fitting)) });
  const work = "`readCsvLines`, 100 times the rows";
  return [
    {
      work: "`readFrame`, 100 times the rows",
      beside: "pandas",
      ours: frame.ms,
      theirs: pandas.ms,
      unit: "ms",
      target: 2,
    },
    {
      work: "Its peak memory",
      beside: "pandas",
      ours: frame.mb,
      theirs: pandas.mb,
      unit: "MB",
      target: 2,
    },
    {
      work: "`readFrame`, just under the size limit",
      beside: "20 seconds",
      ours: largest.ms,
      theirs: 20_000,
      unit: "ms",
      target: 1,
    },
    slowestRefusal(scratch),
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
