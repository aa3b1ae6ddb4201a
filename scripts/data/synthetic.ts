/** `npm run data:synthetic`: writes made-up emissions under real names. It reads no real figures. */
import { stringify } from "csv-stringify/sync";
import { sum } from "simple-statistics";
import { writeWhole } from "../../src/common/files";
import { packagePath } from "../../src/common/paths";
import { range } from "../../src/common/range";
import { FIELDS } from "../../src/emissions/row";
import { continentOf } from "../../src/countries/countries";
import { seededRandom } from "./random";

/** A rough size for each group, in millions of people, so that the pictures look plausible. */
const GROUPS: [people: number, names: string[]][] = [
  [1000, ["China", "India"]],
  [200, ["Brazil", "Indonesia", "Japan", "Mexico", "Nigeria", "Russia", "United States"]],
  [
    60,
    [
      "Egypt",
      "Ethiopia",
      "France",
      "Germany",
      "Iran",
      "Italy",
      "South Africa",
      "Turkey",
      "United Kingdom",
      "Vietnam",
    ],
  ],
  [
    25,
    [
      "Algeria",
      "Argentina",
      "Australia",
      "Canada",
      "Chile",
      "Kenya",
      "Nepal",
      "Peru",
      "Poland",
      "Saudi Arabia",
      "Spain",
    ],
  ],
  [4, ["Estonia", "Kuwait", "Namibia", "New Zealand", "Norway", "Oman", "Qatar"]],
  [0.5, ["Fiji", "Luxembourg", "Malta"]],
];
const NO_POWER_STATIONS = ["Nepal"];
const FIRST_REPORT: Record<string, number> = { Fiji: 2000, Namibia: 1993 };
const YEARS = range(1990, 2020);

interface Entry {
  country: string;
  year: number;
  /** Millions. */
  people: number;
  /** Million tonnes: electricity and heat, energy, total. */
  amounts: (number | null)[];
}

const random = seededRandom(1990);

function invent(country: string, size: number): Entry[] {
  let people = size * random.uniform(0.7, 1.3);
  let tonnesEach = random.uniform(1, size > 500 ? 4 : 14);
  const [births, trend] = [
    random.uniform(0, 0.02),
    random.uniform(-0.02, 0.02) + (size > 500 ? 0.02 : 0),
  ];
  const powerShare = NO_POWER_STATIONS.includes(country) ? 0 : random.uniform(0.2, 0.55);
  return YEARS.map((year) => {
    people *= 1 + births;
    tonnesEach *= 1 + trend + 0.02 * random.normal();
    const total = people * tonnesEach;
    const power = year < (FIRST_REPORT[country] ?? 0) ? null : total * powerShare;
    return { country, year, people, amounts: [power, total * 0.95, total] };
  });
}

function aggregate(name: string, parts: Entry[]): Entry[] {
  return YEARS.map((year) => {
    const entries = parts.filter((entry) => entry.year === year);
    const amounts = [0, 1, 2].map((i) => sum(entries.map((entry) => entry.amounts[i] ?? 0)));
    return { country: name, year, people: sum(entries.map(({ people }) => people)), amounts };
  });
}

function toFields({ country, year, people, amounts }: Entry): (string | number)[] {
  return [
    country,
    year,
    ...amounts.flatMap((amount) =>
      amount === null ? ["", ""] : [amount.toFixed(2), (amount / people).toFixed(4)],
    ),
  ];
}

const countries = GROUPS.flatMap(([size, names]) => names.flatMap((name) => invent(name, size)));
const continents = ["Africa", "Asia", "Europe"].flatMap((name) =>
  aggregate(
    name,
    countries.filter(({ country }) => continentOf(country) === name),
  ),
);
const entries = [...countries, ...continents, ...aggregate("World", countries)].sort((a, b) =>
  a.country.localeCompare(b.country, "en"),
);
writeWhole(
  packagePath("data", "synthetic-emissions.csv"),
  stringify([[...FIELDS], ...entries.map(toFields)]),
);
console.log("Wrote data/synthetic-emissions.csv");
