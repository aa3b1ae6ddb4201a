/** A small cell in a warm kernel: a filter and a `head`. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/common/paths";
import { range } from "../../src/common/range";
import { medians, sampleOf, type Comparison, type Sample, type Setting } from "./measure";

const ROWS = 1000;
const OTHER_FRAMES = 50;
const MANY_COLUMNS = 2000;

function csv(columns: number): string {
  const names = range(0, columns - 1).map((i) => (i === 0 ? "rain" : `station${i}`));
  const rows = range(0, ROWS - 1).map((row) =>
    names.map((_, i) => ((row * 37 + i * 11) % 997) / 10),
  );
  return [names, ...rows].map((cells) => cells.join(",")).join("\n");
}

export function benchCells({ python, scratch }: Setting): Comparison[] {
  writeFileSync(join(scratch, "narrow.csv"), csv(6));
  writeFileSync(join(scratch, "wide.csv"), csv(MANY_COLUMNS));
  const smallCell = (argv: string[], setUp: string[], cell: string) => (): Sample =>
    sampleOf(
      python,
      "small_cell.py",
      JSON.stringify([...argv, "{connection_file}"]),
      scratch,
      setUp.join("\n"),
      cell,
    );

  function compare(work: string, file: string, others: string[]): Comparison {
    const files = [file, ...others].entries();
    const reads = [...files].map(([i, name]) => [i === 0 ? "w" : `other${i}`, `"${name}"`]);
    const { ours, theirs } = medians(3, {
      ours: smallCell(
        [process.execPath, packagePath("bin", "kernel.js")],
        [
          'import { readFrame } from "climate-lab";',
          ...reads.map(([variable, path]) => `const ${variable} = readFrame(${path});`),
        ],
        'const wet = w.query(w.column("rain").gt(LIMIT));\nwet.head()',
      ),
      theirs: smallCell(
        [python, "-m", "ipykernel_launcher", "--log-level=ERROR", "-f"],
        [
          "import pandas",
          ...reads.map(([variable, path]) => `${variable} = pandas.read_csv(${path})`),
        ],
        'wet = w[w["rain"] > LIMIT]\nwet.head()',
      ),
    });
    const beside = "ipykernel with pandas";
    return { work, beside, ours: ours.ms, theirs: theirs.ms, unit: "ms", target: 2 };
  }

  const crowd = range(1, OTHER_FRAMES).map(() => "narrow.csv");
  return [
    compare("A filter and a `head` in a warm kernel", "narrow.csv", []),
    compare("The same, beside 50 frames and one of 2,000 columns", "narrow.csv", [
      ...crowd,
      "wide.csv",
    ]),
    compare("The same, on the frame of 2,000 columns", "wide.csv", crowd),
  ];
}
