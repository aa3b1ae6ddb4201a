/** `npm run bench [-- NAME...]`: this project beside what users would pick instead. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { checkOneOf } from "../../src/common/check";
import { formatAmount, formatNumber } from "../../src/common/format-number";
import { packagePath } from "../../src/common/paths";
import { loadEmissions } from "../../src/emissions/load-emissions";
import { installRequirements, prepareVenv } from "../../src/workspace/python";
import { benchAnswers } from "./answers";
import { benchCells } from "./cells";
import { benchDates } from "./dates";
import { benchEarth } from "./earth";
import { benchFrames } from "./frames";
import { benchGrading } from "./grading";
import { benchGrids } from "./grids";
import { benchKernel } from "./kernel";
import { here, type Comparison, type Setting } from "./measure";
import { benchReading } from "./reading";
import { benchShare } from "./share";

const BENCHMARKS: Record<string, (setting: Setting) => Comparison[]> = {
  answers: benchAnswers,
  kernel: benchKernel,
  cells: benchCells,
  reading: benchReading,
  frames: benchFrames,
  dates: benchDates,
  earth: benchEarth,
  grading: benchGrading,
  grids: benchGrids,
  share: benchShare,
};

function toRow({ work, beside, ours, theirs, unit, target }: Comparison): string {
  const verdict =
    target === undefined ? "" : `${target}: ${ours / theirs <= target ? "met" : "MISSED"}`;
  const amount = (value: number): string => `${formatNumber(value, value < 10 ? 1 : 0)} ${unit}`;
  return `| ${work} | ${amount(ours)} | ${beside} | ${amount(theirs)} | ${formatAmount(ours / theirs)} | ${verdict} |`;
}

async function main(names: string[]): Promise<void> {
  for (const name of names) checkOneOf("A benchmark", name, Object.keys(BENCHMARKS));
  const { source } = await loadEmissions();
  if (source.synthetic) throw new Error(`The benchmarks need the real file. ${source.advice}`);
  const python = prepareVenv(packagePath(".climate-lab", "bench-venv"));
  installRequirements(python, here("requirements.txt"));

  // Behind some proxies this makes every Node process parse certificates that no benchmark uses.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // With this, Python would compile pandas anew at each start.
  delete process.env.PYTHONDONTWRITEBYTECODE;
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
  console.log(
    "| Work | Ours | Beside | Theirs | Ratio | Target, at most |\n| --- | --: | --- | --: | --: | --- |",
  );
  const scratch = mkdtempSync(join(tmpdir(), "climate-lab-bench-"));
  // IPython would otherwise write its history into the home folder.
  process.env.IPYTHONDIR = join(scratch, "ipython");
  try {
    for (const name of names)
      console.log(
        BENCHMARKS[name]({ python, emissionsFile: source.path, scratch }).map(toRow).join("\n"),
      );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS));
