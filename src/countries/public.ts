/** The public names of this folder. */
export { continentOf, countryCode, type Continent } from "./countries";
