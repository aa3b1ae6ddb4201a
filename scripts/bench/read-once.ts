/** One timed read in a process of its own, so that its peak memory is its own too. */
import { readFileSync } from "node:fs";
import { danfo, filterRows, readCsvLines, readFrame } from "climate-lab";
import { parse } from "csv-parse/sync";
import { timed } from "./measure";

const [task, path] = process.argv.slice(2);
const TASKS: Record<string, () => unknown> = {
  bare: () => parse(readFileSync(path)),
  // With a use of the frame, so that no work can be put off until after the clock stops.
  frame: () => readFrame(path).column("energy_co2_emissions").sum(),
  read: () => readCsvLines(path),
  filter: () => filterRows(readCsvLines(path), "year", "less_than", 2002),
};
// An import, like pandas', though it would otherwise wait for the first frame.
if (task === "frame") danfo();
console.log(JSON.stringify(timed(TASKS[task])));
