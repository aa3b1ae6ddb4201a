import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { extractPalette } from "climate-lab";
import { encode } from "jpeg-js";
import { PNG } from "pngjs";
import { newFile, newFolder } from "../support/files";
import { pngFile } from "../support/images";

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const counted = (image) =>
  extractPalette([image], { outDir: newFolder() }).colors.map(
    ({ hex, pixels }) => `${hex} ${pixels}`,
  );

describe("extractPalette", () => {
  it("reads grey, indexed and alpha PNGs, without fully transparent pixels", () => {
    expect(counted(pngFile(0, [16, 32, 32]))).to.eql(["#202020 2", "#101010 1"]);
    expect(
      counted(pngFile(3, [0, 1, 1, 2], { PLTE: [...RED, ...BLUE, 9, 9, 9], tRNS: [255, 255, 0] })),
    ).to.eql(["#0000ff 2", "#ff0000 1"]);
    expect(
      counted(
        pngFile(6, [
          [...RED, 0],
          [...BLUE, 1],
          [...BLUE, 255],
        ]),
      ),
    ).to.eql(["#0000ff 2"]);
  });

  it("reads JPEG", () => {
    expect(
      counted(
        newFile(
          encode({ width: 8, height: 8, data: Buffer.alloc(256, 128) }, 100).data,
          "grey.jpg",
        ),
      ),
    ).to.eql(["#808080 64"]);
  });

  it("writes the colours and the bars, and counts what each pair shares", () => {
    const outDir = newFolder();
    const { shared } = extractPalette(
      [pngFile(2, [RED, BLUE]), pngFile(2, [BLUE]), pngFile(2, [RED, BLUE])],
      { outDir },
    );
    expect(shared.map(({ colors }) => colors)).to.eql([1, 2, 1]);
    expect(readFileSync(join(outDir, "palette.csv"), "utf8")).to.equal(
      "red,green,blue\n0,0,255\n255,0,0\n",
    );
    const { width, height, data } = PNG.sync.read(readFileSync(join(outDir, "palette.png")));
    expect([width, height]).to.eql([512, 64]);
    expect([15, 16, 32].map((x) => [...data.subarray((63 * 512 + x) * 4).subarray(0, 4)])).to.eql([
      [...BLUE, 255],
      [...RED, 255],
      [0, 0, 0, 0],
    ]);
    expect(() => extractPalette([join(outDir, "palette.png")], { outDir })).to.throw(
      "is the input",
    );
  });

  it("names an image that it cannot read", () => {
    expect(() => counted(newFile("GIF89a", "a.gif"))).to.throw(
      "a.gif: cannot read the image: it is neither PNG nor JPEG",
    );
    expect(() => counted(pngFile(0, [1], {}, 1e8))).to.throw("limit of 64 megapixels");
  });
});
