import { join } from "node:path";
import { danfo, readFrame } from "climate-lab";
import { here, medians, output, sampleOf, type Comparison, type Setting } from "./measure";

/** The real file several times over. Each copy's countries are its own, so that groups grow too. */
function enlarge({ emissionsFile, scratch }: Setting, times: number): string {
  const frame = readFrame(emissionsFile);
  const dfList = Array.from({ length: times }, (_, copy) =>
    frame.addColumn("country", frame.column("country").add(` ${copy}`)),
  );
  const filePath = join(scratch, `frames-${times}.csv`);
  danfo().concat({ dfList }).toCSV({ filePath });
  return filePath;
}

function timeEachVerb(...paths: string[]): Record<string, [single: number, tenfold: number]> {
  const args = ["--require", "tsx/cjs", here("frames-once.ts"), "each", ...paths];
  return JSON.parse(output(process.execPath, args)) as Record<string, [number, number]>;
}

export function benchFrames(setting: Setting): Comparison[] {
  const [single, tenfold] = [1, 10].map((times) => enlarge(setting, times));
  const runs = { first: "first run", again: "fourth run" };
  const together = Object.entries(runs).map(([task, run]): Comparison => {
    const { ours, pandas } = medians(15, {
      ours: () => sampleOf(process.execPath, "frames-once.ts", task, tenfold),
      pandas: () => sampleOf(setting.python, "frames_once.py", task, tenfold),
    });
    const work = `Filter, group, merge and sort, 10 times the rows, ${run}`;
    return { work, beside: "pandas", ours: ours.ms, theirs: pandas.ms, unit: "ms", target: 3 };
  });
  const verbs = Object.entries(timeEachVerb(single, tenfold));
  const growth = ([small, large]: number[]): number => large / small;
  const [[worst, [small, large]]] = verbs.sort(([, a], [, b]) => growth(b) - growth(a));
  return [
    ...together,
    {
      work: `The verb that grows most, of ${verbs.length} (${worst}), 10 times the rows`,
      beside: "the real file",
      ours: large,
      theirs: small,
      unit: "ms",
      target: 15,
    },
  ];
}
