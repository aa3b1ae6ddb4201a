/** One output in several forms, by MIME type. Each front end picks the best that it can show. */
export type Bundle = Record<string, unknown>;

/** Colours that follow the theme: JupyterLab's, then VS Code's, then one for any other page. */
export const MUTED = "var(--jp-content-font-color2, var(--vscode-descriptionForeground, #666))";
export const BORDER = "var(--jp-border-color2, var(--vscode-panel-border, #ccc))";
export const RAISED = "var(--jp-layout-color2, var(--vscode-editorWidget-background, #eee))";
export const ERROR_BACKGROUND =
  "var(--jp-rendermime-error-background, var(--vscode-inputValidation-errorBackground, #fdd))";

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
