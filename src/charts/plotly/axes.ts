import { checkNumber, checkObject, quote } from "../../common/check";
import type { PlotlyObject } from "../figure";
import { plain } from "./text";
import { INK, MUTED, PAPER } from "../core/colors";

/** Plotly would write 20,000 as 20k, which reads badly beside "million tonnes". Only billions are cut short. */
const IN_FULL = { separatethousands: true, exponentformat: "B", minexponent: 9 };

/** The lowest and the highest of the numbers among `values`. Spreading a long array would overflow the stack. */
export function extent(values: Iterable<unknown>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value !== "number") continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

export function axis(label: string, more: PlotlyObject = {}): PlotlyObject {
  return { title: { text: plain(label) }, exponentformat: "none", ...more };
}

/** An axis of years or the like. Left alone, Plotly puts 2000.5 between 2000 and 2001. */
export function stepAxis(label: string, values: readonly unknown[]): PlotlyObject {
  const [low, high] = extent(values);
  const isFewWhole = high - low <= 5 && values.every((value) => Number.isInteger(value ?? 0));
  return axis(label, { showgrid: false, zeroline: false, ...(isFewWhole && { dtick: 1 }) });
}

export function valueAxis(label: string): PlotlyObject {
  return axis(label, IN_FULL);
}

/** A logarithmic axis, with a tick for each power of ten, and between them if `values` span few. */
export function logAxis(label: string, values: Iterable<unknown>): PlotlyObject {
  const [low, high] = extent(values);
  const dtick = high / low > 300 ? 1 : high / low > 5 ? "D2" : undefined;
  return axis(label, { type: "log", dtick, minorloglabels: "complete", tickformat: ",~r" });
}

/** An axis with a line for each name. By position, so that two rows of one name are not stacked. */
export function namesAxis(names: readonly unknown[], label = ""): PlotlyObject {
  return axis(label, {
    tickvals: names.map((_, i) => i),
    ticktext: names.map(plain),
    range: [names.length - 0.4, -0.6],
    zeroline: false,
    showgrid: false,
  });
}

export function colorBar(label: string): PlotlyObject {
  const title = { text: plain(label), side: "right", font: { size: 12 } };
  return { title, thickness: 14, outlinewidth: 0, ...IN_FULL };
}

/** Dashed levels across a chart, each with its label on it. `limits` gives each one's value by its label. */
export function limitLines(
  limits: Readonly<Record<string, number>> = {},
  log = false,
): { shapes: PlotlyObject[]; annotations: PlotlyObject[] } {
  checkObject("limits", limits, 'an object with a value for each label, such as { "2 °C": 2 }');
  const levels = Object.entries(limits);
  for (const [label, y] of levels) checkNumber(`The limit ${quote(label)}`, y);
  // Clear of the axis, where the tick "2" and the label "2 °C" would read as one number.
  const start = 0.03;
  const across = { xref: "x domain", yref: "y" };
  return {
    shapes: levels.map(([, y]) => ({
      ...across,
      type: "line",
      x0: start,
      x1: 1,
      y0: y,
      y1: y,
      line: { color: MUTED, width: 1, dash: "dash" },
    })),
    annotations: levels.map(([label, y]) => ({
      ...across,
      text: plain(label),
      // From the very start of the line, where a dash before it would read as a minus sign.
      x: start,
      xanchor: "left",
      // On a log axis Plotly places shapes by value, but annotations by exponent.
      y: log ? Math.log10(y) : y,
      yanchor: "middle",
      showarrow: false,
      bgcolor: PAPER,
      borderpad: 1,
      font: { size: 12, color: INK },
    })),
  };
}
