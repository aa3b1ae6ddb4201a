/** One timed read in a process of its own, so that its peak memory is its own too. */
import { readFileSync } from "node:fs";
import { filterRows, readCsvLines } from "climate-lab";
import { parse } from "csv-parse/sync";
import { timed } from "./measure";

const [task, path] = process.argv.slice(2);
const TASKS: Record<string, () => unknown> = {
  bare: () => parse(readFileSync(path)),
  read: () => readCsvLines(path),
  filter: () => filterRows(readCsvLines(path), "year", "less_than", 2002),
};
console.log(JSON.stringify(timed(TASKS[task])));
