import { reject } from "../../common/check";
import { kernelChannel, type Channel } from "../channel";
import { block, MUTED } from "../html";
import { display } from "../output";
import { show } from "../show";
import {
  describe,
  settingsOf,
  valuesOf,
  type Controls,
  type ControlValues,
  type Setting,
} from "./control";
import { addPanel } from "./open-panels";
import { buildPanel } from "./panel";
import { gather, showResult } from "./rendering";
import { Stage } from "./stage";
import { Widget, WIDGET_MIME } from "./widget";

const STAND_IN = "Run this cell in JupyterLab to move its controls.";

function showLive(channel: Channel, settings: Setting[], render: () => unknown): void {
  const { rows, controls } = buildPanel(channel, settings, redraw);
  const stage = new Stage(channel);
  const children = [...rows, stage.mirror].map(({ reference }) => reference);
  const panel = new Widget(channel, { module: "controls", name: "VBox" }, { children });
  let drawn: unknown[] | undefined;

  function redraw(): Promise<void> | undefined {
    // A value that already has another behind it is stale.
    if (controls.some(({ id }) => channel.isWaiting(id))) return undefined;
    const values = settings.map(({ value }) => value);
    if (drawn?.every((value, i) => value === values[i])) return undefined;
    drawn = values;
    const words = describe(settings);
    return gather(channel, render, (bundles) => drawn === values && stage.show(bundles, words));
  }

  const standIn = {
    [WIDGET_MIME]: panel.view,
    "text/html": block("controls", STAND_IN, `color:${MUTED};font-size:12px`),
    "text/plain": STAND_IN,
  };
  display(stage.marked(standIn, "controls"));
  addPanel(panel.id, { mark: stage.mark, channel, settings, render });
  const pending = redraw();
  if (pending) channel.hold(pending);
}

/**
 * Shows controls, and under them what `render` makes of their values, again whenever one moves.
 * A slider is `{ min, max, step, value, label }`, a list is `{ options, value, label }`, and a
 * checkbox is `true` or `false`. A record of controls is a group, and gets a row of its own.
 * `render` returns anything that `show` takes, or an array of charts, tables and text. What it
 * shows, prints or throws appears in place too. A report has the starting values' output.
 *
 * @throws If a control is not one of those, naming it.
 * @example interact({ year: { min: 1990, max: 2020 } }, ({ year }) => answer3(rows, { year }))
 */
export function interact<const C extends Controls>(
  controls: C,
  render: (values: ControlValues<C>) => unknown,
): void {
  const settings = settingsOf(controls);
  if (typeof render !== "function") reject("render", "a function of the controls' values", render);
  const renderNow = (): unknown => render(valuesOf(settings) as ControlValues<C>);

  const channel = kernelChannel();
  if (channel) return showLive(channel, settings, renderNow);
  // A script and stock tslab have no widgets.
  show(describe(settings));
  const result = renderNow();
  if (result instanceof Promise) void result.then(showResult);
  else showResult(result);
}
