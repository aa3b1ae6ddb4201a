/**
 * Typical mistakes, each as an edit of a right solution: the function at fault, the code to replace,
 * its replacement, and the functions that call it and cannot help going wrong too.
 */
export const MISTAKES = {
  "regions-looping": {
    "the date line": ["area", "if (width < 0) width += 360;", ""],
    "the short way round": ["area", "width += 360", "width = Math.min(-width, width + 360)"],
    "the whole circle as 0": ["area", "if (width < 0) width += 360", "width = (width + 360) % 360"],
    "degrees for radians": ["area", "(degrees * Math.PI) / 180", "degrees"],
    "no people": ["emissionsPerCapita", "rc.pop === 0 ? 0 : ", ""],
    "no area": ["emissionsPerSquareKm", 'if (squareKm === 0) throw new Error("no area");', ""],
    "the last on a tie": ["densest", "size > highest", "size >= highest"],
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
  },
  "emissions-recursive": {
    "a gap read as 0": ["parseRow", '(text === "" ? null : Number(text))', "Number(text)"],
    "0 read as a gap": ["parseRow", '(text === "" ? null : Number(text))', "Number(text) || null"],
    "the header as a row": ["readCsvLines", "linked(lines, 1)", "linked(lines, 0)"],
    "splitting at commas": [
      "readCsvLines",
      'parse(readFileSync(path, "utf8"))',
      'readFileSync(path, "utf8").trim().split("\\n").map((line) => line.split(","))',
    ],
    "one too many": ["listlen", "list === null ? 0 :", "list === null ? 1 :"],
    "a gap that passes": ["filterRows", "if (found === null) return next;", ""],
    "less or equal": ["filterRows", "found < value", "found <= value"],
    "a changed input": [
      "filterRows",
      "{ value: list.value, next }",
      "Object.assign(list, { next })",
      ["answer2", "answer3", "answer4", "answer5", "answer6", "answer7"],
    ],
    "rows for countries": ["answer1", "names(list).size", "listlen(list)"],
    "the wrong year": ["answer4", "above(list, 2020)", "above(list, 1990)"],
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
    "no floor": [
      "Reducing",
      "(this.rate = Math.max(0, this.rate - this.step))",
      "this.rate -= this.step",
    ],
    "a rate that is not kept": ["Reducing", "return (this.rate = ", "return ("],
    "panic at the threshold": ["TemperaturePanic", "> this.threshold", ">= this.threshold"],
    "panic that ends": [
      "TemperaturePanic",
      "if (temperature > this.threshold) this.panicked = true",
      "this.panicked = temperature > this.threshold",
    ],
    "down on a tie": ["NeighborAverage", "neighborAverage < this", "neighborAverage <= this"],
    "0 for no neighbours": ["NeighborAverage", "neighborAverage === null", "!neighborAverage"],
    "no floor of 150": ["Simulator", "Math.max(150, this.bad - 1)", "this.bad - 1"],
    "this year's rates": ["Simulator", "rates[i - 1],", "this.policies[i - 1]?.rate,"],
    "this year's temperature": ["Simulator", "before[i]", "this.report()[i]"],
    "stopping too late": ["Simulator", ">= 100", "> 100"],
    "never stopping": ["Simulator", "if (this.stopped) return;", ""],
  },
};
