import { checkNumber, checkObject } from "../../common/check";
import type { Chart } from "../core/chart";
import { COLORS } from "../core/colors";
import type { NestedBoxes } from "../core/marks";
import { checkChartOptions, headingOf, type ColorOptions } from "../core/options";

export interface TreemapOptions extends ColorOptions {
  /** Shown after each number. */
  unit?: string;
}

function boxesOf(level: object, around: string[]): NestedBoxes["boxes"] {
  return Object.entries(level).flatMap(([label, content]: [string, unknown]) => {
    const path = [...around, label];
    if (typeof content === "object" && content !== null)
      return [{ path, value: 0 }, ...boxesOf(content, path)];
    checkNumber(path.join("."), content as number, { min: 0 });
    return [{ path, value: content as number }];
  });
}

export function makeTreemap(hierarchy: object, options: TreemapOptions): Chart {
  checkObject("hierarchy", hierarchy, "a nested record of numbers");
  checkChartOptions(options, ["unit", "colors"]);
  const { unit = "", colors = COLORS } = options;
  const mark: NestedBoxes = { type: "nestedBoxes", boxes: boxesOf(hierarchy, []), unit, colors };
  return { ...headingOf(options, hierarchy), panels: [{ marks: [mark], height: 480 }] };
}
