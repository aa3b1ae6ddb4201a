/** Windows' ways, imitated so that they can be tried on any system. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, posix, win32 } from "node:path";
import { expect } from "chai";
import { writeWhole } from "../../dist/common/files";
import { isInside } from "../../dist/kernel/packages";
import { isOrphan } from "../../dist/kernel/parent";
import { newFile } from "../support/files";

describe("as on Windows", () => {
  const replaced = [];
  function replace(object, name, value) {
    replaced.unshift([object, name, Object.getOwnPropertyDescriptor(object, name)]);
    Object.defineProperty(object, name, { value, configurable: true });
  }
  afterEach(() => replaced.splice(0).forEach((each) => Object.defineProperty(...each)));

  /** Makes renaming fail so many times, as it does onto a file that another program has open. */
  function holdOpen(times) {
    const { renameSync } = fs;
    replace(process, "platform", "win32");
    replace(fs, "renameSync", (...paths) => {
      if (times-- > 0) throw Object.assign(new Error("not permitted"), { code: "EPERM" });
      renameSync(...paths);
    });
  }

  it("a file that a virus scanner holds for a moment is still written", () => {
    const path = newFile("old");
    holdOpen(2);
    writeWhole(path, "new");
    expect(fs.readFileSync(path, "utf8")).to.equal("new");
  });

  it("a file that is open in Excel is named, and stays as it was", () => {
    const path = newFile("old", "grades.csv");
    holdOpen(Infinity);
    expect(() => writeWhole(path, "new")).to.throw(/grades.csv: .*Excel.*Close it/);
    expect(fs.readdirSync(dirname(path))).to.eql(["grades.csv"]);
    expect(fs.readFileSync(path, "utf8")).to.equal("old");
  });

  it("a path is inside a folder whatever its case and slashes", () => {
    expect(isInside("C:\\Users\\lab", "c:/users/lab/src/a.ts", win32)).to.equal(true);
    for (const outside of ["C:/Users/lab", "C:/Users/lab2/a.ts", "C:/Users", "D:/Users/lab/a.ts"])
      expect(isInside("C:\\Users\\lab", outside, win32), outside).to.equal(false);
    expect(isInside("/lab", "/Lab/a.ts", posix)).to.equal(false);
    expect(isInside("/lab", "/lab/..a.ts", posix)).to.equal(true);
  });

  it("the kernel sees that Jupyter has ended, though it is given no new parent", () => {
    expect(isOrphan(process.ppid)).to.equal(false);
    const { pid } = spawnSync(process.execPath, ["--version"]);
    replace(process, "ppid", pid);
    expect(isOrphan(pid)).to.equal(true);
  });
});
