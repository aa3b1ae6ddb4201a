import { expect } from "chai";
import { readFrame } from "climate-lab";
import { newFile } from "../support/files";
import { SEVERAL, SHAPES } from "./shapes";

function tableOf(content, options?) {
  const frame = readFrame(newFile(content), options);
  return [frame.columns, frame.values];
}

describe("publishers' shapes", () => {
  for (const [shape, [content, names, rows]] of Object.entries(SHAPES)) {
    it(`read with no options: ${shape}`, () => {
      expect(tableOf(content)).to.eql([names, rows]);
      expect(tableOf(`\ufeff${content.replaceAll("\n", "\r\n").trimEnd()}`)).to.eql([names, rows]);
    });
  }

  for (const [shape, [content, names, rows]] of Object.entries(SEVERAL)) {
    it(`need { table } for several tables: ${shape}`, () => {
      expect(() => tableOf(content)).to.throw(/holds 2 tables \(1: .*; 2: .*\{ table: 2 \}/);
      expect(tableOf(content, { table: 2 })).to.eql([names, rows]);
      expect(() => tableOf(content, { table: 3 })).to.throw("there is no table 3. It has 2 tables");
    });
  }
});
