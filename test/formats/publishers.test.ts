import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { lineChart, readFrame, worldMap } from "climate-lab";
import { root } from "../support/files";

/** Real files, which are not ours to commit, with pandas' figures for them in expected.json. */
const folder = join(root, "..", "shared", "data", "publishers");
const read = (name) => readFrame(join(folder, name));

describe("publishers' own files", () => {
  before(function () {
    if (!existsSync(folder)) this.skip();
  });

  it("give pandas' names, rows and sums", () => {
    const expected = Object.entries<Record<string, never>>(
      JSON.parse(readFileSync(join(folder, "expected.json"), "utf8")),
    );
    expect(expected).to.have.length.above(0);
    for (const [name, { columns, columnCount, rows, numbers }] of expected) {
      const frame = read(name);
      if (columns) expect(frame.columns, name).to.eql(columns);
      expect(frame.shape, name).to.eql([rows, columnCount ?? frame.columns.length]);
      for (const { at, count, sum } of numbers as []) {
        const column = frame.column(frame.columns[at]);
        expect(column.count(), name).to.equal(count);
        expect(column.sum(), name).to.be.closeTo(sum, 1e-6 + 1e-9 * Math.abs(sum));
      }
    }
  });

  it("go from the path to a picture in one line", () => {
    for (const name of [
      "worldbank-co2-kt-2024.csv",
      "owid-grapher-total-ghg.csv",
      "climatewatch-historical_emissions.csv",
    ])
      expect(worldMap(read(name)).data[0].locations, name).to.include.members([
        "KOR",
        "TUR",
        "COD",
      ]);
    const { data } = lineChart(read("faostat-temperature.csv"), {
      x: "Year",
      y: "Value",
      by: "Area",
    });
    expect(data.map(({ name }) => name))
      .to.include("World")
      .and.have.length(3);
  });
});
