import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { climateLab } from "../support/command";
import { newFile, newFolder } from "../support/files";
import { pngFile } from "../support/images";
import { NOTEBOOKS } from "../support/notebooks";
import { realEmissions } from "../support/rows";

describe("the command line", () => {
  for (const command of ["lab", "run", "init", "kernel install", "answers", "merge", "palette"]) {
    it(`has help and a version for ${command}`, () => {
      expect(climateLab([...command.split(" "), "--help"]).stdout).to.include(
        `Usage: climate-lab ${command}`,
      );
      expect(climateLab([...command.split(" "), "--version"]).stdout).to.match(/^\d+\.\d+\.\d+\n$/);
    });
  }

  for (const line of [
    "nonsense",
    "answers nowhere.csv",
    "answers --jsno",
    "merge one.csv",
    "palette nowhere.png",
    "run",
    "run nowhere.ipynb",
    "init",
    "kernel install --name ../x",
  ]) {
    it(`fails without a stack trace on: ${line}`, () => {
      const { status, stderr } = climateLab(line.split(" "), {
        env: { JUPYTER_DATA_DIR: newFolder() },
      });
      expect(status).to.equal(1);
      expect(stderr)
        .to.match(/^(climate-lab|error): /)
        .and.not.match(/\n\s+at /);
    });
  }

  it("prints the real answers", async function () {
    const { path } = (await realEmissions(this)).source;
    expect(climateLab(["answers", path]).stdout).to.match(
      /205[^]*Estonia[^]*Brunei[^]*556,075[^]*7\.837350[^]*175,794\.3/,
    );
    expect(JSON.parse(climateLab(["answers", path, "--json"]).stdout)).to.include({
      answer1: 205,
      answer5: 556_075,
    });
  });

  it("answers on synthetic data only when asked, and marks every line", () => {
    expect(climateLab(["answers"])).to.include({ status: 1, stdout: "" });
    expect(climateLab(["answers", "--synthetic"]).stdout.match(/synthetic/g)).to.have.length(8);
  });

  it("answers without loading Danfo or Jupyter", () => {
    const spy = newFile(
      'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")))',
      "spy.js",
    );
    const { stderr } = climateLab(["answers", "--synthetic"], {
      env: { NODE_OPTIONS: `--require ${JSON.stringify(spy)}` },
    });
    expect(stderr)
      .to.include("csv-parse")
      .and.not.match(/danfojs|tslab|dist.(kernel|display|workspace)/);
  });

  it("merges, and spares the last input when the output is forgotten", () => {
    const [a, b] = [newFile("a\n=1\n"), newFile("b\n2\n")];
    expect(climateLab(["merge", a, b]).stderr).to.include("--force");
    expect(readFileSync(b, "utf8")).to.equal("b\n2\n");
    climateLab(["merge", a, b, "--force", "--raw"]);
    expect(readFileSync(b, "utf8")).to.equal("a\n=1\n");
  });

  it("writes a palette to the current folder", () => {
    const cwd = newFolder();
    expect(climateLab(["palette", pngFile(0, [1, 2]), pngFile(0, [2])], { cwd }).stdout).to.match(
      /colours: 2\nShared by .*: 1\n/,
    );
    expect(readdirSync(cwd)).to.eql(["palette.csv", "palette.png"]);
  });

  it("makes a workspace, and never overwrites a file", () => {
    const folder = join(newFolder(), "my lab");
    climateLab(["init", folder]);
    expect(readdirSync(join(folder, "notebooks"))).to.eql(NOTEBOOKS);
    writeFileSync(join(folder, "notebooks", NOTEBOOKS[0]), "mine");
    expect(climateLab(["init", folder]).status).to.equal(0);
    expect(readFileSync(join(folder, "notebooks", NOTEBOOKS[0]), "utf8")).to.equal("mine");
  });

  it("registers the kernel, and replaces another only by force", () => {
    const env = { JUPYTER_DATA_DIR: newFolder() };
    const spec = join(env.JUPYTER_DATA_DIR, "kernels", "tslab", "kernel.json");
    mkdirSync(join(spec, ".."), { recursive: true });
    writeFileSync(spec, '{"argv":["other"]}');
    const install = (...args) => climateLab(["kernel", "install", ...args], { env }).status;
    expect([install(), install("--name", "climate"), readFileSync(spec, "utf8")]).to.eql([
      1,
      0,
      '{"argv":["other"]}',
    ]);
    expect([install("--force"), install()]).to.eql([0, 0]);
    expect(readFileSync(spec, "utf8")).to.include("kernel.js");
  });
});
