/** Naming lines at their right ends, which is easier to read than a legend. */
import type { Panel } from "../core/chart";
import { extent } from "../core/extent";
import { valuesOf } from "../core/marks";
import { linesOf, plain, wrapped } from "./text";
import type { Drawing } from "./types";

/** Pixels. `AROUND` is the part of a panel's height that its values do not span. */
const [LINE, CHARACTER, AROUND] = [16, 7.5, 80];
const MAX_CHARACTERS = 14;

/** The middles of boxes of these heights, as near to `wanted` (ascending) as they can be without overlapping. */
function spreadOut(wanted: readonly number[], heights: readonly number[]): number[] {
  // Boxes that touch move as one pile, whose foot is the mean of where each would like it.
  const piles: { first: number; count: number; footSum: number; height: number }[] = [];
  wanted.forEach((middle, i) => {
    let pile = { first: i, count: 1, footSum: middle - heights[i] / 2, height: heights[i] };
    for (let under = piles.at(-1); under; under = piles.at(-1)) {
      if (under.footSum / under.count + under.height <= pile.footSum / pile.count) break;
      piles.pop();
      pile = {
        first: under.first,
        count: under.count + pile.count,
        footSum: under.footSum + pile.footSum - pile.count * under.height,
        height: under.height + pile.height,
      };
    }
    piles.push(pile);
  });
  return piles.flatMap(({ first, count, footSum }) => {
    let top = footSum / count;
    return heights.slice(first, first + count).map((height) => (top += height) - height / 2);
  });
}

export function endLabels({ marks, height = 0 }: Panel): Drawing {
  const all = marks.filter((mark) => mark.type === "line");
  const [low, high] = extent(all.flatMap(valuesOf));
  const ends = all
    .filter(({ look }) => look !== "dots")
    .map(({ name, color, y }) => ({ name, color, y: y.at(-1)! }))
    .sort((a, b) => a.y - b.y);
  const texts = ends.map(({ name }) => linesOf(name, MAX_CHARACTERS));
  const wanted = ends.map(({ y }) => (y * (height - AROUND)) / (high - low || 1));
  const heights = texts.map(({ length }) => length * LINE);
  const placed = spreadOut(wanted, heights);
  const indent = 6 + 6 * marks.filter(({ type }) => type === "lastRange").length;
  const longest = Math.max(...texts.flat().map(({ length }) => length));
  return {
    annotations: ends.map(({ name, y, color }, i) => ({
      name: plain(name),
      text: wrapped(name, MAX_CHARACTERS),
      xref: "paper",
      x: 1,
      xanchor: "left",
      xshift: indent,
      y,
      yshift: placed[i] - wanted[i],
      align: "left",
      showarrow: false,
      font: { color, size: 12, weight: "bold" },
    })),
    margin: { r: indent + 12 + CHARACTER * Math.min(longest, 2 * MAX_CHARACTERS) },
  };
}
