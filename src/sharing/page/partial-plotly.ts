/** plotly.js with only some kinds of trace. Those for 3D and for street maps are most of its size. */
import { readFileSync } from "node:fs";
import { plotlyFiles } from "../../display/plotly-files";
import { bundle } from "../bundle";

const OPENING = "var Plotly = (() => {";
const CLOSING = "return require_index();";
/** The list of traces that it registers, as in `require_bar2(),`. */
const TRACES = /(?<=Plotly\.register\(\[\s+\/\/ traces)[^/]*(?=\/\/ components)/;
const TRACE = /require_(\w+?)\d?\(\),/g;

export interface PartialPlotly {
  script: string;
  /** The kinds that it can draw. */
  kinds: string[];
}

/**
 * The published file wraps each module in a function. Once esbuild is told that wrapping has no effect,
 * it drops those that the chosen traces do not reach.
 */
export async function partialPlotly(isWanted: (kind: string) => boolean): Promise<PartialPlotly> {
  const whole = readFileSync(plotlyFiles().get("plotly.js")!, "utf8");
  const banner = whole.slice(0, whole.indexOf("*/") + 2);
  const end = whole.lastIndexOf(CLOSING);
  // Its core has the scatter trace.
  const kinds = ["scatter"];
  const modules = whole
    .slice(whole.indexOf(OPENING) + OPENING.length, end)
    .replace(/= (?=__(commonJS|esm)\(\{)/g, "= /* @__PURE__ */ ")
    .replace(TRACES, (list) =>
      list.replace(TRACE, (call, kind: string) => (isWanted(kind) && kinds.push(kind) ? call : "")),
    );
  const script = await bundle({
    stdin: { contents: `"use strict";${modules}window.Plotly = require_index();` },
    bundle: false,
    treeShaking: true,
    format: "iife",
    banner: { js: banner },
  });
  return { script, kinds };
}
