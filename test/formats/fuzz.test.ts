import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { notesOf, readFrame, sampleFile } from "climate-lab";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { bookOf, zipOf } from "../support/books";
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

/** In a binary file, a change of length would spoil all that follows. */
function overwritten(original, changes) {
  const bytes = Buffer.from(original);
  for (const [place, length] of changes)
    bytes[Math.floor(((bytes.length - 1) * place) / 1000)] = 21 * length + 3;
  return bytes;
}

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

  const rows = [
    ["year", "v", "day"],
    [1990, 1.5, new Date(0)],
    [1991, "..", true],
  ];
  const sheets = { About: [["A title"]], Data: { rows, merges: ["A1:B1"] } };
  const json = '{"about":{"n":2},"data":[{"1990":1.5,"a":{"b":"x"}},\n{"1990":null,"a":[1]}]}';
  const files = {
    ".xlsx": readFileSync(sampleFile("climate.xlsx")),
    ".xls": bookOf(sheets, "xls"),
    ".ods": bookOf(sheets, "ods"),
    "a zip": zipOf({ "readme.txt": "About", "t.csv": "a,b\n1,2\n3,4", "u.json": json }),
    "a gzip": gzipSync("a,b\n1,2\n3,4"),
    JSON: Buffer.from(json),
    "fixed widths": Buffer.from("1990 23.4-0.4 12.5\n1991 23.1-0.3100.5\n1992 22.9 0.1 11.0"),
  };
  for (const [format, bytes] of Object.entries(files)) {
    it(`and for ${format}`, () => {
      // An archive's checksums catch most damage, so its files are damaged inside it too.
      const inner = bytes.toString("latin1", 0, 2) === "PK" ? unzipSync(bytes) : {};
      const damaged = fc
        .tuple(fc.constantFrom(null, ...Object.keys(inner)), edits, fc.boolean())
        .map(([name, changes, keepsLength]) => {
          if (!name) return (keepsLength ? overwritten : edited)(bytes, changes);
          return zipOf({ ...inner, [name]: edited(inner[name], changes) }, { level: 0 });
        });
      const given = fc.constantFrom({}, {}, { sheet: 2 }, { file: "t.csv" });
      fc.assert(fc.property(damaged, given, readsOrNamesTheFile), { seed: 5, numRuns: 60 * RUNS });
    });
  }
});
