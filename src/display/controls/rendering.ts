/** Runs a user's `render`, and gathers all that it shows, prints, returns or throws, in order. */
import { stripVTControlCharacters } from "node:util";
import { bundleOf } from "../bundle-of";
import type { Channel } from "../channel";
import { withCollector, type Piece } from "../collect";
import { block, ERROR_BACKGROUND, escapeHtml, type Bundle } from "../html";
import { show } from "../show";

function textBundle(kind: string, coloured: string, style = ""): Bundle {
  const text = stripVTControlCharacters(coloured).trimEnd();
  const pre = `<pre style="margin:0;background:none">${escapeHtml(text)}</pre>`;
  return { "text/html": block(kind, pre, style), "text/plain": text };
}

function toBundle(piece: Piece): Bundle {
  if (typeof piece === "string") return textBundle("text", piece);
  const isText = Object.keys(piece).join() === "text/plain";
  return isText ? textBundle("text", String(piece["text/plain"])) : piece;
}

/** An array with a chart or a table in it is several things to show. Any other is one value. */
export function showResult(result: unknown): void {
  const isRich = (value: unknown): boolean => "text/html" in bundleOf(value);
  const values: unknown[] = Array.isArray(result) && result.some(isRich) ? result : [result];
  for (const value of values) if (value !== undefined) show(value);
}

/** Calls `done` before it returns, unless `render` gives a promise: then it gives one too. */
export function gather(
  channel: Channel,
  render: () => unknown,
  done: (bundles: Bundle[]) => void,
): Promise<void> | undefined {
  const pieces: Piece[] = [];
  let isOpen = true;

  function collector(piece: Piece): boolean {
    if (!isOpen) return false;
    const last = pieces.at(-1);
    if (typeof piece === "string" && typeof last === "string") pieces.splice(-1, 1, last + piece);
    else pieces.push(piece);
    return true;
  }
  function fail(error: unknown): void {
    const style = `background:${ERROR_BACKGROUND};padding:6px 8px`;
    pieces.push(textBundle("error", channel.traceback(error).join("\n"), style));
  }
  function finish(): undefined {
    isOpen = false;
    done(pieces.map(toBundle));
    return undefined;
  }

  const pending = withCollector(collector, () => {
    try {
      const result = render();
      if (result instanceof Promise) return result.then(showResult).catch(fail);
      showResult(result);
    } catch (error) {
      fail(error);
    }
    return undefined;
  });
  return pending ? pending.then(finish) : finish();
}
