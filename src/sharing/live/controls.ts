/** Controls as plain data, which can go from a kernel to a page, and from a page to its worker. */
import { valueInWords, type Setting } from "../../display/controls/control";
import type { LivePanel } from "../../display/controls/open-panels";
import { gather } from "../../display/controls/rendering";
import type { Bundle } from "../../display/html";

/**
 * Every control is a range of numbers: a list's are the positions of its options, and a checkbox's
 * are 0 and 1.
 */
export interface PlainControl {
  kind: Setting["kind"];
  group?: string;
  name: string;
  label: string;
  start: number;
  min: number;
  max: number;
  step: number;
  decimals: number;
  /** A list's options, in words. */
  options: string[];
}

export function plainControl(setting: Setting): PlainControl {
  const { kind, group, name, label } = setting;
  const base = { kind, group, name, label, min: 0, max: 1, step: 1, decimals: 0, options: [] };
  if (setting.kind === "checkbox") return { ...base, start: Number(setting.value) };
  if (setting.kind === "choice") {
    const options = setting.options.map(valueInWords);
    const start = setting.options.indexOf(setting.value);
    return { ...base, options, max: options.length - 1, start };
  }
  const { value, min, max, step, decimals } = setting;
  return { ...base, start: value, min, max, step, decimals };
}

function setTo(setting: Setting, value: number): void {
  if (setting.kind === "checkbox") setting.value = value === 1;
  else if (setting.kind === "choice") setting.value = setting.options[value];
  else setting.value = Number(value.toFixed(setting.decimals));
}

export interface Drawing {
  bundles: Bundle[];
  /** The message of what `render` threw. It is among the bundles too. */
  error?: string;
}

/** What a panel shows with a number for each of its controls. */
export async function drawAt(panel: LivePanel, values: readonly number[]): Promise<Drawing> {
  panel.settings.forEach((setting, i) => setTo(setting, values[i]));
  const drawing: Drawing = { bundles: [] };
  function traceback(error: unknown): string[] {
    drawing.error = error instanceof Error ? error.message : String(error);
    return [String(error)];
  }
  await gather({ ...panel.channel, traceback }, panel.render, (bundles) => {
    // As Jupyter would get them. A function in one could not be sent to another thread.
    drawing.bundles = JSON.parse(JSON.stringify(bundles)) as Bundle[];
  });
  return drawing;
}
