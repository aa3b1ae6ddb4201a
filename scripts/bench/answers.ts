import { deepStrictEqual } from "node:assert";
import { packagePath } from "../../src/common/paths";
import { here, medians, output, timed, type Comparison, type Setting } from "./measure";

export function benchAnswers({ python, emissionsFile }: Setting): Comparison[] {
  const runOurs = (): string =>
    output(process.execPath, [
      packagePath("bin", "climate-lab.js"),
      "answers",
      emissionsFile,
      "--json",
    ]);
  const runPandas = (): string => output(python, [here("answers.py"), emissionsFile]);
  const read = (json: string): unknown =>
    JSON.parse(json, (key, value: unknown) =>
      key === "source" ? undefined : typeof value === "number" ? value.toPrecision(12) : value,
    );
  deepStrictEqual(read(runOurs()), read(runPandas()));

  const { ours, pandas } = medians(15, {
    ours: () => timed(runOurs),
    pandas: () => timed(runPandas),
  });
  return [
    {
      work: "`climate-lab answers`, whole process",
      beside: "pandas",
      ours: ours.ms,
      theirs: pandas.ms,
      unit: "ms",
      target: 0.5,
    },
  ];
}
