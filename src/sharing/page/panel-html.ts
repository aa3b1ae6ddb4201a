/** Controls as native inputs, above what they showed in the kernel. */
import { rowsOf } from "../../display/controls/control";
import { escapeHtml } from "../../display/html";
import type { Cell } from "../../workspace/notebook-file";
import type { PlainControl } from "../live/controls";
import { htmlIn, type Panel } from "../run-in-kernel";
import { htmlOf } from "./html-of";

/** Shown until the page's script takes over, and so for good in a preview that runs none. */
const NO_SCRIPT = "To move these controls, open this page in a web browser.";

function inputOf(control: PlainControl, key: string): string {
  const { kind, group, label, start, min, max, step, decimals, options } = control;
  const spoken = group === undefined ? label : `${group}: ${label}`;
  // Without autocomplete="off", a reloaded page would get back values that its outputs do not show.
  const shared = `name="${escapeHtml(key)}" aria-label="${escapeHtml(spoken)}" data-start="${start}" autocomplete="off" disabled`;
  if (kind === "checkbox") return `<input type="checkbox" ${shared}${start ? " checked" : ""}>`;
  if (kind === "choice") {
    const entries = options.map(
      (text, i) => `<option${i === start ? " selected" : ""}>${escapeHtml(text)}</option>`,
    );
    return `<select ${shared}>${entries.join("")}</select>`;
  }
  const range = `min="${min}" max="${max}" step="${step}" value="${start}" data-decimals="${decimals}"`;
  return `<input type="range" ${range} ${shared}><b aria-hidden="true">${start.toFixed(decimals)}</b>`;
}

/** `taken` has the names in the address so far. A name that comes again gets a number. */
function keyOf({ group, name }: PlainControl, taken: Set<string>): string {
  const plain = group === undefined ? name : `${group}.${name}`;
  let key = plain;
  for (let n = 2; taken.has(key); n++) key = `${plain}-${n}`;
  taken.add(key);
  return key;
}

function controlsHtml(controls: readonly PlainControl[], taken: Set<string>): string {
  const html = rowsOf(controls).map((row) => {
    const labels = row.map(
      (control) =>
        `<label><span>${escapeHtml(control.label)}</span>${inputOf(control, keyOf(control, taken))}</label>`,
    );
    const [{ group }] = row;
    if (group === undefined) return `<div>${labels.join("")}</div>`;
    const name = escapeHtml(group);
    return `<div role="group" aria-label="${name}"><strong>${name}</strong>${labels.join("")}</div>`;
  });
  return html.join("");
}

/** Replaces a panel's outputs in its cell by one. With `whyStill`, its controls stay still. */
export function placePanel(cell: Cell, panel: Panel, taken: Set<string>, whyStill?: string): void {
  const outputs = cell.outputs!;
  const partsOf = (part: string): typeof outputs =>
    outputs.filter((output) => htmlIn(output).includes(`${panel.mark}-${part}`));
  const [first] = partsOf("controls");
  const own = partsOf("");
  const shown = partsOf("output").map(({ data }) => htmlOf(data!));

  const live = whyStill === undefined;
  const html = `<section class="climate-lab-panel" data-panel="${panel.id}" data-state="${live ? "starting" : "still"}">
<div class="climate-lab-inputs">${controlsHtml(panel.controls, taken)}</div>
<p role="status">${escapeHtml(whyStill ?? NO_SCRIPT)}</p>
<div class="climate-lab-stage">${shown.join("")}</div>
</section>`;
  first.data = { "text/html": html };
  cell.outputs = outputs.filter((output) => output === first || !own.includes(output));
}
