import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import {
  answer1,
  answer2,
  continentOf,
  countryCode,
  listlen,
  makeFrame,
  readCsvLines,
  toArray,
  withoutAggregates,
} from "climate-lab";
import fc from "fast-check";
import { nameKey } from "../../src/countries/name-key";
import { placesOf } from "../../src/countries/places";
import { FIELDS } from "../../src/emissions/row";
import { newFolder, root } from "../support/files";

const { countries } = JSON.parse(readFileSync(join(root, "data", "countries.json"), "utf8"));
const kindsOf = (names, codes?) => placesOf(names, codes).map((place) => place.code ?? place);

const SPELLINGS = {
  "the World Bank's names": {
    "Korea, Rep.": "KOR",
    "Bolivia (Plurin. State of)": "BOL",
    "Venezuela (Boliv. Rep. of)": "VEN",
    "Korea, Dem. People's Rep.": "PRK",
    "Congo, Dem. Rep.": "COD",
    "Congo, Rep.": "COG",
    "Egypt, Arab Rep.": "EGY",
    "Lao PDR": "LAO",
    "Venezuela, RB": "VEN",
    "Micronesia, Fed. Sts.": "FSM",
    "St. Martin (French part)": "MAF",
    "Virgin Islands (U.S.)": "VIR",
    "West Bank and Gaza": "PSE",
    Turkiye: "TUR",
    Kosovo: "XKX",
  },
  "the UN's names": {
    "Bolivia (Plurinational State of)": "BOL",
    "China, mainland": "CHN",
    "China, Hong Kong SAR": "HKG",
    "China, Taiwan Province of": "TWN",
    "Netherlands (Kingdom of the)": "NLD",
    "Côte d’Ivoire": "CIV",
    "Viet Nam": "VNM",
  },
  "the IMF's names": {
    "Afghanistan, Islamic Rep. of": "AFG",
    "China, P.R.: Macao": "MAC",
    "São Tomé and Príncipe, Dem. Rep. of": "STP",
    "Aruba, Kingdom of the Netherlands": "ABW",
    "Lao P.D.R.": "LAO",
    Korea: "KOR",
  },
  "former names": {
    Swaziland: "SWZ",
    Burma: "MMR",
    Zaire: "COD",
    "Macedonia, FYR": "MKD",
    "Upper Volta": "BFA",
    "Czechia (Czech Republic)": "CZE",
  },
  codes: {
    FRA: "FRA",
    fr: "FRA",
    AND: "AND",
    IS: "ISL",
    ST: "STP",
    NA: "NAM",
    EL: "GRC",
    UK: "GBR",
    "U.S.A.": "USA",
    OWID_KOS: "XKX",
  },
};

describe("countries", () => {
  for (const [kind, codes] of Object.entries(SPELLINGS)) {
    it(`are known by ${kind}`, () => {
      expect(
        Object.fromEntries(Object.keys(codes).map((name) => [name, countryCode(name)])),
      ).to.eql(codes);
    });
  }

  it("are never guessed", () => {
    const others = [
      "Nigera",
      "Pero",
      "Virgin Islands",
      "Islands",
      "Guiana",
      "Northern Ireland",
      "New Mexico",
      "Niger (Nigeria)",
      "USSR",
      "Sudan (former)",
      "World",
      "WLD",
      "250",
      "",
      " ",
      "The",
      ".",
      "constructor",
      null,
      undefined,
      250,
    ];
    expect(others.filter((name) => countryCode(name) !== null)).to.eql([]);
    expect(() => continentOf("Pero")).to.throw('Did you mean "Peru"');
    expect(continentOf("Korea, Rep.")).to.equal("Asia");
  });

  it("share no name or code", () => {
    const keys = countries.flatMap(({ code, names }) => [
      ...new Set([code, ...names].map(nameKey)),
    ]);
    expect(keys.filter((key, i) => key === "" || keys.indexOf(key) !== i)).to.eql([]);
  });

  it("are found in any case and Unicode form, but not with a letter more", () => {
    const named = countries.flatMap(({ code, names }) =>
      names.filter(({ length }) => length > 3).map((name) => [name, code]),
    );
    const property = fc.property(fc.constantFrom(...named), ([name, code]) => {
      for (const form of [name.toLowerCase(), name.normalize("NFD"), ` ${name}.`])
        expect(countryCode(form), form).to.equal(code);
      expect(countryCode(`q${name}`)).to.equal(null);
    });
    fc.assert(property, { seed: 12, numRuns: 400 });
  });

  it("are told from aggregates, places without a code and mistakes", () => {
    const aggregates = [
      "World",
      "Arab World",
      "Middle East & North Africa",
      "Low & middle income",
      "Pacific island small states",
      "Asia (excl. China and India)",
      "South and Central America (EI)",
      "EU27_2020",
      "Non-Annex I countries",
      "International aviation",
      "Australia and New Zealand",
      "WLD",
    ];
    expect(kindsOf(aggregates)).to.eql(aggregates.map(() => "aggregate"));
    expect(kindsOf(["USSR", "Sudan (former)"])).to.eql(["uncoded", "uncoded"]);
    const mistakes = ["Sout Africa", "Untied States", "Denmark (total)", "East", "Atlantis"];
    expect(kindsOf(mistakes)).to.eql(mistakes.map(() => "unknown"));
    expect(kindsOf(["South Africa", "Central African Republic"])).to.eql(["ZAF", "CAF"]);
  });

  it("go by their codes where a table has them", () => {
    expect(
      kindsOf(
        ["Congo", "Frankrike", "Asia", "Kuwaiti Oil Fires", "Atlantis"],
        ["COD", "FRA", "AS", "", "ATL"],
      ),
    ).to.eql(["COD", "FRA", "aggregate", "uncoded", "unknown"]);
  });

  it("are not counted twice where the UN's region has the country's name", () => {
    expect(kindsOf(["China", "Micronesia"])).to.eql(["CHN", "FSM"]);
    expect(
      kindsOf(["China", "China, mainland", "Micronesia", "Micronesia (Federated States of)"]),
    ).to.eql(["aggregate", "CHN", "aggregate", "FSM"]);
  });

  it("have one name in the emissions file, the commonest of their spellings", () => {
    const names = [
      "PERU",
      "Peru",
      "Peru",
      "Ｐｅｒｕ",
      "Peru.",
      "Cote d'Ivoire",
      "Cote d’Ivoire",
      "world",
      "Niger",
      "Nigeria",
    ];
    const path = join(newFolder(), "spellings.csv");
    writeFileSync(
      path,
      [FIELDS.join(), ...names.map((name, i) => `${name},${2000 + i},1,1,1,1,1,1`)].join("\n"),
    );
    const rows = readCsvLines(path);
    expect([...new Set(toArray(withoutAggregates(rows)).map(({ country }) => country))]).to.eql([
      "Peru",
      "Cote d'Ivoire",
      "Niger",
      "Nigeria",
    ]);
    expect([answer1(rows), listlen(answer2(rows, { country: "PERU" }))]).to.eql([5, 5]);
  });
});

describe("withoutAggregates on a frame", () => {
  const frameOf = (header, names) => makeFrame(names.map((name, v) => ({ [header]: name, v })));

  it("counts China once, and keeps former states and unknown names", () => {
    const parts = ["China, mainland", "China, Taiwan Province of", "USSR", "Atlantis"];
    const kept = withoutAggregates(frameOf("Area", ["China", "World", ...parts, "Eastern Asia"]));
    expect([kept.column("Area").values, kept.index]).to.eql([parts, [2, 3, 4, 5]]);
    expect(withoutAggregates(frameOf("Area", ["China", "World"])).values).to.eql([["China", 0]]);
  });

  it("is told the column, or says that it found none", () => {
    const frame = frameOf("partner", ["World", "High income", "Peru"]);
    expect(withoutAggregates(frame, { country: "partner" }).values).to.eql([["Peru", 2]]);
    expect(() => withoutAggregates(frame)).to.throw('Name it with the option "country"');
    expect(() => withoutAggregates(frame, { contry: "partner" })).to.throw("Did you mean");
  });
});
