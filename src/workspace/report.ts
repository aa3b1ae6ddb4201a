import { readFileSync } from "node:fs";
import type { Figure } from "../charts/figure";
import { PLOTLY_MIME } from "../display/chart";
import { plotlyFiles } from "../display/plotly-files";

interface Notebook {
  cells: { outputs?: { data?: Record<string, unknown> }[] }[];
}

/** The names under which Plotly will look for the outlines of a figure's maps. */
function outlinesOf({ data, layout }: Figure): string[] {
  return data.flatMap((trace) => {
    if (trace.type !== "choropleth" && trace.type !== "scattergeo") return [];
    const { scope = "world", resolution = 110 } = (layout[(trace.geo as string) ?? "geo"] ??
      {}) as { scope?: string; resolution?: number };
    return `${scope.replace(" ", "-")}_${resolution}m`;
  });
}

/** Puts into a report what its charts need, once for all of them, so that the one file opens offline. */
export function withPlotly(html: string, notebookJson: string): string {
  const outputs = (JSON.parse(notebookJson) as Notebook).cells.flatMap(
    (cell) => cell.outputs ?? [],
  );
  const figures = outputs.flatMap(({ data }) => (data?.[PLOTLY_MIME] as Figure | undefined) ?? []);
  if (figures.length === 0) return html;

  const files = plotlyFiles();
  const read = (name: string): string => readFileSync(files.get(name)!, "utf8");
  const outlines = [...new Set(figures.flatMap(outlinesOf))]
    .filter((name) => files.has(`${name}.json`))
    .map((name) => `"${name}":${read(`${name}.json`)}`);
  const script = `window.PlotlyGeoAssets={topojson:{${outlines.join()}}};\n${read("plotly.js")}`;
  return html.replace(
    "</head>",
    () => `<script>${script.replaceAll("</script", "<\\/script")}</script></head>`,
  );
}
