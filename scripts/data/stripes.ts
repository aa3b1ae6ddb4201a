import { PNG } from "pngjs";
import { observedWarming } from "../../src/earth/observations";

/** ColorBrewer's red-to-blue scheme, from cool to warm. */
const COLORS = ["2166ac", "4393c3", "92c5de", "d1e5f0", "fddbc7", "f4a582", "d6604d", "b2182b"];
const [STRIPE_WIDTH, HEIGHT] = [5, 120];

/** A picture for the palette tool: a stripe for each year, coloured by its observed temperature. */
export function drawStripes(): Buffer {
  const warming = [...observedWarming().values()];
  const [coolest, warmest] = [Math.min(...warming), Math.max(...warming)];
  const png = new PNG({ width: warming.length * STRIPE_WIDTH, height: HEIGHT });
  for (let pixel = 0; pixel < png.width * HEIGHT; pixel++) {
    const share =
      (warming[Math.floor((pixel % png.width) / STRIPE_WIDTH)] - coolest) / (warmest - coolest);
    png.data.write(
      `${COLORS[Math.min(COLORS.length - 1, Math.floor(share * COLORS.length))]}ff`,
      pixel * 4,
      "hex",
    );
  }
  return PNG.sync.write(png);
}
