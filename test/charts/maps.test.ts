import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import {
  globeRect,
  lineChart,
  makeFrame,
  readFrame,
  region,
  regionMap,
  worldMap,
} from "climate-lab";
import { newFile, root } from "../support/files";

const table = (text) => readFrame(newFile(text));
const drawn = ({ data: [{ locations, z }] }) =>
  Object.fromEntries(locations.map((code, i) => [code, z[i]]));

describe("a world map", () => {
  it("finds names, codes, years and values, prefers codes and leaves out aggregates", () => {
    const chart = worldMap(
      table(
        "Entity,Code,Year,Output\nCongo,COD,2000,1\nCongo,COD,2001,2\nWorld,OWID_WRL,2001,9\nFrance,,2001,3\n",
      ),
    );
    expect(chart.frames.map(drawn)).to.eql([{ COD: 1 }, { COD: 2, FRA: 3 }]);
    expect(chart.layout.coloraxis.cmax).to.equal(3);
  });

  it("never takes a publisher's own numbers for codes", () => {
    const chart = worldMap(
      table(
        'Area Code,Area,Element,Year Code,Year,Unit,Value\n250,Zaire,Change,2000,2000,°C,0.5\n351,China,Change,2000,2000,°C,2\n41,"China, mainland",Change,2000,2000,°C,1\n',
      ),
    );
    expect(drawn(chart)).to.eql({ COD: 0.5, CHN: 1 });
    expect(chart.layout.coloraxis.colorbar.title.text).to.equal("Change (°C)");
  });

  it("reads a column for each year, as a line chart does", () => {
    const wide = table('Country,Unit,2002,2001,2000\n"Korea, Rep.",kt,3,2,\nPeru,kt,,1,\n');
    expect(worldMap(wide).frames.map((one) => [one.name, drawn(one)])).to.eql([
      ["2001", { KOR: 2, PER: 1 }],
      ["2002", { KOR: 3 }],
    ]);
    expect(drawn(worldMap(wide, { value: "2002" }))).to.eql({ KOR: 3 });
    expect(lineChart(wide).data.map(({ name, x, y }) => [name, x, y])).to.eql([
      ["Korea, Rep.", [2001, 2002], [2, 3]],
      ["Peru", [2001, 2002], [1, null]],
    ]);
  });

  it("finds countries under any header, and keeps to a column that is given", () => {
    expect(
      drawn(
        worldMap(
          makeFrame([
            { pays: "FR", v: 1 },
            { pays: "EL", v: 2 },
          ]),
        ),
      ),
    ).to.eql({ FRA: 1, GRC: 2 });
    const trade = makeFrame([{ country: "Peru", code: "PER", partner: "Chile", v: 1 }]);
    expect(drawn(worldMap(trade, { country: "partner" }))).to.eql({ CHL: 1 });
  });

  it("finds countries in the row labels", () => {
    const long = table("country,year,v\nPeru,2000,1\nPeru,2001,2\n");
    const wide = long.pivot({ index: "country", columns: "year", values: "v" });
    expect(worldMap(wide).frames.map(drawn)).to.eql([{ PER: 1 }, { PER: 2 }]);
  });

  it("lists all unknown names in one error, or skips them with a note", () => {
    const frame = makeFrame(
      ["Peru", "Atlantis", "<b>Mu", "USSR", "World"].map((country) => ({ country, v: 1 })),
    );
    expect(() => worldMap(frame)).to.throw(
      /2 unknown countries: "Atlantis", "<b>Mu".*unknown: "skip"/s,
    );
    const chart = worldMap(frame, { unknown: "skip" });
    expect(drawn(chart)).to.eql({ PER: 1 });
    expect(chart.layout.title.subtitle.text).to.equal(
      "Not on the map: Atlantis, &lt;b&gt;Mu, USSR",
    );
  });

  it("colours each country of a joined code, unless it has a row of its own", () => {
    const chart = worldMap(
      table(
        "Code,Country,v\nSSD,South Sudan,1\nSDN_SSD,Sudan and South Sudan,2\nISR_PSE,Both,3\nOWID_KOS,Elsewhere,4\n",
      ),
    );
    expect(drawn(chart)).to.eql({ SSD: 1, SDN: 2, ISR: 3, PSE: 3 });
    expect(chart.layout.title.subtitle.text).to.contain("whole: Sudan and South Sudan, Both");
    expect(drawn(worldMap(table("Code,v\nFRA_MCO,1\nESP_AND,2\n")))).to.include({ FRA: 1, ESP: 2 });
  });

  it("notes the values that were read as missing", () => {
    const { layout } = worldMap(table("Country,2000,2001\nPeru,1,***\nMali,2,3\n"));
    expect(layout.title.subtitle.text).to.contain('"***" in 2001 was read as missing');
  });

  it("says what would settle a table that it cannot read", () => {
    expect(() => worldMap(table("Country,Gas,Value\nPeru,CO2,1\nPeru,CH4,2\n"))).to.throw(
      'They differ in column "Gas"',
    );
    expect(() => worldMap(table("Country,a,b\nPeru,1,2\n"))).to.throw('option "value": "a", "b"');
    expect(() => worldMap(table("Country,a\nWorld,1\n"))).to.throw("only aggregates");
    expect(() => worldMap(table("site,a\nMauna Loa,1\n"))).to.throw('option "country"');
  });

  it("zooms to countries or regions that lie close together", () => {
    const mapOf = (...names) =>
      worldMap(makeFrame(names.map((country) => ({ country, v: 1 })))).layout.geo;
    const [west, east] = mapOf("France", "Spain").lonaxis.range;
    expect([west > -25 && west < -9, east > 8 && east < 25]).to.eql([true, true]);
    expect(mapOf("France", "Japan").lonaxis).to.equal(undefined);

    const alps = [region(globeRect(45, 48, 6, 14), "Alps", "mountains")];
    const [south, north] = regionMap(alps).layout.geo.lataxis.range;
    expect([south > 35 && south < 45, north > 48 && north < 58]).to.eql([true, true]);
    expect(regionMap(alps, { zoom: false }).layout.geo.lataxis.range).to.equal(undefined);
  });

  it("draws publishers' files from their paths", function () {
    const folder = join(root, "..", "shared", "data", "publishers");
    if (!existsSync(folder)) this.skip();
    const read = (name) => readFrame(join(folder, name));
    for (const name of [
      "worldbank-co2-kt-2024.csv",
      "owid-grapher-total-ghg.csv",
      "climatewatch-historical_emissions.csv",
    ]) {
      const values = drawn(worldMap(read(name)));
      expect(Object.keys(values), name)
        .to.have.length.above(160)
        .and.include.members(["KOR", "TUR", "COD", "RUS"]);
      expect(Math.max(...Object.values<number>(values)), name).to.equal(values.CHN);
    }
    const { data } = lineChart(read("faostat-temperature.csv"), {
      x: "Year",
      y: "Value",
      by: "Area",
    });
    expect(data.map(({ y }) => y.length)).to.eql([60, 60, 60]);
  });
});
