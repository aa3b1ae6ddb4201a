import { execFile, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect } from "chai";
import { inTurn } from "../../setup/take-turns";
import { newFile, root } from "../support/files";

describe("set-ups", () => {
  it("take turns", async () => {
    const log = newFile("");
    const code = `const log = process.argv[1];
      require("./setup/take-turns").inTurn(log + ".lock", () => {
        fs.appendFileSync(log, "(");
        for (const end = Date.now() + 300; Date.now() < end; );
        fs.appendFileSync(log, ")");
      })`;
    const start = () => promisify(execFile)(process.execPath, ["-e", code, log], { cwd: root });
    await Promise.all([start(), start()]);
    expect(readFileSync(log, "utf8")).to.equal("()()");
  });

  it("do not wait for one that was killed", () => {
    const lock = newFile(String(spawnSync(process.execPath, ["-e", ""]).pid));
    expect([inTurn(lock, () => "ran"), existsSync(lock)]).to.eql(["ran", false]);
  });
});
