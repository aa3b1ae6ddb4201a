/** The program that python/climate_lab calls: `export-step.js STEP`, from standard input to output. */
import { text } from "node:stream/consumers";
import type { Figure } from "../charts/figure";
import { messageOf } from "../common/check";
import { findBrowser } from "../display/pictures/find-browser";
import { printPdf } from "../display/pictures/studio";
import { addPictures } from "./add-pictures";
import { parseNotebook } from "./notebook-file";
import { plotlyScript } from "./plotly-script";

const STEPS: Record<string, (input: string) => string | Promise<string | Buffer>> = {
  browser: () => findBrowser() ?? "",
  plotly: (figures) => plotlyScript(JSON.parse(figures) as Figure[]),
  pdf: printPdf,
  async pictures(json) {
    const notebook = parseNotebook(json, "The input");
    // A chart that cannot be drawn keeps its stand-in. The kernel, or `run`, has said why.
    await addPictures(notebook);
    return JSON.stringify(notebook);
  },
};

text(process.stdin)
  .then(STEPS[process.argv[2]])
  .then(
    (output) => process.stdout.write(output),
    (error) => {
      console.error(messageOf(error));
      process.exitCode = 1;
    },
  );
