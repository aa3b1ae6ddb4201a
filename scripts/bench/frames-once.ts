/** Times frame verbs in a process of its own. Usage: frames-once.ts first|again FILE, or each FILE TENFOLD */
import { danfo, linearFit, readFrame, type AnyFrame } from "climate-lab";
import { medians, timed, type Sample } from "./measure";

const [task, path, tenfoldPath] = process.argv.slice(2);
const CO2 = "total_co2_emissions_excluding_lucf";

/** frames_once.py does the same. */
function together(frame: AnyFrame): AnyFrame {
  const recent = frame.query(frame.column("year").ge(2000));
  const means = recent.groupby(["country"]).col([CO2]).mean();
  const joined = danfo().merge({ left: recent, right: means, on: ["country"], how: "left" });
  return joined.sortValues(CO2, { ascending: false });
}

function verbs(frame: AnyFrame): Record<string, () => unknown> {
  const [co2, country] = [frame.column(CO2), frame.column("country")];
  const numbers = frame.drop({ columns: "country" });
  const sorted = frame.sortValues(CO2);
  const groups = frame.groupby("country").col(CO2);
  const wide = frame.pivot({ index: "country", columns: "year", values: CO2 });
  return {
    query: () => sorted.query(co2.gt(1)),
    loc: () => frame.loc({ rows: sorted.index }),
    sortValues: () => frame.sortValues(["country", CO2]),
    "groupby by two keys": () => frame.groupby(["country", "year"]).col(CO2).sum(),
    "a group's median": () => groups.median(),
    "a group's cumSum": () => groups.cumSum(),
    "a group's transform": () => groups.transform("mean"),
    "a group's apply": () => groups.apply((group) => group.head(1)),
    merge: () => frame.merge(sorted, { on: ["country", "year"], how: "outer" }),
    concat: () => danfo().concat({ dfList: [frame, sorted] }),
    pivot: () => frame.pivot({ index: "country", columns: "year", values: CO2 }),
    melt: () => wide.melt({ idVars: "country" }),
    dropDuplicates: () => frame.dropDuplicates({ subset: ["country", "year"] }),
    dropNa: () => frame.dropNa(),
    fillNa: () => numbers.fillNa(0),
    addColumn: () => sorted.addColumn("again", co2),
    div: () => numbers.div(co2, { axis: 0 }),
    mean: () => numbers.mean({ axis: 1 }),
    describe: () => numbers.describe(),
    corr: () => numbers.corr(),
    rank: () => co2.rank(),
    rolling: () => co2.rolling(5).mean(),
    interpolate: () => co2.interpolate(),
    valueCounts: () => co2.valueCounts(),
    str: () => country.str.toUpperCase(),
    linearFit: () => linearFit(frame, { x: "year", y: CO2 }),
    toCSV: () => frame.toCSV(),
  };
}

/** Milliseconds. A single call can be too short to time, and can leave its garbage to the next. */
const BATCH_MS = 40;

/** A call's warm time on a frame, and on one of ten times the rows. Each batch has the same rows in all. */
function growth(small: () => unknown, large: () => unknown): number[] {
  const batch = (work: () => unknown, calls: number) => (): Sample => {
    const { ms, mb } = timed(() => {
      for (let call = 0; call < calls; call++) work();
    });
    return { ms: ms / calls, mb };
  };
  large();
  const calls = Math.ceil(BATCH_MS / timed(large).ms);
  const { once, tenfold } = medians(7, {
    once: batch(small, 10 * calls),
    tenfold: batch(large, calls),
  });
  return [once.ms, tenfold.ms];
}

const frame = readFrame(path);
if (task !== "each") {
  for (let run = 0; task === "again" && run < 3; run++) together(frame);
  console.log(JSON.stringify(timed(() => together(frame))));
} else {
  const [small, large] = [verbs(frame), verbs(readFrame(tenfoldPath))];
  const times = Object.keys(small).map((name) => [name, growth(small[name], large[name])]);
  console.log(JSON.stringify(Object.fromEntries(times)));
}
