import { packagePath } from "../../src/common/paths";
import { medians, sampleOf, type Comparison, type Sample, type Setting } from "./measure";

export function benchKernel({ python, emissionsFile }: Setting): Comparison[] {
  const path = JSON.stringify(emissionsFile);
  const firstTable = (argv: string[], code: string) => (): Sample =>
    sampleOf(
      python,
      "first_table.py",
      JSON.stringify([...argv, "{connection_file}"]),
      packagePath("notebooks"),
      code,
    );
  const launcher = [process.execPath, packagePath("bin", "kernel.js")];
  const cell = (table: string): string =>
    `import { loadEmissions, show, toFrame } from "climate-lab";\nconst { rows } = await loadEmissions(${path});\nshow(${table});`;

  const { frame, list, stock, ipykernel } = medians(7, {
    frame: firstTable(launcher, cell("toFrame(rows)")),
    list: firstTable(launcher, cell("rows")),
    stock: firstTable(
      [process.execPath, require.resolve("tslab/bin/tslab"), "kernel", "--config-path"],
      cell("toFrame(rows)"),
    ),
    ipykernel: firstTable(
      [python, "-m", "ipykernel_launcher", "--log-level=ERROR", "-f"],
      `import pandas\npandas.read_csv(${path})`,
    ),
  });
  const peer = { beside: "ipykernel with pandas", theirs: ipykernel.ms, unit: "ms" } as const;
  return [
    { work: "Kernel start to the first Danfo table", ours: frame.ms, target: 1.1, ...peer },
    { work: "The same, showing the row list", ours: list.ms, target: 1.1, ...peer },
    { work: "The Danfo table on stock tslab", ours: stock.ms, ...peer },
  ];
}
