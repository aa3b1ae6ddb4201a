import type { EmissionsSource } from "../emissions/load-emissions";
import { block, escapeHtml, type Bundle } from "./html";

function callout(kind: string, text: string, color: string): Bundle {
  const style = `border-left:4px solid ${color};background:${color}1f;padding:8px 12px;margin:4px 0;max-width:956px;white-space:pre-wrap`;
  return { "text/html": block(kind, escapeHtml(text), style), "text/plain": text };
}

export function sentenceBundle(text: string, source?: EmissionsSource): Bundle {
  return source?.synthetic
    ? callout("answer", `On synthetic data: ${text}`, "#e69f00")
    : callout("answer", text, "#0072b2");
}

export function isSource(value: object): value is EmissionsSource {
  return "synthetic" in value && "credit" in value;
}

export function sourceBundle({ synthetic, credit, advice }: EmissionsSource): Bundle {
  if (!synthetic) return callout("source", `Data: ${credit}.`, "#009e73");
  return callout(
    "banner",
    `⚠ This notebook is running on synthetic data. The values are made up, so no result below is real.\n${advice}`,
    "#d55e00",
  );
}
