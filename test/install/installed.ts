/** `npm run test:install`. It needs the registries and some minutes, and tries the last commit. */
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { solution } from "../coursework/submissions";
import { launchBrowser } from "../support/browser";
import { newFolder, root } from "../support/files";
import { run, tarball } from "../support/install";
import { serveLab } from "../support/lab";
import { openLivePage, settled } from "../support/live-page";
import { notebookOf, NOTEBOOKS, outputsOf } from "../support/notebooks";

for (const [name, source] of Object.entries({
  "a tarball": tarball,
  "a git URL": () => `git+${pathToFileURL(root)}`,
})) {
  describe(`installed from ${name}`, function () {
    this.timeout(1_200_000);
    const folder = newFolder();
    // One workspace is inside the installed folder, and the other has nothing installed around it.
    const workspace = join(source === tarball ? folder : newFolder(), "my lab");
    const cli = join(folder, "node_modules", "climate-lab", "bin", "climate-lab.js");

    before(() => {
      writeFileSync(join(folder, "package.json"), "{}");
      run(folder, "npm", "install", "--allow-git=root", source());
      run(folder, "npx", "--no", "climate-lab", "init", workspace);
    });

    it("gives the library to require and import", () => {
      const use =
        "console.log(makeFrame([{ a: 1 }, {}, { a: 3 }]).describe().a.values[1], new Baseline(2).rate)";
      expect(
        run(folder, "node", "-e", `const { makeFrame, Baseline } = require("climate-lab"); ${use}`),
      ).to.equal("2 2\n");
      expect(
        run(
          folder,
          "node",
          "--input-type=module",
          "-e",
          `import { makeFrame, Baseline } from "climate-lab"; ${use}`,
        ),
      ).to.equal("2 2\n");
    });

    it("has types", () => {
      writeFileSync(
        join(folder, "use.mts"),
        'import { toFrame } from "climate-lab";\nexport const wrong: string = toFrame(null).shape;',
      );
      const check = () =>
        run(
          folder,
          "node",
          require.resolve("typescript/bin/tsc"),
          "--noEmit",
          "--strict",
          "--skipLibCheck",
          "--module",
          "node16",
          "use.mts",
        );
      expect(check)
        .to.throw()
        .with.property("stdout")
        .that.matches(/^use.mts.*'number\[\]' is not assignable to type 'string'.\n$/);
    });

    it("runs all the notebooks in the workspace", () => {
      run(workspace, "node", cli, "run");
      expect(
        readdirSync(join(workspace, "reports")).filter((file) => file.endsWith(".html")),
      ).to.have.length(NOTEBOOKS.length);
    });

    it("shares the summit as a page whose sliders work", async function () {
      run(workspace, "node", cli, "share", "notebooks/07-summit.ipynb", "--out", "summit.html");
      const browser = await launchBrowser(this);
      try {
        const { page, faults } = await openLivePage(browser, join(workspace, "summit.html"));
        const title = () => page.locator(".climate-lab-stage .gtitle").first().textContent();
        const before = await title();
        await page.locator('[name="China.peakYear"]').press("Home");
        await settled(page);
        expect(await title()).not.to.equal(before);
        expect(faults).to.eql([]);
      } finally {
        await browser.close();
      }
    });

    it("lets a cell keep each kind of Danfo value in a variable", () => {
      const code = `import { danfo, makeFrame } from "climate-lab";
        const frame = makeFrame([{ a: "2020-01-01" }]), head = frame.head(1), column = frame.column("a");
        const groups = frame.groupby(["a"]), text = column.str, dates = column.dt;
        const library = danfo(), own = new library.Series([1]), joined = library.concat({ dfList: [frame, head], axis: 0 });`;
      writeFileSync(join(workspace, "kinds.ipynb"), notebookOf(code, "own.values"));
      expect(run(workspace, "node", cli, "run", "kinds.ipynb", "--out", "kinds")).to.include(
        "kinds.html",
      );
    });

    for (const assignment of ["regions", "emissions", "simulator"]) {
      it(`takes a student from assign to passing ${assignment}, by npx and in the notebook`, () => {
        const work = join(workspace, `my ${assignment}`);
        run(folder, "npx", "--no", "climate-lab", "assign", assignment, work);
        const check = () => run(work, "npx", "--no", "climate-lab", "check");
        expect(check)
          .to.throw()
          .with.property("stdout")
          .that.matches(/All checks +0 of/);
        writeFileSync(join(work, "solution.ts"), solution(`${assignment}-recursive`));
        expect(check()).to.match(/✓ All checks[^]*✓ Your own tests[^]*never reach/);
        run(work, "npx", "--no", "climate-lab", "run", "assignment.ipynb", "--out", "ran");
        expect(JSON.stringify(outputsOf(join(work, "ran", "assignment.ipynb")))).to.include(
          "Everything passes",
        );
        expect(existsSync(join(work, ".climate-lab")), "a second Python environment").to.equal(
          false,
        );
      });
    }

    it("serves JupyterLab on the assignment in whose folder it is started", async () => {
      const work = join(workspace, "my work");
      run(workspace, "node", cli, "assign", "simulator", work);
      const { url, stop } = await serveLab([cli, "lab"], work);
      await stop();
      expect(url.pathname).to.equal("/lab/tree/my%20work/assignment.ipynb");
    });

    it("serves JupyterLab on the first notebook, with plotly.js", async () => {
      const { url, stop } = await serveLab([cli, "lab"], workspace);
      try {
        expect(url.pathname).to.equal(`/lab/tree/notebooks/${NOTEBOOKS[0]}`);
        expect(
          (
            await fetch(`${url.origin}/kernelspecs/tslab/plotly.js${url.search}`, {
              method: "HEAD",
            })
          ).status,
        ).to.equal(200);
      } finally {
        await stop();
      }
    });
  });
}
