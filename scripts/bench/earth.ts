import { ok } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { calibratedMembers, runEnsemble, type Member, type MemberRun } from "climate-lab";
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

export function benchEarth({ python, emissionsFile, scratch }: Setting): Comparison[] {
  const { emissions, otherForcing } = scenarioOf("ssp245").inputs;
  const drivers = { emissions: [...emissions], otherForcing: [...otherForcing] };
  const [members, tenTimes] = [repeated(MEMBERS), repeated(10 * MEMBERS)];
  const [input, results] = [join(scratch, "input.json"), join(scratch, "fair.json")];
  writeFileSync(input, JSON.stringify({ members, ...drivers }));

  const countriesOnce = (times: string) => (): Sample =>
    sampleOf(process.execPath, "countries-once.ts", emissionsFile, times);
  const warm = (some: Member[]) => (): Sample =>
    medians(5, { run: () => timed(() => runEnsemble(some, drivers)) }).run;
  const { ours, fair, many, countries, manyCountries } = medians(5, {
    ours: warm(members),
    fair: () => sampleOf(python, "fair_once.py", input, results),
    many: warm(tenTimes),
    countries: countriesOnce("1"),
    manyCountries: countriesOnce("10"),
  });
  checkAgreement(
    runEnsemble(members, drivers),
    JSON.parse(readFileSync(results, "utf8")) as MemberRun[],
  );

  return [
    {
      work: "`runEnsemble`, 841 members, 351 years",
      beside: "FaIR 2.2",
      ours: ours.ms,
      theirs: fair.ms,
      unit: "ms",
      target: 1 / 25,
    },
    {
      work: "Ten times the members",
      beside: "841 members",
      ours: many.ms,
      theirs: ours.ms,
      unit: "ms",
      target: 12,
    },
    {
      work: "`runCountries`, 193 countries, 500 members",
      beside: "that FaIR run",
      ours: countries.ms,
      theirs: fair.ms,
      unit: "ms",
      target: 1,
    },
    {
      work: "Its peak memory",
      beside: "the limit",
      ours: countries.mb,
      theirs: 500,
      unit: "MB",
      target: 1,
    },
    {
      work: "Ten times the members",
      beside: "500 members",
      ours: manyCountries.ms,
      theirs: countries.ms,
      unit: "ms",
      target: 12,
    },
  ];
}
