import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect } from "chai";
import { preProcessFile } from "typescript";
import { root } from "./support/files";

/** Each folder of src, and each of its subfolders, may import only from those before it. */
const ORDER = {
  common: [],
  frames: ["core", "dates", "verbs", "fits", "danfo"],
  formats: ["notes", "guesses", "cells", "bytes", "rows", "layout", "dialect", "scan", "columns"],
  countries: [],
  emissions: [],
  regions: [],
  grids: ["netcdf", "time", "field", "areas", "means"],
  simulator: [],
  earth: [],
  toolbox: [],
  charts: ["core", "data", "compose", "kinds", "models", "plotly"],
  display: ["controls", "pictures"],
  kernel: ["compiler", "runner", "server"],
  workspace: [],
  sharing: ["steps", "live", "runtime", "rehearsal", "page"],
  coursework: ["runner", "hand-ins", "grading"],
  cli: [],
};

/** For each file of src, the files of src that it imports or requires, for types too. */
function importsInSource() {
  const files = readdirSync(join(root, "src"), { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => path.replaceAll(sep, "/"));
  const importsOf = (file) =>
    preProcessFile(readFileSync(join(root, "src", file), "utf8"), true, true)
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => `${posix.join(posix.dirname(file), fileName)}.ts`);
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function isInOrder(file, target) {
  const [folder, subfolder] = posix.dirname(file).split("/");
  const [targetFolder, targetSubfolder] = posix.dirname(target).split("/");
  const comesFirst = (order, first, second) =>
    order.includes(first) && order.indexOf(first) <= order.indexOf(second);
  if (folder !== targetFolder) return comesFirst(Object.keys(ORDER), targetFolder, folder);
  return !subfolder || !targetSubfolder || comesFirst(ORDER[folder], targetSubfolder, subfolder);
}

function cyclesIn(imports) {
  const cycles = [];
  const seen = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of imports.get(file) ?? []) visit(target, [...path, file]);
  }
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

describe("the imports in src", () => {
  const imports = importsInSource();

  it("run one way, between folders and between subfolders", () => {
    const wrong = [...imports]
      // The kernel loads the library ahead of the first cell, as that cell would.
      .map(([file, targets]) => [file, targets.filter((target) => target !== "index.ts")])
      .filter(([file]) => file !== "index.ts")
      .flatMap(([file, targets]) => targets.map((target) => [file, target]))
      .filter(([file, target]) => !isInOrder(file, target));
    expect(wrong.map((pair) => pair.join(" imports "))).to.eql([]);
  });

  it("form no cycle", () => {
    expect(cyclesIn(imports)).to.eql([]);
  });

  it("would be refused with a cycle, or against the order", () => {
    const ring = new Map(Object.entries({ a: ["b"], b: ["c"], c: ["b"] }));
    expect(cyclesIn(ring)).to.eql(["b → c → b"]);
    expect(isInOrder("frames/core/a.ts", "frames/verbs/b.ts")).to.equal(false);
    expect(isInOrder("frames/a.ts", "charts/b.ts")).to.equal(false);
  });
});
