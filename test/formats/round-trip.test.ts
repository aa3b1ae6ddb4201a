import { writeFileSync } from "node:fs";
import { expect } from "chai";
import { makeFrame, readFrame } from "climate-lab";
import fc from "fast-check";
import { newFile } from "../support/files";

const RUNS = Number(process.env.CLIMATE_LAB_FUZZ ?? 1);

/** Labels, values and names that could pass for titles, years, units or footers. */
const label = fc.constantFrom(
  ...["Peru", "United States", "Korea, Rep.", "Saint Vincent and the Grenadines"],
  ...["Site 1", "Region A", "CO2", "coal", "Energy: transport"],
);
const figures = [
  fc.integer({ min: 2015, max: 2019 }),
  fc.constantFrom(1500, 1600, 1700, 1800),
  fc.nat(4),
  fc.integer({ min: -500, max: 1500 }).map((eighths) => eighths / 8),
];
const others = [
  fc.boolean(),
  fc.constantFrom("2020-01-01", "2020-01-02"),
  fc.constantFrom("ok", "fire, then a flood", "Checked by the second team.", "Mt", "kg"),
];
const name = fc.constantFrom(
  ...["country", "year", "value", "Total CO2", "share (%)", "unit", "source", "t", "Gt/yr"],
  "CO2 per person in tonnes a year",
);

/** Each table is a list of [name, the arbitrary for its cells]. */
const anyKind = fc.constantFrom(label, ...figures, ...others);
const long = fc.uniqueArray(fc.tuple(name, anyKind), {
  minLength: 2,
  maxLength: 4,
  selector: ([text]) => text,
});
const labelled = long.map(([[first], ...rest]) => [[first, label], ...rest]);
const wide = fc
  .tuple(fc.constantFrom(...figures), fc.integer({ min: 1, max: 3 }))
  .map(([kind, length]) => [
    ["country", label],
    ...Array.from({ length }, (_, i) => [`${2018 + i}`, kind]),
  ]);

const frames = fc.oneof(long, labelled, labelled, wide).chain((columns) => {
  const names = columns.map(([text]) => text as string);
  const row = fc.tuple(...columns.map(([, kind]) => fc.option(kind as fc.Arbitrary<unknown>)));
  const labelAlone = row.map((cells) => cells.map((cell, i) => (i === 0 ? cell : null)));
  return fc
    .array(fc.oneof(row, row, row, labelAlone), { minLength: 1, maxLength: 6 })
    .map((rows) => ({ names, rows }));
});

describe("a plain table that toCSV writes", function () {
  this.timeout(RUNS * 300_000);

  it("reads back whole", () => {
    const path = newFile("");
    const property = fc.property(frames, ({ names, rows }) => {
      const records = rows.map((row) => Object.fromEntries(names.map((one, i) => [one, row[i]])));
      writeFileSync(path, makeFrame(records).loc({ columns: names }).toCSV() as string);
      const back = readFrame(path);
      const values = back.values.map((row) =>
        row.map((cell) => (Number.isNaN(cell) ? null : cell)),
      );
      expect([back.columns, values]).to.eql([names, rows]);
    });
    fc.assert(property, { seed: 7, numRuns: 400 * RUNS });
  });
});
