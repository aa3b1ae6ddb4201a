/** `npm run bench -- reading` times these refusals. */
import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { OVERSIZED } from "../../scripts/bench/oversized";
import { newFile, root } from "../support/files";

const READ = `try { require("climate-lab").readFrame(process.argv[1]); } catch (error) { console.log(error.message); }`;

describe("input past a limit is refused with a heap of 512 MB:", () => {
  for (const [name, [make, cause]] of Object.entries(OVERSIZED)) {
    it(name, () => {
      const path = newFile(make());
      const args = ["--max-old-space-size=512", "--eval", READ, path];
      const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
      expect(stdout).to.include(path).and.include(cause);
    });
  }
});
