import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { newFolder, root } from "../support/files";
import { startKernel } from "../support/kernel";

const PAGES = ["README.md", ...readdirSync(join(root, "docs")).map((name) => join("docs", name))];

/** A block marked `ts no-run` shows a mistake, or needs a download or a file of the reader's. */
function examplesIn(page) {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
}

const isComplaint = ({ type, name }) => type === "error" || name === "stderr";

describe("the manual's examples", () => {
  for (const page of PAGES.filter((path) => path.endsWith(".md"))) {
    const examples = examplesIn(page);
    if (examples.length === 0) continue;

    it(`run in order, with no error or warning, in ${page}`, async () => {
      const folder = join(newFolder(), "notebooks");
      mkdirSync(folder);
      // A kernel for each page, so that no page leans on another's imports.
      const kernel = startKernel(folder);
      try {
        for (const code of examples) {
          const messages = await kernel.ask("execute", code);
          expect(messages.filter(isComplaint), code).to.eql([]);
        }
      } finally {
        await kernel.stop();
      }
    });
  }
});
