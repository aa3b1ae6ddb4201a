import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { globeRect, readGrid, sampleFile } from "climate-lab";
import fc from "fast-check";
import { newFile, newFolder } from "../support/files";
import { failureOf, madeUpFile, meansOf } from "./made-up";

const casePath = (name) => join(__dirname, "cases", name);
const habitPath = (name) => join(__dirname, "habits", name);
const expectedIn = (path) => Object.entries(JSON.parse(readFileSync(path, "utf8")));

const RECTS = {
  globe: undefined,
  "across-greenwich": globeRect(35, 70, -10, 40),
  "across-date-line": globeRect(-20, 20, 170, -170),
  "north-america": globeRect(30, 50, -120, -80),
};

function expectClose(got, want, tolerance, label) {
  expect(got, label).to.have.length(want.length);
  want.forEach((value, i) => {
    if (value === null) expect(got[i], label).to.eql(NaN);
    else expect(got[i], label).to.be.closeTo(value, tolerance);
  });
}

describe("readGrid beside xarray", () => {
  for (const [name, want] of expectedIn(casePath("expected.json"))) {
    if (want.mayRefuse) continue;
    it(`reads ${name}`, async () => {
      const grid = await readGrid(casePath(name));
      expect(grid.times.map((time) => time.slice(0, 10))).to.eql(want.dates);
      for (const [place, means] of Object.entries(want.means))
        expectClose(meansOf(grid, { over: RECTS[place] }), means, 1e-4, place);
    });
  }

  for (const [name, want] of expectedIn(habitPath("expected.json"))) {
    it(`${want.refuse ? "refuses" : "reads"} ${name}`, async () => {
      const reading = readGrid(habitPath(name), { at: want.at ?? undefined });
      if (want.refuse)
        return expect(await failureOf(reading))
          .to.include(name)
          .and.include(want.refuse);
      const grid = await reading;
      expect(grid.times.map((time) => `${time} 00:00:00`)).to.eql(want.times);
      expectClose(meansOf(grid), want.globe, 1e-4, "globe");
      if (want.yearly) expectClose(meansOf(grid, { by: "year" }), want.yearly, 1e-4, "yearly");
      // The peer has the outlines before they were simplified.
      for (const [over, means] of Object.entries(want.countries))
        expectClose(meansOf(grid, { over }), means, 0.02, over);
    });
  }

  it("reads text that is not ASCII from both formats", async () => {
    for (const name of ["group.nc", "cdf5.nc"])
      expect((await readGrid(habitPath(name))).units).to.equal("°C");
  });

  it("finds a variable in a group by its name or its path", async () => {
    for (const variable of ["tas", "model/run/tas", "/model/run/tas"])
      expect((await readGrid(habitPath("group.nc"), { variable })).variable).to.equal("tas");
  });

  it("counts the records of a file that was written as a stream", async () => {
    const bytes = readFileSync(casePath("record-padding.3.nc")).fill(255, 4, 8);
    expect((await readGrid(newFile(bytes))).times).to.have.length(3);
  });
});

describe("a file that readGrid cannot use", () => {
  it("is refused with its name and the cause", async () => {
    const causes = [
      [gzipSync(readFileSync(casePath("poles.3.nc"))), "gzip"],
      ["PK\x03\x04", "zip archive"],
      ["GRIB", "GRIB"],
      ["<!DOCTYPE html>", "web page"],
      ["year,co2\n", "readFrame"],
      ["", "empty"],
    ];
    for (const [content, cause] of causes) {
      const path = newFile(content, "data.nc");
      expect(await failureOf(readGrid(path)))
        .to.include(path)
        .and.include(cause);
    }
    expect(await failureOf(readGrid("absent.nc"))).to.equal("absent.nc: no such file or folder.");
    expect(await failureOf(readGrid(newFolder()))).to.include("not a file");
    expect(await failureOf(readGrid(casePath("zstd.4.nc")))).to.match(/zstd\.4\.nc: .* with zstd/);
  });

  it("is refused if it has changed since it was opened", async () => {
    const path = madeUpFile();
    const grid = await readGrid(path);
    copyFileSync(sampleFile("temperature.nc"), path);
    expect(() => grid.mean()).to.throw("has changed since it was opened");
  });

  it("is refused wherever it is cut off", async () => {
    const path = newFile("", "cut.nc");
    for (const [name, step] of [
      ["record-padding.3.nc", 3],
      ["offset64.3.nc", 7],
      ["deflate.4.nc", 397],
    ]) {
      const bytes = readFileSync(casePath(name));
      // The last two bytes may be padding.
      for (let length = 8; length < bytes.length - 2; length += step) {
        writeFileSync(path, bytes.subarray(0, length));
        expect(await failureOf(readGrid(path)), `${name}, ${length}`).to.match(
          /cut\.nc: .*cut off/,
        );
      }
    }
  });

  it("gives a grid or a clear error, whichever bytes of a classic header are damaged", async () => {
    const files = [
      ...["record-padding", "offset64", "unsigned-byte"].map((name) => casePath(`${name}.3.nc`)),
      ...["cdf5.nc", "seasons-netcdf3_classic.nc"].map(habitPath),
    ].map((path) => readFileSync(path));
    const byte = fc.oneof(fc.constantFrom(0, 1, 2, 3, 127, 255), fc.nat(255));
    const changes = fc.array(fc.tuple(fc.integer({ min: 3, max: 999 }), byte), {
      minLength: 1,
      maxLength: 3,
    });
    const path = newFile("", "damaged.nc");
    await fc.assert(
      fc.asyncProperty(fc.nat(files.length - 1), changes, async (file, damage) => {
        const bytes = Buffer.from(files[file]);
        for (const [at, value] of damage) bytes[at % bytes.length] = value;
        writeFileSync(path, bytes);
        try {
          const grid = await readGrid(path, { at: file === 4 ? { season: "JJA" } : {} });
          expect(grid.mean().shape[0]).to.equal(Math.max(1, grid.times.length));
        } catch (error) {
          expect(error.message).to.include(`${path}: `);
          // A TypeError or a RangeError would be a fault of the reader's own.
          expect((error.cause ?? error).name, error.stack).to.equal("Error");
        }
      }),
      { seed: 26, numRuns: 400 * Number(process.env.CLIMATE_LAB_FUZZ ?? 1) },
    );
  });
});
