import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { installRequirements, prepareVenv } from "../../dist/workspace/python";
import { climateLab } from "../support/command";
import { newFile, newFolder } from "../support/files";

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

    expect(() =>
      installRequirements(python, newFile("--no-index\nnothing-by-this-name\n")),
    ).to.throw("run the same command again");
    prepareVenv(folder);
    expect(existsSync(leftover)).to.equal(false);
  });
});
