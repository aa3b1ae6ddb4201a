/** Times parsing dates and resampling them to months. Usage: dates-once.ts FILE COLUMN */
import { readFrame, toDatetime } from "climate-lab";
import { timed } from "./measure";

const [path, column] = process.argv.slice(2);
const frame = readFrame(path).loc({ columns: [column, "value"] });

/** dates_once.py does the same. */
function monthlyMeans(): unknown {
  const dated = frame.addColumn(column, toDatetime(frame.column(column)));
  return dated.resample("MS", { on: column }).mean();
}

console.log(JSON.stringify(timed(monthlyMeans)));
