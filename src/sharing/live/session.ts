/**
 * The kernel's job in a page: it runs steps, and draws panels. The runtime loads this file as it loads
 * the rest of the library, so it meets the same `interact` as the cells.
 */
import { openChannel } from "../../display/channel";
import { openPanels, type LivePanel } from "../../display/controls/open-panels";
import { VARIABLES, type CellHooks } from "../../kernel/program";
import { hasValue, link, variables } from "../../kernel/runner/variables";
import type { Step } from "../program";
import { asNamespace, type Loader } from "../loader";
import { connectConsole } from "./console";
import { drawAt, type Drawing } from "./controls";
import { panelId } from "./panel-id";

export class Session {
  private readonly panels = new Map<string, LivePanel>();
  private readonly held: Promise<unknown>[] = [];
  private readonly cellPath = `${process.cwd()}/cell.ts`;

  constructor(private readonly loader: Loader) {
    connectConsole();
    openChannel({
      // The page already has the cells' outputs.
      publish: () => undefined,
      comms: new Map(),
      hold: (work) => void this.held.push(work),
      isWaiting: () => false,
      traceback: (error) => [String(error)],
    });
  }

  async run({ cell, js }: Step): Promise<void> {
    const before = openPanels().length;
    const scope = { [VARIABLES]: variables, exports: variables };
    await this.loader.evaluate(js, this.cellPath, this.hooks(), scope);
    await Promise.all(this.held.splice(0));
    openPanels()
      .slice(before)
      .forEach((panel, nth) => this.panels.set(panelId(cell, nth), panel));
  }

  draw(id: string, values: readonly number[]): Promise<Drawing> {
    const panel = this.panels.get(id);
    if (!panel) throw new Error("Its call of interact was not reached.");
    return drawAt(panel, values);
  }

  private hooks(): CellHooks {
    const hooks = this.loader.hooksFor(this.cellPath);
    return {
      ...hooks,
      ran: () => undefined,
      hoist(...names) {
        for (const name of names) if (!hasValue(name)) variables[name] = undefined;
      },
      async bind(id, names) {
        const loaded = (await hooks.need(id)).exports as Record<string, unknown>;
        const namespace = asNamespace(loaded);
        for (const [name, imported] of names) {
          const holder = imported === "default" ? namespace : loaded;
          link(name, () => (imported === "*" ? namespace : holder[imported]));
        }
      },
    };
  }
}
