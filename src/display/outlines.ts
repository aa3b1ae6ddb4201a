import type { Figure } from "../charts/figure";

/** The names under which Plotly will look for the outlines of a figure's maps. */
export function outlinesOf({ data = [], layout = {} }: Partial<Figure>): string[] {
  return data.flatMap((trace) => {
    if (trace.type !== "choropleth" && trace.type !== "scattergeo") return [];
    const { scope = "world", resolution = 110 } = (layout[(trace.geo as string) ?? "geo"] ??
      {}) as { scope?: string; resolution?: number };
    return `${scope.replace(" ", "-")}_${resolution}m`;
  });
}
