import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { checkNotEmpty, checkOptions, checkText } from "../common/check";
import { checkNotAnInput, writeWhole } from "../common/files";
import { pngjs, readPixels } from "./read-image";

const [BARS, BAR_WIDTH, BAR_HEIGHT] = [32, 16, 64];

export interface PaletteColor {
  /** 0 to 255. */
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  /** Such as "#0072b2", as charts take it. */
  readonly hex: string;
  /** How many pixels have it, over all the images. */
  readonly pixels: number;
}

export interface Palette {
  /** Most used first, and in the order first seen on a tie. */
  readonly colors: readonly PaletteColor[];
  /** How many colours each pair of images has in common. */
  readonly shared: readonly {
    readonly first: string;
    readonly second: string;
    readonly colors: number;
  }[];
}

/** Pixels by colour, with a colour as the number 0xRRGGBB. */
function countColors(path: string): Map<number, number> {
  const pixels = readPixels(path);
  const counts = new Map<number, number>();
  for (let i = 0; i < pixels.length; i += 4) {
    if (pixels[i + 3] === 0) continue;
    const rgb = (pixels[i] << 16) | (pixels[i + 1] << 8) | pixels[i + 2];
    counts.set(rgb, (counts.get(rgb) ?? 0) + 1);
  }
  return counts;
}

function ranked(images: Map<number, number>[]): PaletteColor[] {
  const totals = new Map<number, number>();
  for (const counts of images)
    counts.forEach((count, rgb) => totals.set(rgb, (totals.get(rgb) ?? 0) + count));
  return [...totals]
    .sort((a, b) => b[1] - a[1])
    .map(([rgb, pixels]) =>
      Object.freeze({
        red: rgb >> 16,
        green: (rgb >> 8) & 255,
        blue: rgb & 255,
        hex: `#${rgb.toString(16).padStart(6, "0")}`,
        pixels,
      }),
    );
}

function toPng(colors: readonly PaletteColor[]): Buffer {
  const { PNG } = pngjs();
  const png = new PNG({ width: BARS * BAR_WIDTH, height: BAR_HEIGHT });
  for (let pixel = 0; pixel < png.width * png.height; pixel++) {
    const color = colors[Math.floor((pixel % png.width) / BAR_WIDTH)];
    png.data.set(color ? [color.red, color.green, color.blue, 255] : [0, 0, 0, 0], pixel * 4);
  }
  return PNG.sync.write(png);
}

function toCsv(colors: readonly PaletteColor[]): string {
  return `red,green,blue\n${colors.map(({ red, green, blue }) => `${red},${green},${blue}\n`).join("")}`;
}

/**
 * The distinct colours of PNG and JPEG images, most used first, leaving out fully transparent pixels.
 * It also writes `palette.csv` (all of them) and `palette.png` (the top 32, as bars) to the folder
 * `outDir`, by default the current one.
 *
 * @throws If an image cannot be read, or would be overwritten.
 * @example extractPalette(["stripes.png"]).colors[0].hex // such as "#08306b"
 */
export function extractPalette(
  images: readonly string[],
  options: { outDir?: string } = {},
): Palette {
  checkNotEmpty("images", images, "path");
  checkOptions(options, ["outDir"]);
  const { outDir = "." } = options;
  checkText("outDir", outDir);

  const counts = images.map(countColors);
  const colors = ranked(counts);
  const shared = images.flatMap((first, i) =>
    images.slice(i + 1).map((second, j) => ({
      first,
      second,
      colors: [...counts[i].keys()].filter((rgb) => counts[i + 1 + j].has(rgb)).length,
    })),
  );

  const [csvPath, pngPath] = [join(outDir, "palette.csv"), join(outDir, "palette.png")];
  mkdirSync(outDir, { recursive: true });
  for (const path of [csvPath, pngPath]) checkNotAnInput(path, images);
  writeWhole(csvPath, toCsv(colors));
  writeWhole(pngPath, toPng(colors));
  return Object.freeze({ colors: Object.freeze(colors), shared: Object.freeze(shared) });
}
