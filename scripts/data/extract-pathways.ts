import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { packagePath } from "../../src/common/paths";
import { range } from "../../src/common/range";
import { FIRST_YEAR, LAST_YEAR, PATHWAYS, type Pathway } from "../../src/earth/pathways";
import { prepareJupyter } from "../../src/workspace/environment";

type Table = Record<string, string>[];

const YEARS = range(FIRST_YEAR, LAST_YEAR);
const FORCING = "Effective Radiative Forcing";

/** The RCMIP tables ship inside an old release of FaIR. */
function readRcmip(): Table {
  const folder = mkdtempSync(join(tmpdir(), "rcmip-"));
  try {
    const { python } = prepareJupyter(packagePath());
    execFileSync(python, ["-m", "pip", "install", "--no-deps", "--target", folder, "fair==1.6.4"], {
      stdio: "inherit",
    });
    return ["emissions", "radiative-forcing"].flatMap((kind): Table => {
      const path = join(
        folder,
        "fair",
        "SSPs",
        "data",
        `rcmip-${kind}-annual-means-5-1-0-ssp-only.csv`,
      );
      return parse(readFileSync(path), { columns: true });
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One variable for every year, with straight lines across the gaps between decades. */
function series(table: Table, scenario: string, variable: string): number[] {
  const row = table.find(
    (r) => r.Scenario === scenario && r.Region === "World" && r.Variable === variable,
  );
  if (!row) throw new Error(`RCMIP has no ${variable} for ${scenario}.`);
  const known = YEARS.filter((year) => row[year] !== "");
  return YEARS.map((year) => {
    const [before, after] = [known.findLast((y) => y <= year)!, known.find((y) => y >= year)!];
    const share = before === after ? 0 : (year - before) / (after - before);
    return Number(row[before]) * (1 - share) + Number(row[after]) * share;
  });
}

function pathway(table: Table, name: string): Pathway {
  const gigatonnes = (variable: string): number[] =>
    series(table, name, variable).map((megatonnes) => megatonnes / 1000);
  const co2Forcing = series(table, name, `${FORCING}|Anthropogenic|CO2`);
  return {
    fossil: gigatonnes("Emissions|CO2|MAGICC Fossil and Industrial"),
    landUse: gigatonnes("Emissions|CO2|MAGICC AFOLU"),
    otherForcing: series(table, name, FORCING).map((total, i) => total - co2Forcing[i]),
    aerosolForcing: series(table, name, `${FORCING}|Anthropogenic|Aerosols`),
  };
}

export function extractPathways(): object {
  const table = readRcmip();
  return {
    source: "RCMIP 5.1.0, Nicholls and Lewis, doi:10.5281/zenodo.4589756 (CC BY-SA 4.0)",
    ...Object.fromEntries(PATHWAYS.map((name) => [name, pathway(table, name)])),
  };
}
