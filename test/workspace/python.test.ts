import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { prepareJupyter } from "../../dist/workspace/environment";
import { prepareVenv } from "../../dist/workspace/python";
import { climateLab } from "../support/command";
import { newFile, newFolder, root } from "../support/files";

describe("the Python environment", () => {
  it("says what to do with no Python", () => {
    const { status, stderr } = climateLab(["lab"], {
      env: { CLIMATE_LAB_PYTHON: join(newFolder(), "python") },
    });
    expect(status).to.equal(1);
    expect(stderr).to.include("Install it from python.org");
  });

  it("says what to do with no venv module", () => {
    // Python looks for a module in the current folder first.
    const cwd = join(newFile("raise SystemExit(1)", "venv.py"), "..");
    expect(climateLab(["lab"], { cwd }).stderr).to.include("sudo apt install python3-venv");
  });

  it("is kept once whole, and made anew after an install that did not end", () => {
    const folder = join(newFolder(), "venv");
    const leftover = join(folder, "leftover");
    mkdirSync(leftover, { recursive: true });
    const python = prepareVenv(folder);
    expect(existsSync(leftover)).to.equal(false);

    writeFileSync(leftover, "");
    prepareVenv(folder);
    expect(existsSync(leftover)).to.equal(true);

    const install = (requirements) => {
      const code = `require("./dist/workspace/python").installRequirements(...process.argv.slice(1))`;
      const args = ["-e", code, python, newFile(`--no-index\n${requirements}\n`)];
      return spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" }).stderr;
    };
    // pip's log is shown only when it fails.
    expect(install("pip")).to.match(/^climate-lab: installing [^\n]*\n$/);
    expect(install("nothing-by-this-name"))
      .to.include("No matching distribution found for nothing-by-this-name")
      .and.include("run the same command again");
    prepareVenv(folder);
    expect(existsSync(leftover)).to.equal(false);
  });

  it("has an exact version for every package that is installed", () => {
    const { python } = prepareJupyter(root);
    const simple = (name) => name.toLowerCase().replaceAll(/[_.]/g, "-");
    const pins = ["python", "test"].flatMap((folder) =>
      readFileSync(join(root, folder, "requirements.txt"), "utf8")
        .match(/^\w\S*/gm)
        .map(simple),
    );
    const installed = spawnSync(python, ["-m", "pip", "freeze"], { encoding: "utf8" }).stdout;
    expect(pins).to.include.members(installed.trim().split(/\r?\n/).map(simple));
  });
});
