import { checkNumber, checkObject } from "../../common/check";
import { figure, type Figure } from "../figure";
import {
  baseLayout,
  checkChartOptions,
  credited,
  type ChartOptions,
  type ColorOptions,
} from "../core/options";
import { plain } from "../plotly/text";
import { COLORS, PAPER } from "../core/colors";

export interface TreemapOptions extends ChartOptions, ColorOptions {
  /** Shown after each number. */
  unit?: string;
}

interface Box {
  id: string;
  parent: string;
  label: string;
  value: number;
}

function boxesOf(level: object, path: string[]): Box[] {
  return Object.entries(level).flatMap(([label, content]: [string, unknown]) => {
    const here = [...path, label];
    const box = {
      id: JSON.stringify(here),
      parent: path.length > 0 ? JSON.stringify(path) : "",
      label,
    };
    if (typeof content === "object" && content !== null)
      return [{ ...box, value: 0 }, ...boxesOf(content, here)];
    checkNumber(here.join("."), content as number, { min: 0 });
    return [{ ...box, value: content as number }];
  });
}

/**
 * Nested boxes whose areas are the numbers in a nested record, such as an `autohierarchy`.
 *
 * @throws If a leaf is not a number, 0 or more.
 * @example treemap({ Europe: { France: 267, Spain: 199 }, Asia: { Japan: 1014 } }, { unit: "Mt" })
 */
export function treemap(hierarchy: object, options: TreemapOptions = {}): Figure {
  checkObject("hierarchy", hierarchy, "a nested record of numbers");
  checkChartOptions(options, ["unit", "colors"]);
  const boxes = boxesOf(hierarchy, []);
  const template = `%{label}<br>%{value:,.5~r} ${plain(options.unit ?? "")}`;
  const trace = {
    type: "treemap",
    ids: boxes.map(({ id }) => id),
    parents: boxes.map(({ parent }) => parent),
    labels: boxes.map(({ label }) => plain(label)),
    values: boxes.map(({ value }) => value),
    marker: { line: { color: PAPER } },
    texttemplate: template,
    hovertemplate: "%{label}: %{percentRoot:.1%} of the whole<extra></extra>",
  };
  const layout = baseLayout(credited(options, hierarchy), 480);
  return figure([trace], {
    ...layout,
    margin: { ...(layout.margin as object), l: 8, r: 8, b: 8 },
    treemapcolorway: options.colors ?? COLORS,
    uniformtext: { minsize: 10, mode: "hide" },
  });
}
