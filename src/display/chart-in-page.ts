/** Runs in the browser, through `callInPage`. */

interface Plotly {
  newPlot(element: HTMLElement, figure: object): Promise<unknown>;
  Plots: { resize(element: HTMLElement): unknown };
}

/** Where plotly.js and the maps' outlines may be, from the Jupyter server's root. */
interface Place {
  script: string;
  outlines: string;
}

interface Page {
  Plotly?: Plotly;
  /** Shared by the page's charts, so that the library loads once. It gives the outlines' address. */
  climateLabPlotly?: Promise<string>;
}

export async function drawChart(
  holder: HTMLElement,
  { figure, places }: { figure: object; places: Place[] },
): Promise<void> {
  const page = window as Page;

  async function loadPlotly(): Promise<string> {
    const settings = document.getElementById("jupyter-config-data")?.textContent;
    // A report is not served by Jupyter, and carries the library and outlines inside it.
    if (!settings && page.Plotly) return "./";
    const { baseUrl = "/" } = JSON.parse(settings ?? "{}") as { baseUrl?: string };
    for (const { script, outlines } of places) {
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
    page.climateLabPlotly = undefined;
    throw new Error(
      'plotly.js was not found. Start Jupyter with "climate-lab lab", or run "climate-lab kernel install".',
    );
  }

  try {
    const topojsonURL = await (page.climateLabPlotly ??= loadPlotly());
    const canvas = document.createElement("div");
    holder.replaceChildren(canvas);
    const { config } = figure as { config: object };
    await page.Plotly!.newPlot(canvas, { ...figure, config: { ...config, topojsonURL } });
    // JupyterLab may run this in a tab or cell that is hidden, and so has no width yet.
    new ResizeObserver(() => canvas.offsetWidth > 0 && page.Plotly!.Plots.resize(canvas)).observe(
      holder,
    );
  } catch (error) {
    holder.textContent = `The chart could not be drawn: ${(error as Error).message}`;
  }
}
