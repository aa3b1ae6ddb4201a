/**
 * The outputs under a panel of controls. They are ordinary outputs, replaced by their display ids,
 * so that they are saved, exported and printed like any other. A reloaded page has forgotten those
 * ids, so there they are hidden, and an Output widget shows the same.
 */
import { AsyncResource } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import type { Figure } from "../../charts/figure";
import type { Channel } from "../channel";
import { chartBundle, PLOTLY_MIME } from "../chart";
import { block, escapeHtml, MUTED, type Bundle } from "../html";
import { Output } from "../output";
import { Widget } from "./widget";

const EMPTY = { "text/html": "", "text/plain": "" };
const SMALL = `color:${MUTED};font-size:12px`;
const RELOADED =
  "The page was reloaded. Run this cell again before you save or export, or they keep its earlier output.";

export class Stage {
  /** Goes under the controls. It also holds the style that hides what a live page does not need. */
  readonly mirror: Widget;
  readonly mark = `climate-lab-${randomUUID()}`;
  private readonly outputs: Output[] = [];
  private readonly caption = new Output();
  private shown: Bundle[] = [];
  private isReloaded = false;
  /** Under the cell that made the stage: an output sent in reply to a slider would have no place. */
  private readonly addOutput = AsyncResource.bind((bundle: Bundle) => {
    this.outputs.push(new Output());
    this.outputs.at(-1)!.show(bundle);
  });

  constructor(channel: Channel) {
    this.mirror = new Widget(channel, { module: "output", name: "Output" }, this.mirrorState());
    this.mirror.onNewPage = () => {
      this.isReloaded = true;
      return this.mirrorState();
    };
  }

  /** `settings` is the controls' values in words, which only a reader without the controls sees. */
  show(bundles: Bundle[], settings: string): void {
    const html = block("settings", escapeHtml(settings), SMALL);
    const caption = this.marked({ "text/html": html, "text/plain": settings }, "settings");
    // It stands first, but is updated last, so that the page gets to the charts sooner.
    const isFirst = this.outputs.length === 0;
    if (isFirst) this.caption.show(caption);

    // At least one, so that an error later on has a place before the cell's next output.
    const count = Math.max(1, bundles.length, this.outputs.length);
    for (let i = 0; i < count; i++) {
      const bundle = bundles[i]
        ? this.marked(this.keyed(bundles[i], `${i}`), "output")
        : this.marked(EMPTY, "empty");
      if (i < this.outputs.length) this.outputs[i].show(bundle);
      else this.addOutput(bundle);
    }
    if (!isFirst) this.caption.show(caption);
    this.shown = bundles;
    if (this.isReloaded) this.mirror.set(this.mirrorState());
  }

  /** A chart with a key takes over the plot of the last one with that key, and so does not flicker. */
  private keyed(bundle: Bundle, place: string): Bundle {
    const figure = bundle[PLOTLY_MIME] as Figure | undefined;
    return figure ? chartBundle(figure, `${this.mark}-${place}`) : bundle;
  }

  /** The bundle with a class by which a page can find it. */
  marked(bundle: Bundle, part: string): Bundle {
    const html = bundle["text/html"];
    if (typeof html !== "string") return bundle;
    return { ...bundle, "text/html": `${html}<span class="${this.mark}-${part}"></span>` };
  }

  private mirrorState(): { outputs: object[] } {
    const hidden = ["settings", "empty", ...(this.isReloaded ? ["output"] : [])];
    const marks = hidden.map((part) => `.${this.mark}-${part}`).join();
    const style = `<style class="${this.mark}-empty">.jp-Cell-outputArea > :has(${marks}):not(:has(.jupyter-widgets)), .jupyter-widgets .jp-OutputArea-child:has(${marks}) { display: none }</style>`;
    const copies = this.isReloaded ? this.shown.map((one, i) => this.keyed(one, `copy-${i}`)) : [];
    const note = this.isReloaded ? [{ "text/html": block("reloaded", RELOADED, SMALL) }] : [];
    const outputs = [{ "text/html": style }, ...copies, ...note].map((data) => ({
      output_type: "display_data",
      data,
      metadata: {},
    }));
    return { outputs };
  }
}
