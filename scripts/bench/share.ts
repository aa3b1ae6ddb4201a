import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../src/common/paths";
import { here, output, type Comparison, type Setting } from "./measure";
import type { PageTimes } from "./share-once";

export function benchShare({ emissionsFile, scratch }: Setting): Comparison[] {
  const page = join(scratch, "summit.html");
  const notebook = packagePath("notebooks", "07-summit.ipynb");
  process.env.CLIMATE_LAB_DATA = dirname(emissionsFile);
  output(process.execPath, [
    packagePath("bin", "climate-lab.js"),
    "share",
    notebook,
    "--out",
    page,
  ]);
  const json = output(process.execPath, ["--require", "tsx/cjs", here("share-once.ts"), page]);
  const { shown, live, redraw } = JSON.parse(json) as PageTimes;

  const limit = { beside: "the limit", unit: "ms", target: 1 } as const;
  const megabytes = statSync(page).size / 1e6;
  return [
    { work: "The summit's live page", ours: megabytes, theirs: 5, ...limit, unit: "MB" },
    { work: "Opening it, to its text and saved charts", ours: shown, theirs: 2000, ...limit },
    { work: "Opening it, to live sliders", ours: live, theirs: 5000, ...limit },
    { work: "A slider's move in it, to the repainted charts", ours: redraw, theirs: 400, ...limit },
  ];
}
