import { kernelChannel, type Channel, type Comm } from "../channel";
import type { Setting } from "./control";

/** One call of `interact`. */
export interface LivePanel {
  /** What the class names of its outputs begin with. */
  readonly mark: string;
  readonly channel: Channel;
  readonly settings: Setting[];
  /** Calls the user's function with the settings' present values. */
  readonly render: () => unknown;
}

/** By the comm of its widget, so that a panel is freed once that is closed. */
const panels = new WeakMap<Comm, LivePanel>();

export function addPanel(widgetId: string, panel: LivePanel): void {
  panels.set(panel.channel.comms.get(widgetId)!, panel);
}

/** In the order of the calls. A shared page moves them without Jupyter's widgets. */
export function openPanels(): LivePanel[] {
  const comms = kernelChannel()?.comms.values() ?? [];
  return [...comms].flatMap((comm) => panels.get(comm) ?? []);
}
