import { readFileSync } from "node:fs";
import type { Figure } from "../charts/figure";
import { outlinesOf } from "../display/outlines";
import { plotlyFiles } from "../display/plotly-files";

export function scriptTag(script: string): string {
  return `<script>${script.replaceAll("</script", "<\\/script")}</script>`;
}

/** Puts maps' outlines where Plotly looks before it would fetch them. */
export function outlinesScript(names: Iterable<string>): string {
  const files = plotlyFiles();
  const outlines = [...new Set(names)]
    .filter((name) => files.has(`${name}.json`))
    .map((name) => `"${name}":${readFileSync(files.get(`${name}.json`)!, "utf8")}`);
  return `window.PlotlyGeoAssets={topojson:{${outlines.join()}}};\n`;
}

/** What a report's charts need, once for all of them, so that the one file opens offline. */
export function plotlyScript(figures: readonly Figure[]): string {
  const plotly = readFileSync(plotlyFiles().get("plotly.js")!, "utf8");
  return scriptTag(outlinesScript(figures.flatMap(outlinesOf)) + plotly);
}
