/** Names that stand beside the countries in a table, and are not mistakes. */
import { lazy } from "../common/lazy";
import { findCountry } from "./countries";
import { nameKey, wordsOf } from "./name-key";

const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** One of these makes a name that of a group, or of a sum that belongs to no country. */
const GROUP_WORDS = setOf(`
  world worldwide global total totals all other others rest row unspecified unallocated
  countries nations economies regions members income developed developing advanced
  emerging dividend fragile landlocked classified group aggregate average
  union community commonwealth league annex eurozone euro
  oecd opec asean apec brics cis efta eea eu ida ibrd ldc ldcs lldc lldcs sids hipc mena
  international aviation shipping hemisphere bunker bunkers statistical`);

/** EU27, EA19, G20. */
const NUMBERED_GROUP = /^(eu|ea|eea|g)\d+$/;

/** A region's name has one of these, and otherwise only the words below. */
const LANDS = setOf(`
  africa america americas asia europe eurasia oceania australasia pacific caribbean baltics balkans
  melanesia polynesia mediterranean sahara sahel`);
const PARTS = setOf(`
  north northern south southern east eastern west western southeast southeastern northeast central cent
  middle latin sub saharan s region islands`);

/** The World Bank's codes for its groups, and those of Our World in Data and Climate Watch. */
const GROUP_CODES = setOf(`
  AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDB IDX INX LAC LCN LIC LMC
  LMY LTE MEA MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD EA`);

/** Groups whose names hold countries. */
const GROUPS_OF_COUNTRIES = [
  "Australia and New Zealand",
  "Middle East, North Africa, Afghanistan & Pakistan",
  "Gulf Cooperation Council",
  "European Economic Area",
  "European Free Trade Association",
];

/** States that have broken up or merged, and places with no ISO code of their own. */
const WITHOUT_CODE = `
  USSR | Soviet Union | Former Soviet Union | SUN | Yugoslavia | Yugoslav SFR | YUG | Czechoslovakia
  CSK | Serbia and Montenegro | SCG | East Germany | German Democratic Republic | DDR | West Germany
  Belgium-Luxembourg | Ethiopia PDR | North Yemen | Yemen Arab Republic | South Yemen
  Yemen People's Republic | Democratic Yemen | Netherlands Antilles | ANT | Channel Islands | CHI
  Pacific Islands Trust Territory | Midway Island | Wake Island | Johnston Island | Sark
  People's Democratic Republic of Yemen | Yemen, P.D. Rep. | Eastern Germany
  Union of Soviet Socialist Republics | Socialist Federal Republic of Yugoslavia
  Canton and Enderbury Islands | Northern Cyprus | Somaliland | Zanzibar | Tanganyika`;

const groups = lazy(() => new Set(GROUPS_OF_COUNTRIES.map(nameKey)));
const withoutCode = lazy(() => new Set(WITHOUT_CODE.trim().split(/[|\n]/).map(nameKey)));

/** The name without what follows in brackets, as in "Asia (excl. China and India)". */
const stemOf = (name: string): string => name.replace(/(?<=\S)\s*[([].*/s, "");

/** Whether a name or code is that of a region, a group of countries or a sum, such as "High income". */
export function isAggregate(name: string): boolean {
  const stem = stemOf(name);
  // "Denmark (total)" may be all that a table has on Denmark, so it must not be dropped unseen.
  if (findCountry(name) || findCountry(stem) || isWithoutCode(name)) return false;
  if (GROUP_CODES.has(name.trim()) || groups().has(nameKey(stem))) return true;
  if (wordsOf(name).some((word) => GROUP_WORDS.has(word) || NUMBERED_GROUP.test(word))) return true;
  if (/\bsmall states\b/i.test(name)) return true;
  // The Middle East has no land in its name.
  const words = wordsOf(
    stem.replace(/\b(excl|incl).*/is, "").replace(/\b(middle|near|far) east/gi, "Asia"),
  );
  return (
    words.some((word) => LANDS.has(word)) &&
    words.every((word) => LANDS.has(word) || PARTS.has(word))
  );
}

/** Whether a name is that of a real place that no ISO code stands for today, such as the USSR. */
export function isWithoutCode(name: string): boolean {
  return withoutCode().has(nameKey(stemOf(name))) || /\(former\)\s*$/i.test(name);
}
