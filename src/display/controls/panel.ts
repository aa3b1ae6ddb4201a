/** Lays settings out as sliders, lists and checkboxes, and keeps their values up with the page. */
import type { Channel } from "../channel";
import { escapeHtml } from "../html";
import { rowsOf, valueInWords, type Setting } from "./control";
import { Widget } from "./widget";

/** The widget that shows a setting, and its state. */
function kindOf(setting: Setting): [name: string, state: object] {
  if (setting.kind === "checkbox") return ["Checkbox", { value: setting.value }];
  if (setting.kind === "choice") {
    const { options, value } = setting;
    return [
      "Dropdown",
      { _options_labels: options.map(valueInWords), index: options.indexOf(value) },
    ];
  }
  const { min, max, step, value, decimals } = setting;
  const state = { min, max, step, value, readout_format: decimals ? `.${decimals}f` : "d" };
  return [decimals ? "FloatSlider" : "IntSlider", { ...state, continuous_update: true }];
}

/** Takes a value from the page, if it is one that the control can have. */
function take(setting: Setting, { value, index }: Record<string, unknown>): void {
  if (setting.kind === "checkbox" && typeof value === "boolean") setting.value = value;
  if (setting.kind === "choice" && typeof index === "number" && index in setting.options)
    setting.value = setting.options[index];
  if (setting.kind === "slider" && typeof value === "number") {
    // Rounded, because the page's steps add up to the likes of 0.30000000000000004.
    const rounded = Number(value.toFixed(setting.decimals));
    setting.value = Math.min(setting.max, Math.max(setting.min, rounded));
  }
}

/** JupyterLab would read a formula between two dollar signs of a plain label. */
function labelState(label: string): object {
  if (!/[$\\]/.test(label)) return { description: label, tooltip: label };
  const text = escapeHtml(label).replace(/[$\\]/g, (char) => `&#${char.charCodeAt(0)};`);
  const description = `<span class="mathjax_ignore tex2jax_ignore">${text}</span>`;
  return { description, description_allow_html: true, tooltip: label };
}

/** A width that fits the longest of these texts, so that the controls line up. */
function widthFor(texts: string[]): number {
  return Math.min(40, Math.max(...texts.map(({ length }) => length)) + 1);
}

/** Gives a widget for each row, and the controls among them. */
export function buildPanel(
  channel: Channel,
  settings: readonly Setting[],
  onMessage: () => Promise<void> | undefined,
): { rows: Widget[]; controls: Widget[] } {
  const make = (name: string, state: object): Widget =>
    new Widget(channel, { module: name === "Layout" ? "base" : "controls", name }, { ...state });
  const labelWidth = widthFor(settings.map(({ label }) => label));
  const style = make("DescriptionStyle", { description_width: `${labelWidth}ch` }).reference;
  const layoutOf = (state: object): string => make("Layout", state).reference;
  const [least, most] = [170, 240].map((pixels) => `calc(${labelWidth}ch + ${pixels}px)`);
  const layouts = {
    alone: layoutOf({ width: most, max_width: "98%" }),
    // In a narrow window a group's controls first shrink, and then wrap under one another.
    grouped: layoutOf({ flex: `1 1 ${least}`, max_width: most }),
    group: layoutOf({ flex: "1", flex_flow: "row wrap" }),
    heading: layoutOf({ width: `${widthFor(settings.map(({ group }) => group ?? ""))}ch` }),
  };

  const controls: Widget[] = [];
  function control(setting: Setting): Widget {
    const [name, state] = kindOf(setting);
    const layout = setting.group === undefined ? layouts.alone : layouts.grouped;
    const widget = make(name, { ...state, ...labelState(setting.label), style, layout });
    widget.onMessage = (changes) => (take(setting, changes), onMessage());
    controls.push(widget);
    return widget;
  }

  const rows = rowsOf(settings).map((row) => {
    const [{ group }] = row;
    if (group === undefined) return control(row[0]);
    const value = `<b class="mathjax_ignore tex2jax_ignore">${escapeHtml(group)}</b>`;
    const children = row.map((setting) => control(setting).reference);
    const parts = [
      make("HTML", { value, layout: layouts.heading }),
      make("HBox", { children, layout: layouts.group }),
    ];
    return make("HBox", { children: parts.map(({ reference }) => reference) });
  });
  return { rows, controls };
}
