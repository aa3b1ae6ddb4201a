/** `npm run data:extract`: copies the few columns that the models need out of their source packages. */
import { writeWhole } from "../../src/common/files";
import { sampleFile } from "../../src/formats/sample-file";
import { sampleImage } from "../../src/toolbox/sample-image";
import { extractCountries } from "./extract-countries";
import { extractObservations } from "./extract-observations";
import { extractOutlines } from "./extract-outlines";
import { extractPathways } from "./extract-pathways";
import { extractSlopes } from "./extract-slopes";
import { withModelRuns } from "./model-runs";
import { sampleGrid } from "./sample-grid";
import { drawStripes } from "./stripes";
import { writeData } from "./write-data";

writeData("countries.json", extractCountries());
writeData("earth/observations.json", extractObservations());
writeData("earth/outlines.json", extractOutlines());
writeData("earth/pathways.json", extractPathways());
writeWhole(sampleImage, drawStripes());
void withModelRuns((runs) => {
  writeData("earth/slopes.json", extractSlopes(runs));
  writeWhole(sampleFile("temperature.nc"), sampleGrid(runs.high[0]));
});
