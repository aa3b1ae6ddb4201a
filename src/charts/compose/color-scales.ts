import type { Panel } from "../core/chart";
import { extent } from "../core/extent";

/** A shared scale cannot give each panel's period, so the panel's name does. */
function nameWithPeriod({ name = "", color }: Panel): string {
  const period = color?.period ?? "";
  return name.includes(period) ? name : [name, period].filter(Boolean).join(", ");
}

/** The panels on one colour scale that covers them all, if they show the same quantity. */
export function withOneColorScale(panels: readonly Panel[]): Panel[] | undefined {
  const scales = panels.flatMap(({ color }) => color ?? []);
  const quantity = scales.at(0)?.quantity;
  const range = extent(scales.flatMap(({ range }) => range ?? []));
  const canShare = scales.every(
    (scale) =>
      scale.quantity === quantity &&
      String(scale.colors) === String(scales[0].colors) &&
      (!scale.isCut || scale.range?.[1] === range[1]),
  );
  if (quantity === undefined || !canShare) return undefined;
  const isCut = scales.some((scale) => scale.isCut);
  const color = { ...scales[0], label: quantity, range, isCut };
  return panels.map((panel) =>
    panel.color ? { ...panel, name: nameWithPeriod(panel), color } : panel,
  );
}
