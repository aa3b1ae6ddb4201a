/** The kernel's side of one of Jupyter's stock widgets, by version 2.1 of the widget protocol. */
import { randomUUID } from "node:crypto";
import type { Channel } from "../channel";

export const WIDGET_MIME = "application/vnd.jupyter.widget-view+json";

type State = Record<string, unknown>;

/** The page's modules, and the versions of them whose attributes are used here. */
const VERSIONS = { base: "2.0.0", controls: "2.0.0", output: "1.0.0" };

interface Kind {
  module: keyof typeof VERSIONS;
  name: string;
}

function identityOf({ module, name }: Kind): State {
  const view: Kind = name.endsWith("Style") ? { module: "base", name: "Style" } : { module, name };
  return {
    _model_module: `@jupyter-widgets/${module}`,
    _model_module_version: VERSIONS[module],
    _model_name: `${name}Model`,
    _view_module: `@jupyter-widgets/${view.module}`,
    _view_module_version: VERSIONS[view.module],
    _view_name: `${view.name}View`,
  };
}

export class Widget {
  readonly id = randomUUID();
  /** Called for every message from the page, with what the user changed, if anything. */
  onMessage?: (changes: State) => void | Promise<void>;
  /** Called when a reloaded or second page asks for the widget. It gives changes to the state. */
  onNewPage?: () => State;
  private readonly state: State;

  constructor(
    private readonly channel: Channel,
    kind: Kind,
    state: State,
  ) {
    this.state = { ...identityOf(kind), ...state };
    const target = "jupyter.widget";
    channel.comms.set(this.id, { target, onMessage: (data) => this.receive(data) });
    const data = { state: this.state, buffer_paths: [] };
    channel.publish(
      "comm_open",
      { comm_id: this.id, target_name: target, data },
      { version: "2.1.0" },
    );
  }

  /** How another widget's state names this one. */
  get reference(): string {
    return `IPY_MODEL_${this.id}`;
  }

  /** What an output holds under `WIDGET_MIME` to show this widget. */
  get view(): object {
    return { model_id: this.id, version_major: 2, version_minor: 0 };
  }

  set(changes: State): void {
    Object.assign(this.state, changes);
    this.send("update", changes);
  }

  private send(method: string, state: State): void {
    this.channel.publish("comm_msg", {
      comm_id: this.id,
      data: { method, state, buffer_paths: [] },
    });
  }

  private async receive(data: unknown): Promise<void> {
    const { method, state = {} } = (data ?? {}) as { method?: string; state?: State };
    if (method === "request_state") {
      // The page builds the widget from the first message that it gets, so that must be whole.
      this.set({ ...this.state, ...this.onNewPage?.() });
    } else if (method === "update") {
      Object.assign(this.state, state);
      // Other pages on this kernel follow by the echo.
      this.send("echo_update", state);
    }
    await this.onMessage?.(state);
  }
}
