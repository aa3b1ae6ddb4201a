/** The entry of the page's own script, which esbuild bundles. */
import type { Figure } from "../../charts/figure";
import type { Bundle } from "../../display/html";
import { writeAddress } from "./address";
import { startEngine } from "./engine";
import { htmlOf } from "./html-of";
import { LivePanel } from "./live-panel";

export interface PageData {
  packed: string;
  /** The kinds of trace that the page's plotly.js has. */
  kinds: string[];
  figureType: string;
}

/** Plotly would draw a kind of trace that it lacks as a line, without a word. */
function checked(bundle: Bundle, { kinds, figureType }: PageData): Bundle {
  const traces = (bundle[figureType] as Figure | undefined)?.data ?? [];
  const types = traces.map(({ type }) => (type as string | undefined) ?? "scatter");
  const missing = types.find((type) => !kinds.includes(type));
  if (missing === undefined) return bundle;
  return { "text/plain": `This page cannot draw a ${missing} chart. Try other settings.` };
}

export async function startPage(data: PageData): Promise<void> {
  const engine = startEngine(data.packed);
  const parsed = new Promise((go) => document.addEventListener("DOMContentLoaded", go));
  // Its failure is dealt with below, once there are panels to say so.
  engine.catch(() => undefined);
  await parsed;

  const elements = document.querySelectorAll<HTMLElement>("[data-panel][data-state=starting]");
  const show = (bundle: Bundle): string => htmlOf(checked(bundle, data));
  const remember = (): void => writeAddress(panels.flatMap(({ values }) => [...values]));
  const panels = [...elements].map((element) => new LivePanel(element, show, remember));
  const readAddress = (): void => panels.forEach((panel) => panel.readAddress());
  readAddress();
  // Whoever follows a link with values in it has come to see them.
  document.querySelector(".climate-lab-stale")?.scrollIntoView();
  // A link to a heading leaves the controls as they are.
  addEventListener("hashchange", () => /^$|=/.test(location.hash) && readAddress());

  await engine.then(
    (draw) => panels.forEach((panel) => panel.start(draw)),
    (error) => panels.forEach((panel) => panel.stop(error)),
  );
}
