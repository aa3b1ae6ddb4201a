import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files";

export const NOTEBOOKS = readdirSync(join(root, "notebooks")).filter((name) =>
  /^0\d-.*\.ipynb$/.test(name),
);

export const readNotebook = (path) => JSON.parse(readFileSync(path, "utf8"));

export const outputsOf = (path) => readNotebook(path).cells.flatMap((cell) => cell.outputs ?? []);

export function notebookOf(...cells) {
  return JSON.stringify({
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: { name: "tslab", display_name: "TypeScript", language: "typescript" } },
    cells: cells.map((source, i) => ({
      id: `c${i}`,
      cell_type: "code",
      source,
      metadata: {},
      outputs: [],
      execution_count: null,
    })),
  });
}

/** The bundles of the charts among these outputs. */
export const chartsIn = (outputs) =>
  outputs.map(({ data }) => data).filter((data) => data?.["application/vnd.plotly.v1+json"]);
