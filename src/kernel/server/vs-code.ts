/** What VS Code needs that JupyterLab does not. */
import type { Figure } from "../../charts/figure";
import { outlinesOf } from "../../display/outlines";
import { cellOf } from "./cell-comms";
import type { Message } from "./wire";

/**
 * VS Code clears a cell as it sends it, and forgets the cell's display ids when the clearing is
 * done. Controls that are shown sooner than this could never update their output.
 */
export const CLEARING_MS = 500;

/** Its own copy of Plotly draws the charts, and says nothing if it cannot get an outline. */
export const MAP_NOTE =
  "VS Code gets the outlines of maps from the internet. If a map is blank, connect, or open the notebook in JupyterLab.\n";

export function isFromVsCode(request: Message): boolean {
  return cellOf(request)?.startsWith("vscode-notebook-cell:") ?? false;
}

export function showsMap(content: { data?: Record<string, unknown> }): boolean {
  const figure = content.data?.["application/vnd.plotly.v1+json"] as Figure | undefined;
  return Array.isArray(figure?.data) && outlinesOf(figure).length > 0;
}
