import { packagePath } from "../common/paths";

/** The path of a PNG to try `extractPalette` on: a stripe for each year's temperature since 1880. */
export const sampleImage: string = packagePath("data", "earth", "stripes.png");
