/** A notebook as one HTML file, whose controls work with no kernel and no network. */
import { basename } from "node:path";
import type { Figure } from "../charts/figure";
import { PLOTLY_MIME } from "../display/chart";
import { escapeHtml, type Bundle } from "../display/html";
import { addPictures } from "../workspace/add-pictures";
import { runStep, type Job } from "./job";
import { placePanel } from "./page/panel-html";
import { ChartNeeds, headScripts } from "./page/scripts";
import { planProgram, type Plan } from "./plan-program";
import type { Fault } from "./program";
import type { Entry } from "./rehearsal/machine";
import { runInKernel, type Panel } from "./run-in-kernel";

export interface Page {
  html: string;
  /** The modules, packages and data files in it. */
  entries: Entry[];
  /** For its author. */
  warnings: string[];
}

/** The notebooks beside this one do not go with its page, so only the words of such a link stay. */
const NOTEBOOK_LINK = /<a href="[^":]*\.ipynb(?:#[^"]*)?">(.*?)<\/a>/g;

function whyStill({ cell, reason }: Fault): string {
  return `cell ${cell + 1} cannot run in a browser. ${reason}`;
}

function warningsOf({ faults, notAllTried }: Plan): string[] {
  const controlsOf = ({ cell }: Panel): string => `The controls of cell ${cell + 1}`;
  return [
    ...[...faults].map(([panel, fault]) => `${controlsOf(panel)} stay still: ${whyStill(fault)}`),
    ...notAllTried.map(
      (panel) =>
        `${controlsOf(panel)} have too many settings to try them all. If one of the rest needs another file, the page will say that it lacks it.`,
    ),
  ];
}

/** An export from JupyterLab has nowhere else to say it. */
function footerOf(entries: readonly Entry[]): string {
  const names = entries.map(({ kind, name }) => (kind === "package" ? name : basename(name)));
  const held = ["the code that its controls need", ...names].join(", ");
  return `<footer class="climate-lab-contents">This page holds ${escapeHtml(held)}.</footer>`;
}

/** @throws If a cell fails in the kernel, naming it. */
export async function makePage(job: Job): Promise<Page> {
  // 1. The outputs, from the kernel.
  const { notebook, panels } = await runInKernel(job);
  const { cells } = notebook;
  const needs = new ChartNeeds();
  const noteCharts = (bundles: (Bundle | undefined)[]): void =>
    bundles.forEach((bundle) => needs.add(bundle?.[PLOTLY_MIME] as Figure | undefined));
  noteCharts(cells.flatMap(({ outputs = [] }) => outputs.map(({ data }) => data)));

  // 2. The program behind the controls. A chart's picture shows where no script runs.
  const [plan] = await Promise.all([
    panels.length > 0 ? planProgram(cells, panels, job.folder, noteCharts) : undefined,
    addPictures(notebook),
  ]);
  const live = plan && plan.faults.size < panels.length ? plan : undefined;

  // 3. The report's page, with inputs in place of Jupyter's widgets.
  const taken = new Set<string>();
  for (const panel of panels) {
    const fault = plan?.faults.get(panel);
    const note = fault && `These controls cannot move, because ${whyStill(fault)}`;
    placePanel(cells[panel.cell], panel, taken, note);
  }
  const [report, scripts] = await Promise.all([
    runStep(job, notebook, "html", job.name, job.hideCode ? "hidden" : "shown"),
    headScripts(needs, live),
  ]);
  const html = report
    .replace(NOTEBOOK_LINK, "$1")
    .replace("</head>", (end) => scripts + end)
    .replace(/<\/main>(?![^]*<\/main>)/, (end) => (live ? footerOf(live.entries) : "") + end);
  return { html, entries: live?.entries ?? [], warnings: plan ? warningsOf(plan) : [] };
}
