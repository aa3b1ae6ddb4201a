import type { Channel } from "../channel";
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

/** In the order of the calls. A shared page moves them without Jupyter's widgets. */
export const panelsSoFar: LivePanel[] = [];
