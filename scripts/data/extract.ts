/** `npm run data:extract`: copies the few columns that the models need out of their source packages. */
import { writeWhole } from "../../src/common/files";
import { sampleImage } from "../../src/toolbox/sample-image";
import { extractCountries } from "./extract-countries";
import { extractObservations } from "./extract-observations";
import { extractPathways } from "./extract-pathways";
import { drawStripes } from "./stripes";
import { writeData } from "./write-data";

writeData("countries.json", extractCountries());
writeData("earth/observations.json", extractObservations());
writeData("earth/pathways.json", extractPathways());
writeWhole(sampleImage, drawStripes());
