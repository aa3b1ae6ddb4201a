import type { MapValues } from "../../grids/means/map";
import type { Cells } from "../core/marks";

/** More cells than this would be smaller than a pixel or two, and add megabytes to a notebook. */
const MAX_CELLS = 120_000;

const sine = (degrees: number): number => Math.sin((degrees * Math.PI) / 180);

/** Every `step`th edge's position, and the last one's. */
function every(step: number, edges: readonly number[]): number[] {
  return [...edges.keys()].filter((i) => i % step === 0 || i === edges.length - 1);
}

/** A grid's cells. Those of a fine grid are joined in squares of `step` by `step`, weighted by area. */
export function gridCells({ latEdges, lonEdges, values }: MapValues): [Cells, step: number] {
  const step = Math.ceil(Math.sqrt((values.length * values[0].length) / MAX_CELLS));
  const [rows, columns] = [every(step, latEdges), every(step, lonEdges)];

  function meanOf(down: number, across: number): number | null {
    let [sum, area] = [0, 0];
    for (let row = rows[down]; row < rows[down + 1]; row++) {
      const height = sine(latEdges[row + 1]) - sine(latEdges[row]);
      for (let column = columns[across]; column < columns[across + 1]; column++) {
        if (Number.isNaN(values[row][column])) continue;
        const weight = height * (lonEdges[column + 1] - lonEdges[column]);
        sum += weight * values[row][column];
        area += weight;
      }
    }
    // Files seldom hold more digits, and each one is stored in the notebook.
    return area > 0 ? Number((sum / area).toPrecision(7)) : null;
  }

  const cells: Cells = {
    type: "cells",
    x: columns.map((column) => lonEdges[column]),
    y: rows.map((row) => latEdges[row]),
    values: rows.slice(1).map((_, down) => columns.slice(1).map((_, i) => meanOf(down, i))),
  };
  return [cells, step];
}
