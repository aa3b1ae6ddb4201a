import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "chai";
import { notesOf, readFrame, sampleFile } from "climate-lab";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { newFile } from "../support/files";
import { SEVERAL, SHAPES } from "./shapes";

/** Set CLIMATE_LAB_FUZZ=100 for a hundred times the cases. */
const RUNS = Number(process.env.CLIMATE_LAB_FUZZ ?? 1);
const PIECES = [
  ...'",;\t|#% -.:*\n\r\0é<>',
  "\n\n",
  "  ",
  "1990",
  "-999",
  "1,234",
  "1e999",
  "Total",
  "__proto__",
  "sep=;\n",
  "\xff",
];

/** Cuts, inserts and repeats, each at a place given as a share of the length. */
const edits = fc.array(
  fc.tuple(fc.nat(1000), fc.nat(12), fc.option(fc.constantFrom("", ...PIECES))),
  { minLength: 1, maxLength: 6 },
);
const edited = (original, changes) =>
  changes.reduce((bytes, [place, length, piece]) => {
    const at = Math.floor((bytes.length * place) / 1000);
    const middle =
      piece === null
        ? bytes.subarray(Math.max(0, at - 8 * length), at + length)
        : Buffer.from(piece, piece === "\xff" ? "latin1" : "utf8");
    return Buffer.concat([
      bytes.subarray(0, at),
      middle,
      bytes.subarray(at + (length > 8 ? 8 * length : length)),
    ]);
  }, Buffer.from(original));

const options = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      header: fc.constantFrom(false, true, 1, 3, [1, 2]),
      separator: fc.constantFrom(",", " ", "  ", "\t", "::", "1"),
      table: fc.constantFrom(1, 2),
      missing: fc.constantFrom([], ["x", -1]),
      decimal: fc.constantFrom(".", ","),
    },
    { requiredKeys: [] },
  ),
);

describe("readFrame on damaged files", function () {
  this.timeout(RUNS * 300_000);
  const path = newFile("");

  /** A crash is any error that is not a plain one, or does not start with the file's name. */
  function readsOrNamesTheFile(bytes, given = {}) {
    writeFileSync(path, bytes);
    let frame;
    try {
      frame = readFrame(path, given);
    } catch (error) {
      if (error.constructor !== Error || !error.message.startsWith(path)) throw error;
      return;
    }
    expect(new Set(frame.columns).size).to.equal(frame.shape[1]);
    expect(
      frame.values.filter((row) => row.length !== frame.shape[1] || row.includes(undefined)),
    ).to.eql([]);
    expect(notesOf(frame).join()).not.to.match(/undefined|line NaN/);
  }

  it("gives a frame or a named error for every shape", () => {
    const contents = Object.values({ ...SHAPES, ...SEVERAL }).map(([content]) =>
      content.slice(-900),
    );
    fc.assert(
      fc.property(fc.constantFrom(...contents), edits, options, (content, changes, given) =>
        readsOrNamesTheFile(edited(content, changes), given),
      ),
      { seed: 3, numRuns: 1000 * RUNS },
    );
  });

  it("and for scraps and random bytes", () => {
    const scraps = fc.string({ unit: fc.constantFrom(...PIECES, "a", "1", "\n"), maxLength: 20 });
    fc.assert(
      fc.property(fc.oneof(scraps, scraps, fc.uint8Array()), options, readsOrNamesTheFile),
      { seed: 4, numRuns: 600 * RUNS },
    );
  });

  it("and for a workbook, damaged outside or inside", () => {
    const book = readFileSync(sampleFile("climate.xlsx"));
    const files = unzipSync(book);
    fc.assert(
      fc.property(
        fc.option(fc.constantFrom(...Object.keys(files))),
        edits,
        fc.constantFrom({}, { sheet: 2 }),
        (name, changes, given) =>
          readsOrNamesTheFile(
            name
              ? zipSync({ ...files, [name]: edited(files[name], changes) }, { level: 0 })
              : edited(book, changes),
            given,
          ),
      ),
      { seed: 5, numRuns: 40 * RUNS },
    );
  });
});
