/** The scripts in a page's head. */
import { gzipSync } from "node:zlib";
import type { Figure } from "../../charts/figure";
import { PLOTLY_MIME } from "../../display/chart";
import { outlinesOf } from "../../display/outlines";
import { outlinesScript, scriptTag } from "../../workspace/plotly-script";
import { bundleOwn } from "../bundle";
import type { Plan } from "../plan-program";
import type { PageData } from "./main";
import { partialPlotly } from "./partial-plotly";

/** What the page's charts need of Plotly. */
export class ChartNeeds {
  readonly kinds = new Set<unknown>();
  readonly outlines = new Set<string>();

  add(figure?: Figure): void {
    if (!figure) return;
    for (const trace of figure.data) this.kinds.add(trace.type);
    // A figure with no trace still needs the library.
    this.kinds.add("scatter");
    for (const name of outlinesOf(figure)) this.outlines.add(name);
  }
}

async function startScript({ runtime, program }: Plan, kinds: string[]): Promise<string> {
  const worker = `${runtime}.serve(JSON.parse(${JSON.stringify(JSON.stringify(program))}));`;
  const packed = gzipSync(worker, { level: 9 }).toString("base64");
  const data: PageData = { packed, kinds, figureType: PLOTLY_MIME };
  return `${await bundleOwn("page/main.js")}.startPage(${JSON.stringify(data)});`;
}

/**
 * Settings that were not tried may give other kinds of chart. So Plotly also keeps each kind that is
 * named, in quotes, in the code that could make one.
 */
export async function headScripts(needs: ChartNeeds, plan?: Plan): Promise<string> {
  const code = plan?.chartCode ?? "";
  const isWanted = (kind: string): boolean =>
    needs.kinds.has(kind) || new RegExp(`["'\`]${kind}["'\`]`).test(code);
  const plotly = needs.kinds.size > 0 ? await partialPlotly(isWanted) : undefined;
  const scripts = [
    // First, so that the cells run while the rest of the page is read.
    ...(plan ? [await startScript(plan, plotly?.kinds ?? [])] : []),
    ...(plotly ? [outlinesScript(needs.outlines) + plotly.script] : []),
  ];
  return scripts.map(scriptTag).join("");
}
