import { countryNamed } from "../countries/countries";

export type SummitGroup =
  "United States" | "European Union" | "China" | "India" | "Other developed" | "Other developing";

/** ISO 3166-1 codes. */
const MEMBERS: [SummitGroup, string][] = [
  ["United States", "USA"],
  ["China", "CHN"],
  ["India", "IND"],
  [
    "European Union",
    "AUT BEL BGR CYP CZE DEU DNK ESP EST FIN FRA GRC HRV HUN IRL ITA LTU LUX LVA MLT NLD POL PRT ROU SVK SVN SWE",
  ],
  // The rest of Annex I to the UN climate convention.
  ["Other developed", "AUS BLR CAN CHE GBR ISL JPN LIE MCO NOR NZL RUS TUR UKR"],
];

/**
 * A country's seat at a climate summit. The United States, China, India and the European Union's 27
 * members have their own. "Other developed" is the rest of Annex I to the UN climate convention,
 * Russia and Turkey among them. All others are "Other developing", rich ones such as South Korea too.
 *
 * @throws If the country is unknown.
 * @example summitGroupOf("Japan") // "Other developed"
 */
export function summitGroupOf(country: string): SummitGroup {
  const { code } = countryNamed(country);
  return MEMBERS.find(([, codes]) => codes.includes(code))?.[0] ?? "Other developing";
}
