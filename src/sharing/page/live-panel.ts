/** Runs in the page: one panel's inputs, and the outputs that follow them. */
import type { Bundle } from "../../display/html";
import { setValue, startOf, valueInAddress, valueOf, type Input } from "./address";
import type { Draw } from "./engine";

/** Its element's `data-state` is "starting", "drawing", "live" or "still". */
export class LivePanel {
  /** Kept apart from the inputs, because a slider cannot hold a starting value between its steps. */
  readonly values = new Map<Input, number>();
  private shown: string;
  private draw?: Draw;

  constructor(
    private readonly element: HTMLElement,
    private readonly htmlOf: (bundle: Bundle) => string,
    private readonly onSettled: () => void,
  ) {
    for (const input of element.querySelectorAll<Input>(".climate-lab-inputs [name]")) {
      this.values.set(input, startOf(input));
      input.addEventListener("input", () => this.move(input, valueOf(input)));
      this.ignoreScrolling(input);
    }
    this.shown = this.wanted();
    this.setState("starting", "Starting the controls…");
  }

  /** A control that the address does not name goes back to its start. */
  readAddress(): void {
    for (const input of this.values.keys())
      this.take(input, valueInAddress(input) ?? startOf(input));
    // Until then, the saved outputs are not those of the values shown.
    this.element.classList.toggle("climate-lab-stale", this.shown !== this.wanted());
    void this.catchUp();
  }

  start(draw: Draw): void {
    this.draw = draw;
    for (const input of this.values.keys()) input.disabled = false;
    this.setState("live", "");
    void this.catchUp();
  }

  stop(error: unknown): void {
    this.draw = undefined;
    for (const input of this.values.keys()) input.disabled = true;
    const cause = error instanceof Error ? error.message : String(error);
    this.setState("still", `These controls cannot move in this browser. ${cause}`);
  }

  /** A slider jumps to a finger at once, even one that then scrolls, which cancels its pointer. */
  private ignoreScrolling(input: Input): void {
    let before = startOf(input);
    input.addEventListener("pointerdown", () => (before = this.values.get(input)!));
    input.addEventListener("pointercancel", () => this.move(input, before));
  }

  private wanted(): string {
    return [...this.values.values()].join();
  }

  private take(input: Input, value: number): void {
    this.values.set(input, value);
    setValue(input, value);
    if (input.type === "range")
      input.nextElementSibling!.textContent = value.toFixed(Number(input.dataset.decimals));
  }

  private move(input: Input, value: number): void {
    this.take(input, value);
    void this.catchUp().then(this.onSettled);
  }

  /** Draws the latest values, and skips those that came and went meanwhile. */
  private async catchUp(): Promise<void> {
    if (!this.draw || this.element.dataset.state === "drawing") return;
    this.setState("drawing", "");
    try {
      while (this.shown !== this.wanted()) {
        this.shown = this.wanted();
        const values = [...this.values.values()];
        const { bundles } = await this.draw({ panel: this.element.dataset.panel!, values });
        this.show(bundles);
      }
      this.element.classList.remove("climate-lab-stale");
      this.setState("live", "");
    } catch (error) {
      this.element.classList.add("climate-lab-stale");
      this.stop(error);
    }
  }

  private show(bundles: Bundle[]): void {
    // Unlike innerHTML, this runs a chart's script, which takes over the plot that was in its place.
    const html = document.createRange().createContextualFragment(bundles.map(this.htmlOf).join(""));
    this.element.querySelector(".climate-lab-stage")!.replaceChildren(html);
  }

  private setState(state: string, status: string): void {
    this.element.dataset.state = state;
    this.element.querySelector("[role=status]")!.textContent = status;
  }
}
