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

/**
 * RCMIP's forcing predates the IPCC's sixth report. Each factor is the report's forcing for 2019
 * (AR6 WG1, Table 7.8) over that of ssp245.
 */
const CORRECTIONS = {
  CH4: 0.978,
  N2O: 1.165,
  "Tropospheric Ozone": 1.522,
  "Stratospheric Ozone": 1.522,
  "Other|Other WMGHGs": 1.096,
  "Other|CH4 Oxidation Stratospheric H2O": 0.708,
  "Other|Contrails and Contrail-induced Cirrus": 2.375,
};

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

/** W/m² from everything but CO2. */
function otherForcing(table: Table, name: string): number[] {
  const total = series(table, name, FORCING);
  for (const [agent, factor] of Object.entries({ CO2: 0, ...CORRECTIONS })) {
    series(table, name, `${FORCING}|Anthropogenic|${agent}`).forEach(
      (forcing, i) => (total[i] += (factor - 1) * forcing),
    );
  }
  return total;
}

function pathway(table: Table, name: string): Pathway {
  const emitted = (gas: string, divisor = 1): number[] =>
    series(table, name, `Emissions|${gas}`).map((amount) => amount / divisor);
  // RCMIP gives nitrous oxide in kilotonnes, and the rest in megatonnes.
  return {
    fossil: emitted("CO2|MAGICC Fossil and Industrial", 1000),
    landUse: emitted("CO2|MAGICC AFOLU", 1000),
    ch4Emissions: emitted("CH4"),
    n2oEmissions: emitted("N2O", 1000),
    so2Emissions: emitted("Sulfur"),
    otherForcing: otherForcing(table, name),
    aerosolForcing: series(table, name, `${FORCING}|Anthropogenic|Aerosols`),
  };
}

/** W/m² in ssp245's 2019, after the corrections, from what the model does not work out itself. */
function agentsIn2019(table: Table): Record<string, number> {
  const factors: Record<string, number> = CORRECTIONS;
  const of = (row: string): number =>
    series(table, "ssp245", `${FORCING}|${row}`)[2019 - FIRST_YEAR];
  const human = (agent: string): number => (factors[agent] ?? 1) * of(`Anthropogenic|${agent}`);
  return {
    halogens: human("Other|Other WMGHGs"),
    ozone: human("Tropospheric Ozone") + human("Stratospheric Ozone"),
    stratosphericWater: human("Other|CH4 Oxidation Stratospheric H2O"),
    aerosolRadiation: human("Aerosols|Aerosols-radiation Interactions"),
    aerosolCloud: human("Aerosols|Aerosols-cloud Interactions"),
    landUse: human("Albedo Change"),
    sootOnSnow: human("Other|BC on Snow"),
    contrails: human("Other|Contrails and Contrail-induced Cirrus"),
    natural: of("Natural"),
  };
}

export function extractPathways(): object {
  const table = readRcmip();
  return {
    source:
      "RCMIP 5.1.0, Nicholls and Lewis, doi:10.5281/zenodo.4589756 (CC BY-SA 4.0), with forcing scaled to AR6 WG1, Table 7.8",
    agentsIn2019: agentsIn2019(table),
    ...Object.fromEntries(PATHWAYS.map((name) => [name, pathway(table, name)])),
  };
}
