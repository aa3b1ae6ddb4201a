import { ok } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  calibratedMembers,
  Pledge,
  readCsvLines,
  runCountries,
  runEnsemble,
  type Drivers,
  type Member,
  type MemberRun,
} from "climate-lab";
import { scenarioOf } from "../../src/earth/scenario";
import { medians, sampleOf, timed, type Comparison, type Sample, type Setting } from "./measure";

/** The size of FaIR's published calibration. */
const MEMBERS = 841;

function repeated(count: number): Member[] {
  return Array.from(
    { length: count },
    (_, i) => calibratedMembers()[i % calibratedMembers().length],
  );
}

function checkAgreement(ours: MemberRun[], fair: MemberRun[]): void {
  const worst = (key: keyof MemberRun): number =>
    Math.max(
      ...ours.map((run, m) =>
        Math.max(...run[key].map((value, year) => Math.abs(value - fair[m][key][year]))),
      ),
    );
  console.error(
    `Largest difference from FaIR: ${worst("temperature").toExponential(1)} K, ${worst("co2").toExponential(1)} ppm`,
  );
  ok(worst("temperature") < 1e-6 && worst("co2") < 1e-4, "The model does not agree with FaIR.");
}

/** The median of five calls in a row. */
const warm = (work: () => unknown) => (): Sample => medians(5, { run: () => timed(work) }).run;

function inMs(
  work: string,
  ours: Sample,
  beside: string,
  theirs: Sample,
  target?: number,
): Comparison {
  return { work, beside, ours: ours.ms, theirs: theirs.ms, unit: "ms", target };
}

/** The drivers as users write them, in plain arrays. */
const plain = (drivers: Drivers): Drivers =>
  JSON.parse(
    JSON.stringify(drivers, (_, value: unknown) =>
      value instanceof Float64Array ? [...value] : value,
    ),
  ) as Drivers;

export function benchEarth({ python, emissionsFile, scratch }: Setting): Comparison[] {
  const { inputs, drivers } = scenarioOf("ssp245");
  const co2Alone = plain({ emissions: inputs.emissions, otherForcing: inputs.otherForcing });
  // FaIR is given one series of other forcing for all members, so none of it is scaled as aerosols.
  const fourGases = plain({ ...drivers, aerosolForcing: undefined });
  const [members, tenTimes] = [repeated(MEMBERS), repeated(10 * MEMBERS)];
  const rows = readCsvLines(emissionsFile);

  const fairOnce = (name: string, given: Drivers): (() => Sample) => {
    const input = join(scratch, `${name}-input.json`);
    writeFileSync(input, JSON.stringify({ members, ...given }));
    return () => sampleOf(python, "fair_once.py", input, join(scratch, `${name}.json`));
  };
  const countriesOnce = (times: string) => (): Sample =>
    sampleOf(process.execPath, "countries-once.ts", emissionsFile, times);
  const pledge = (rate: number): Pledge => new Pledge(rate, { peakYear: 2030, cutPercent: 3 });
  const run = medians(5, {
    ours: warm(() => runEnsemble(members, co2Alone)),
    fair: fairOnce("co2Alone", co2Alone),
    gases: warm(() => runEnsemble(members, fourGases)),
    fairGases: fairOnce("fourGases", fourGases),
    many: warm(() => runEnsemble(tenTimes, co2Alone)),
    bare: warm(() => runEnsemble(calibratedMembers(), co2Alone)),
    pledges: warm(() => runCountries(rows, { default: pledge }).climate),
    countries: countriesOnce("1"),
    manyCountries: countriesOnce("10"),
  });
  for (const [name, given] of Object.entries({ co2Alone, fourGases })) {
    const fair = JSON.parse(readFileSync(join(scratch, `${name}.json`), "utf8")) as MemberRun[];
    checkAgreement(runEnsemble(members, given), fair);
  }

  const slider = sampleOf(process.execPath, "summit-once.ts", emissionsFile);

  return [
    inMs(
      "A summit slider's move to the repainted charts",
      slider,
      "the limit",
      { ms: 400, mb: 0 },
      1,
    ),
    inMs(
      "`runEnsemble`, 841 members, 351 years, CO₂ alone",
      run.ours,
      "FaIR 2.2",
      run.fair,
      1 / 25,
    ),
    inMs("The same with four gases", run.gases, "FaIR 2.2", run.fairGases, 1 / 25),
    inMs("Ten times the members, CO₂ alone", run.many, "841 members", run.ours, 12),
    inMs(
      "`runCountries` with pledges, warm",
      run.pledges,
      "`runEnsemble`, 500 members",
      run.bare,
      3,
    ),
    inMs(
      "`runCountries` with five kinds of policy, cold",
      run.countries,
      "FaIR, CO₂ alone",
      run.fair,
      1,
    ),
    {
      work: "Its peak memory",
      beside: "the limit",
      ours: run.countries.mb,
      theirs: 500,
      unit: "MB",
      target: 1,
    },
    inMs("Ten times the members", run.manyCountries, "500 members", run.countries, 12),
  ];
}
