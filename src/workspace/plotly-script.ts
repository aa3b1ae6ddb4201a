import { readFileSync } from "node:fs";
import type { Figure } from "../charts/figure";
import { outlinesOf } from "../display/outlines";
import { plotlyFiles } from "../display/plotly-files";

/** What a report's charts need, once for all of them, so that the one file opens offline. */
export function plotlyScript(figures: readonly Figure[]): string {
  const files = plotlyFiles();
  const read = (name: string): string => readFileSync(files.get(name)!, "utf8");
  const outlines = [...new Set(figures.flatMap(outlinesOf))]
    .filter((name) => files.has(`${name}.json`))
    .map((name) => `"${name}":${read(`${name}.json`)}`);
  const script = `window.PlotlyGeoAssets={topojson:{${outlines.join()}}};\n${read("plotly.js")}`;
  return `<script>${script.replaceAll("</script", "<\\/script")}</script>`;
}
