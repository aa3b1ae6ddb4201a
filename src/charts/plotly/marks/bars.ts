import { formatAmount } from "../../../common/format-number";
import type { Panel } from "../../core/chart";
import { MUTED, PAPER } from "../../core/colors";
import type { Bars, Histogram, Spread } from "../../core/marks";
import { plain } from "../text";
import type { Drawing, PlotlyObject } from "../types";

/** A note in place of a value that cannot be drawn. */
function standIn(y: number, value: number | null): PlotlyObject {
  const text = value === null ? "no data" : `${formatAmount(value)}, which a log scale cannot show`;
  const font = { color: MUTED };
  return { text, font, xref: "paper", x: 0, xanchor: "left", y, showarrow: false };
}

/** On a log axis they are dots, because a bar's length would mean nothing there. */
export function bars(mark: Bars, { x, y, marks }: Panel): Drawing {
  const { label, values, colors } = mark;
  // Plotly sets bars side by side in 0.8 of a row. Dots and notes are moved to the same places.
  const offset = (0.8 * (marks.indexOf(mark) + 0.5)) / marks.length - 0.4;
  const log = x?.type === "log";
  const drawn = values.map((value) => (log && value !== null && value <= 0 ? null : value));
  const trace = {
    ...(log
      ? { type: "scatter", mode: "markers+text", textposition: "middle right" }
      : { type: "bar", orientation: "h", textposition: "outside" }),
    x: drawn,
    y: values.map((_, row) => (log ? row + offset : row)),
    text: drawn.map((value) => (value === null ? "" : ` ${formatAmount(value)}`)),
    hovertext: y?.values?.map(plain),
    hovertemplate: `%{hovertext}: %{x:,.6~r}${label === undefined ? "<extra></extra>" : ""}`,
    marker: { color: colors, ...(log && { size: 13 }) },
    cliponaxis: false,
    ...(label === undefined ? { showlegend: false } : { name: plain(label) }),
  };
  const annotations = values.flatMap((one, row) =>
    drawn[row] === null ? standIn(row + offset, one) : [],
  );
  return { data: [trace], annotations, margin: { r: 72 } };
}

export function histogram(mark: Histogram, { legend }: Panel): Drawing {
  const { name, color, values, bins, isOverlaid } = mark;
  const trace = {
    type: "histogram",
    name: plain(name),
    x: values,
    xbins: bins,
    ...(isOverlaid && { opacity: 0.6 }),
    marker: { color, line: { color: PAPER, width: 0.5 } },
    hovertemplate: `%{x}: %{y:,}${legend ? "" : "<extra></extra>"}`,
  };
  return { data: [trace], layout: { barmode: isOverlaid ? "overlay" : "stack" } };
}

export function spread({ label, color, values }: Spread): Drawing {
  const look = { line: { color, width: 1.5 }, marker: { color, size: 4 }, showlegend: false };
  const trace = { type: "box", name: plain(label), y: values, yhoverformat: ",.5~r", ...look };
  return { data: [trace] };
}
