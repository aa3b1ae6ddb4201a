/** Chooses how a value is shown. It tests with `in`, because reading a key would add it to an autohierarchy. */
import { isFigure } from "../charts/plotly/types";
import type { Projection } from "../earth/projection";
import { isRowNode } from "../emissions/row-list";
import { isScenarioRun } from "../simulator/run-scenario";
import { isDanfo } from "../frames/frame";
import { chartBundle } from "./chart";
import type { Bundle } from "./html";
import { playerBundle } from "./player";
import { isSource, sourceBundle } from "./sentences";
import { tableBundle, tableOfFrame, tableOfRows } from "./table";
import { textOf } from "./text-of";

/** The convention among JavaScript kernels for a value that shows itself. */
const SELF_DISPLAY = Symbol.for("Jupyter.display");

function richBundle(value: object, maxRows?: number): Bundle | undefined {
  const own: unknown = Reflect.get(value, SELF_DISPLAY);
  if (typeof own === "function") return own.call(value) as Bundle;
  if (isDanfo(value)) return tableBundle(tableOfFrame(value), maxRows);
  if (isRowNode(value)) return tableBundle(tableOfRows(value), maxRows);
  if (isFigure(value)) return chartBundle(value);
  if (isScenarioRun(value)) return playerBundle(value);
  if (isSource(value)) return sourceBundle(value);
  if ("meanWarming" in value && "limits" in value) {
    const limits = tableOfFrame((value as Projection).limits);
    return tableBundle({ ...limits, missingMeans: "a limit that is not crossed by 2100" });
  }
  return undefined;
}

export function bundleOf(value: unknown, maxRows?: number): Bundle {
  const rich = typeof value === "object" && value !== null ? richBundle(value, maxRows) : undefined;
  return rich ?? { "text/plain": typeof value === "string" ? value : textOf(value) };
}
