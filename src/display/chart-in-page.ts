/** Runs in the browser, through `callInPage`. */
import type { arrangePanels } from "../charts/plotly/arrange-panels";
import type { Figure, PlotlyObject } from "../charts/figure";
import type { fitFigure } from "./fit-in-page";

interface Plotly {
  react(element: HTMLElement, figure: object): Promise<unknown>;
  purge(element: HTMLElement): void;
}

/** Where plotly.js and the maps' outlines may be, from the Jupyter server's root. */
interface Place {
  script: string;
  outlines: string;
}

interface Input {
  figure: Figure & { config: object };
  places: Place[];
  /** The names of the outlines that its maps need. */
  outlineNames: string[];
  /** What each of the style's colours becomes in a dark theme. */
  onDark: Readonly<Record<string, string>>;
  key?: string;
}

/** A plot, which outlives the output that made it if another output takes that one's place. */
interface Plot {
  readonly canvas: HTMLElement;
  /** The output that has it now, and how that draws it. */
  owner: {
    holder: HTMLElement;
    parent: Element | null;
    position: number;
    key?: string;
    draw(): void;
  };
  /** The figure, width and theme that it shows. */
  shown?: string;
  /** Drawings take turns. */
  queue: Promise<void>;
}

interface Page {
  Plotly?: Plotly;
  /** Plotly looks here for an outline before it fetches one. */
  PlotlyGeoAssets?: { topojson: Record<string, unknown> };
  /** Shared by the page's charts, so that the library loads once. It gives the outlines' address. */
  climateLabPlotly?: Promise<string>;
  climateLabPlots?: Set<Plot>;
}

/** The holder's `data-state` becomes "drawn" or "failed". Its first child stands in until then. */
export function drawChart(
  holder: HTMLElement,
  { figure, places, outlineNames, onDark, key }: Input,
  fit: typeof fitFigure,
  arrange: typeof arrangePanels,
): void {
  /** Pixels, for a chart in a hidden tab or cell, which has no width yet. */
  const USUAL_WIDTH = 800;
  /** Milliseconds for which a plot that has left the page waits for an output to adopt it. */
  const GRACE = 2000;
  /** Plotly cannot measure hidden text, so such a plot is not updated, and is drawn anew once it is seen. */
  const UNSEEN = "unseen";
  const page = window as Page;
  const standIn = holder.firstElementChild as HTMLElement;
  const json = JSON.stringify(figure);
  const settings = document.getElementById("jupyter-config-data")?.textContent;
  const { baseUrl = "/", token } = JSON.parse(settings ?? "{}") as {
    baseUrl?: string;
    token?: string;
  };

  async function loadPlotly(): Promise<string> {
    // A report is not served by Jupyter, and carries the library and outlines inside it.
    if (!settings && page.Plotly) return "./";
    for (const { script, outlines } of settings ? places : []) {
      const loaded = await new Promise((resolve) => {
        const tag = Object.assign(document.createElement("script"), {
          src: baseUrl + script,
          onload: () => resolve(true),
          onerror: () => resolve(false),
        });
        document.head.append(tag);
      });
      if (loaded && page.Plotly) return baseUrl + outlines;
    }
    throw new Error(
      'plotly.js was not found. Start Jupyter with "npx climate-lab lab", or run "npx climate-lab kernel install".',
    );
  }

  /** JupyterHub refuses Plotly's own request for an outline, which comes without the page's token. */
  async function loadOutlines(folder: string): Promise<void> {
    const { topojson } = (page.PlotlyGeoAssets ??= { topojson: {} });
    for (const name of token ? outlineNames : []) {
      if (topojson[name]) continue;
      const headers = { Authorization: `token ${token}` };
      const response = await fetch(`${folder}${name}.json`, { headers });
      if (response.ok) topojson[name] = await response.json();
    }
  }

  function allPlots(): Set<Plot> {
    if (page.climateLabPlots) return page.climateLabPlots;
    const plots = new Set<Plot>();
    const drawAll = (): void => plots.forEach(({ owner }) => owner.draw());
    // JupyterLab hides the page for a frame as it changes the theme.
    new MutationObserver(() => requestAnimationFrame(() => requestAnimationFrame(drawAll))).observe(
      document.body,
      { attributeFilter: ["data-jp-theme-light"] },
    );
    return (page.climateLabPlots = plots);
  }

  /** A plot that comes back later, as when its cell is moved, is drawn anew. */
  function freeLeftPlots(): void {
    for (const left of allPlots()) {
      const { owner } = left;
      if (owner.holder.isConnected) continue;
      setTimeout(() => {
        if (left.owner !== owner || owner.holder.isConnected || !allPlots().delete(left)) return;
        left.shown = undefined;
        left.queue = left.queue.then(() => page.Plotly?.purge(left.canvas));
      }, GRACE);
    }
  }

  /** A copy of the figure, for Plotly to change. One with a background of its own keeps its colours. */
  function inTheme(isDark: boolean): Input["figure"] {
    const { layout } = figure;
    const template = (layout.template as { layout?: PlotlyObject } | undefined)?.layout;
    const paper = String(layout.paper_bgcolor ?? template?.paper_bgcolor);
    if (!isDark || layout.plot_bgcolor || !(paper.startsWith("rgb") && paper in onDark))
      return JSON.parse(json) as Input["figure"];
    const swap = (color: unknown): unknown =>
      typeof color === "string" && Object.hasOwn(onDark, color) ? onDark[color] : color;
    return JSON.parse(json, (name, value: unknown) => {
      if (!/color(way)?$/.test(name)) return value;
      return Array.isArray(value) ? value.map(swap) : swap(value);
    }) as Input["figure"];
  }

  async function render(): Promise<void> {
    const topojsonURL = await (page.climateLabPlotly ??= loadPlotly());
    await loadOutlines(topojsonURL);
    if (plot.owner !== owner) return;
    const isHidden = holder.clientWidth === 0;
    const width = Number(figure.layout.width) || holder.clientWidth || USUAL_WIDTH;
    const isDark = document.body.dataset.jpThemeLight === "false";
    const wanted = isHidden ? (plot.shown ?? UNSEEN) : `${width} ${isDark} ${json}`;
    if (plot.shown !== wanted) {
      if (plot.shown === UNSEEN) page.Plotly!.purge(plot.canvas);
      const fitted = inTheme(isDark);
      // The reader's zoom and hidden lines stay for as long as the axes mean the same.
      const { xaxis, yaxis } = fitted.layout as Record<string, { title?: object } | undefined>;
      fitted.layout.uirevision ??= JSON.stringify([xaxis?.title, yaxis?.title]);
      fit(fitted, width, arrange);
      // On a touch screen a drag must scroll the page, and the tool bar would always cover the title.
      if (matchMedia("(pointer: coarse)").matches) {
        fitted.layout.dragmode ??= false;
        Object.assign(fitted.config, { displayModeBar: false });
      }
      standIn.style.display = "none";
      await page.Plotly!.react(plot.canvas, {
        ...fitted,
        config: { ...fitted.config, topojsonURL },
      });
      // At the very top, the tool bar would cover the end of a long title.
      const { t = 0 } = fitted.layout.margin as { t?: number };
      const tools = plot.canvas.querySelector<HTMLElement>(".modebar-container");
      if (tools) tools.style.top = `${Math.max(0, t - 26)}px`;
      plot.shown = wanted;
    }
    holder.dataset.state = "drawn";
  }

  function fail(error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    if (!page.Plotly) page.climateLabPlotly = undefined;
    plot.shown = undefined;
    page.Plotly?.purge(plot.canvas);
    Object.assign(holder.dataset, { state: "failed", error: message });
    standIn.style.display = "";
    if (standIn.tagName === "IMG") return;
    standIn.style.minHeight = "";
    standIn.textContent = `The chart could not be drawn: ${message}`;
  }

  function draw(): void {
    if (plot.owner !== owner || !holder.isConnected) return;
    allPlots().add(plot);
    plot.queue = plot.queue.then(render).catch(fail);
  }

  // When an output is updated, JupyterLab keeps its node and replaces what is in it.
  const parent = holder.parentElement;
  const owner = {
    holder,
    parent,
    position: [...(parent?.children ?? [])].indexOf(holder),
    key,
    draw,
  };
  const isReplaced = ({ owner: old }: Plot): boolean =>
    !old.holder.isConnected &&
    ((key !== undefined && old.key === key) ||
      (old.parent === parent && old.position === owner.position));
  const plot: Plot = [...allPlots()].find(isReplaced) ?? {
    canvas: document.createElement("div"),
    owner,
    queue: Promise.resolve(),
  };

  // All before the browser next paints, so that a redrawn chart does not flicker.
  plot.owner = owner;
  // The plot has a fixed width, which must not keep the holder from getting narrower.
  plot.canvas.style.contain = "inline-size";
  if (plot.canvas.hasChildNodes()) standIn.style.display = "none";
  holder.append(plot.canvas);
  draw();
  freeLeftPlots();

  let timer: number | undefined;
  new ResizeObserver(() => {
    window.clearTimeout(timer);
    timer = window.setTimeout(holder.isConnected ? draw : freeLeftPlots, 40);
  }).observe(holder);
}
