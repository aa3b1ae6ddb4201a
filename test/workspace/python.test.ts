import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { strToU8, zipSync } from "fflate";
import { prepareJupyter } from "../../dist/workspace/environment";
import { prepareVenv } from "../../dist/workspace/python";
import { climateLab } from "../support/command";
import { newFile, newFolder, root } from "../support/files";

/** It holds an empty package, `tiny`. */
function folderWithWheel() {
  const wheel = zipSync({
    "tiny.py": strToU8(""),
    "tiny-1.dist-info/METADATA": strToU8("Metadata-Version: 2.1\nName: tiny\nVersion: 1\n"),
    "tiny-1.dist-info/WHEEL": strToU8("Wheel-Version: 1.0\nRoot-Is-Purelib: true\n"),
    "tiny-1.dist-info/RECORD": strToU8(""),
  });
  return pathToFileURL(join(newFile(wheel, "tiny-1-py3-none-any.whl"), "..")).href;
}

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

  it("is kept once whole, filled by pip if uv is missing, and made anew after a failure", () => {
    const folder = join(newFolder(), "venv");
    const leftover = join(folder, "leftover");
    mkdirSync(leftover, { recursive: true });
    const python = prepareVenv(folder);
    expect(existsSync(leftover)).to.equal(false);

    writeFileSync(leftover, "");
    prepareVenv(folder);
    expect(existsSync(leftover)).to.equal(true);

    const install = (requirement) => {
      const code = `require("./setup/environment").installRequirements(...process.argv.slice(1))`;
      const args = ["-e", code, python, newFile(`${requirement}\n`)];
      // With no index there is no uv to be had.
      const env = { ...process.env, PIP_NO_INDEX: "1", PIP_FIND_LINKS: folderWithWheel() };
      return spawnSync(process.execPath, args, { cwd: root, encoding: "utf8", env }).stderr;
    };
    // pip's log is shown only when it fails.
    expect(install("tiny==1")).to.match(/^climate-lab: installing .*\n.*pip takes over.*\n$/);
    expect(spawnSync(python, ["-c", "import tiny"]).status).to.equal(0);
    expect(install("nothing-by-this-name"))
      .to.include("No matching distribution found for nothing-by-this-name")
      .and.include("run the same command again");
    prepareVenv(folder);
    expect(existsSync(leftover)).to.equal(false);
  });

  it("has an exact version for every package that is installed", () => {
    const { python } = prepareJupyter(root);
    const simple = (name) => name.toLowerCase().replaceAll(/[_.]/g, "-");
    const pins = ["python", "setup", "test"].flatMap((folder) =>
      readFileSync(join(root, folder, "requirements.txt"), "utf8")
        .match(/^\w\S*/gm)
        .map(simple),
    );
    const installed = spawnSync(python, ["-m", "pip", "freeze"], { encoding: "utf8" }).stdout;
    expect(pins).to.include.members(installed.trim().split(/\r?\n/).map(simple));
  });
});
