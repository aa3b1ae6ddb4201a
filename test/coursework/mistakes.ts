/**
 * Typical mistakes, each as an edit of a right solution: the function at fault, the code to replace,
 * its replacement, and the functions that call it and cannot help going wrong too.
 * The slips of a single sign or number are left to scripts/mutation.
 */
export const MISTAKES = {
  "regions-looping": {
    "the whole circle as 0": ["area", "if (width < 0) width += 360", "width = (width + 360) % 360"],
    "latitudes without their signs": [
      "area",
      "Math.sin(radians(rect.hiLat)) - Math.sin(radians(rect.loLat))",
      "Math.abs(Math.abs(Math.sin(radians(rect.hiLat))) - Math.abs(Math.sin(radians(rect.loLat))))",
    ],
    rounding: ["emissionsPerCapita", "rc.ghgRate / rc.pop;", "+(rc.ghgRate / rc.pop).toFixed(2);"],
    "square degrees": [
      "densest",
      "size = area(rc.region.rect)",
      "{ loLat, hiLat } = rc.region.rect, size = area({ ...rc.region.rect, loLat: 0, hiLat: 1 }) * (hiLat - loLat)",
    ],
    "a skipped first region": [
      "densest",
      "of conditions)",
      "of conditions.slice(conditions.length > 1 ? 1 : 0))",
    ],
    "a fixed year": ["projectCondition", "rc.year + years", "2025 + years"],
    "a sorted input": [
      "densest",
      "of conditions)",
      "of (conditions as RegionCondition[]).sort((a, b) => b.pop - a.pop))",
    ],
    "simple growth": [
      "projectCondition",
      "(1 + RATES[rc.region.terrain]) ** years",
      "(1 + RATES[rc.region.terrain] * years)",
    ],
    "a changed input": [
      "projectCondition",
      "regionCondition(rc.region, rc.year + years, pop, ghgRate)",
      "Object.assign(rc, { year: rc.year + years, pop, ghgRate })",
    ],
    "emissions that stand still": ["projectCondition", "(rc.ghgRate * pop) / rc.pop", "rc.ghgRate"],
    "a region with Bakersfield": ["exampleRegionConditions", "-120.2", "-118.5"],
    "one continent": ["exampleRegionConditions", "6.4, 6.7, 3.1, 3.6", "48.7, 49, 2.1, 2.6"],
    "a city round the Earth": [
      "exampleRegionConditions",
      "6.4, 6.7, 3.1, 3.6",
      "6.4, 6.7, 3.6, 3.1",
    ],
    "the Sahara as an ocean": ["exampleRegionConditions", "-45, -30, 60, 100", "18, 30, -10, 30"],
    "more than the world emits": ["exampleRegionConditions", "2e5, 1.5e6", "2e5, 1e12"],
  },
  "emissions-recursive": {
    "a missing value read as 0": [
      "parseRow",
      '(text === "" ? null : Number(text))',
      "Number(text)",
    ],
    "0 read as missing": [
      "parseRow",
      '(text === "" ? null : Number(text))',
      "Number(text) || null",
    ],
    "the header as a row": ["readCsvLines", "linked(lines, 1)", "linked(lines, 0)"],
    "a header in any order": [
      "readCsvLines",
      "lines[0].join() !== `country,year,${MEASURED}`",
      '!["country", "year", ...MEASURED].every((name) => lines[0].includes(name))',
    ],
    "splitting at commas": [
      "readCsvLines",
      'parse(readFileSync(path, "utf8"))',
      'readFileSync(path, "utf8").trim().split("\\n").map((line) => line.split(","))',
    ],
    "a missing value that passes": ["filterRows", "if (found === null) return next;", ""],
    "a changed input": [
      "filterRows",
      "{ value: list.value, next }",
      "Object.assign(list, { next })",
      ["answer2", "answer3", "answer4", "answer5", "answer6", "answer7"],
    ],
    "rows over 3": ["answer1", "names(list).size", "listlen(list) / 3"],
    "rows over 31": ["answer1", "names(list).size", "listlen(list) / 31"],
    "one total over another's per capita": ["answer5", "2014, TOTAL)", "2014, ENERGY)"],
    "millions of people": ["answer5", " * 1e6", ""],
    "a rise for a factor": ["answer6", "1990, HEAT);", "1990, HEAT) - 1;", ["answer7"]],
    "simple growth": [
      "answer7",
      "answer6(list) ** (50 / 30)",
      "(1 + ((answer6(list) - 1) * 5) / 3)",
    ],
  },
  "simulator-looping": {
    "a baseline that drifts": [
      "Baseline",
      "emit(): number {\n    return this.rate;",
      "emit() { return this.rate++;",
    ],
    "a rate that is not kept": ["Reducing", "return (this.rate = ", "return ("],
    "panic that ends": [
      "TemperaturePanic",
      "if (temperature > this.threshold) this.panicked = true",
      "this.panicked = temperature > this.threshold",
    ],
    "0 for no neighbours": ["NeighborAverage", "neighborAverage === null", "!neighborAverage"],
    "a neighbour at 0 left out": ["Simulator", "(rate) => rate !== undefined", "(rate) => rate"],
    "this year's rates": ["Simulator", "rates[i - 1],", "this.policies[i - 1]?.rate,"],
    "this year's temperature": ["Simulator", "before[i]", "this.report()[i]"],
  },
};
