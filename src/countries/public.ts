/** The public names of this folder. */
export { continentOf, type Continent } from "./countries";
