import { formatAmount } from "../../../common/format-number";
import type { Panel } from "../../core/chart";
import { MUTED, PAPER } from "../../core/colors";
import type { Bars, Histogram } from "../../core/marks";
import { plain } from "../text";
import type { Drawing, PlotlyObject } from "../types";

/** A note in place of a value that cannot be drawn. */
function standIn(y: number, value: number | null): PlotlyObject {
  const text = value === null ? "no data" : `${formatAmount(value)}, which a log scale cannot show`;
  const font = { color: MUTED };
  return { text, font, xref: "paper", x: 0, xanchor: "left", y, showarrow: false };
}

/** On a log axis they are dots, because a bar's length would mean nothing there. */
export function bars({ values, colors }: Bars, { x, y }: Panel): Drawing {
  const log = x?.type === "log";
  const drawn = values.map((value) => (log && value !== null && value <= 0 ? null : value));
  const trace = {
    ...(log
      ? { type: "scatter", mode: "markers+text", textposition: "middle right" }
      : { type: "bar", orientation: "h", textposition: "outside" }),
    x: drawn,
    y: values.map((_, row) => row),
    text: drawn.map((value) => (value === null ? "" : ` ${formatAmount(value)}`)),
    hovertext: y?.values?.map(plain),
    hovertemplate: "%{hovertext}: %{x:,.6~r}<extra></extra>",
    marker: { color: colors, ...(log && { size: 13 }) },
    cliponaxis: false,
    showlegend: false,
  };
  const annotations = values.flatMap((one, row) => (drawn[row] === null ? standIn(row, one) : []));
  return { data: [trace], annotations, margin: { r: 72 } };
}

export function histogram({ name, color, values, bins }: Histogram, { legend }: Panel): Drawing {
  const trace = {
    type: "histogram",
    name: plain(name),
    x: values,
    xbins: bins,
    marker: { color, line: { color: PAPER, width: 0.5 } },
    hovertemplate: `%{x}: %{y:,}${legend ? "" : "<extra></extra>"}`,
  };
  return { data: [trace], layout: { barmode: "stack" } };
}
