/** One output in several forms, by MIME type. Each front end picks the best that it can show. */
export type Bundle = Record<string, unknown>;

/** JupyterLab's colours, which follow its theme, with fallbacks for other pages. */
export const MUTED = "var(--jp-content-font-color2, #666)";
export const BORDER = "var(--jp-border-color2, #ccc)";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A block in which MathJax leaves dollar signs alone. */
export function block(kind: string, content: string, style = ""): string {
  return `<div class="climate-lab-${kind} mathjax_ignore tex2jax_ignore" style="${style}">${content}</div>`;
}

/**
 * A script that calls `run` in the browser, with the element that holds the script and a copy of
 * `input`, and then the `helpers`. These functions travel as text, so each can use nothing from
 * outside its own body.
 */
export function callInPage<Input, Helpers extends ((...args: never[]) => unknown)[]>(
  run: (holder: HTMLElement, input: Input, ...helpers: Helpers) => unknown,
  input: Input,
  ...helpers: Helpers
): string {
  // With "<" escaped, no text in the input can end the script.
  const json = JSON.stringify(JSON.stringify(input)).replaceAll("<", "\\u003c");
  const args = ["document.currentScript.parentElement", `JSON.parse(${json})`, ...helpers];
  return `<script>(${run.toString()})(${args.join(", ")})</script>`;
}
