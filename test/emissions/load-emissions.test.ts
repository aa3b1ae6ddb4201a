import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect } from "chai";
import { loadEmissions } from "climate-lab";
import { findEmissions } from "../../dist/emissions/load-emissions";
import { newFile, newFolder, syntheticFile } from "../support/files";
import { HEADER } from "../support/rows";

const NAME = "some-ghg-emissions.csv";
const fileOf = (country) => `${HEADER}\n${country},1990,,,,,,\n`;

describe("loadEmissions", () => {
  const [startFolder, startEnv] = [process.cwd(), { ...process.env }];
  let base, server, requests;
  const remote = (...paths) => ({
    urls: paths.map((path) => `http://127.0.0.1:${server.address().port}/${path}`),
    sha256: createHash("sha256").update(fileOf("Remote")).digest("hex"),
    maxBytes: 1000,
    timeoutMs: paths.includes("stalled") ? 300 : 60_000,
  });

  beforeEach(async () => {
    base = newFolder();
    mkdirSync(join(base, "work", "notebooks"), { recursive: true });
    process.chdir(join(base, "work", "notebooks"));
    Object.assign(process.env, {
      CLIMATE_LAB_DATA: join(base, "named"),
      XDG_CACHE_HOME: join(base, "cache"),
      no_proxy: "*",
    });
    requests = 0;
    const bodies = {
      "/good": fileOf("Remote").replaceAll("\n", "\r\n"),
      "/wrong": fileOf("Other"),
      "/large": "x".repeat(2000),
    };
    server = createServer(({ url }, response) => {
      requests++;
      if (url === "/stalled") response.write(HEADER);
      else response.writeHead(url in bodies ? 200 : 404).end(bodies[url]);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
  });

  afterEach(() => {
    server.close().closeAllConnections();
    process.chdir(startFolder);
    for (const name of ["CLIMATE_LAB_DATA", "XDG_CACHE_HOME", "no_proxy"]) delete process.env[name];
    Object.assign(process.env, startEnv, { CLIMATE_LAB_OFFLINE: "1" });
  });

  it("takes the first hit in the documented order, and last the synthetic file", async () => {
    const places = ["named", "work/data", "shared/data", "cache/climate-lab"];
    for (const place of places) {
      mkdirSync(join(base, place), { recursive: true });
      writeFileSync(join(base, place, NAME), fileOf(place));
    }
    expect((await loadEmissions(newFile(fileOf("Given")))).rows.value.country).to.equal("Given");
    for (const place of places) {
      const { rows, source } = await loadEmissions();
      expect([rows.value.country, source.synthetic]).to.eql([place, false]);
      rmSync(source.path);
    }
    expect((await loadEmissions()).source).to.include({ synthetic: true, path: syntheticFile });
  });

  it("does not fall back from a path that is missing", async () => {
    expect(await loadEmissions("nowhere.csv").catch(String)).to.include(
      "nowhere.csv: no such file",
    );
  });

  it("knows a renamed copy of the synthetic file", async () => {
    expect(
      (await loadEmissions(newFile(readFileSync(syntheticFile), NAME))).source.synthetic,
    ).to.equal(true);
  });

  it("asks no server when offline", async () => {
    expect((await findEmissions(remote("good"))).source.advice).to.include("CLIMATE_LAB_OFFLINE");
    expect(requests).to.equal(0);
  });

  it("downloads once, from the first address that has the right content", async () => {
    delete process.env.CLIMATE_LAB_OFFLINE;
    for (let i = 0; i < 2; i++)
      expect((await findEmissions(remote("wrong", "good"))).rows.value.country).to.equal("Remote");
    expect(requests).to.equal(2);
  });

  for (const [path, cause] of Object.entries({
    wrong: "checksum",
    large: "larger than",
    absent: "404",
    stalled: "timeout",
  })) {
    it(`caches nothing from a download that is ${path}`, async () => {
      delete process.env.CLIMATE_LAB_OFFLINE;
      const { source } = await findEmissions(remote(path));
      expect(source.synthetic).to.equal(true);
      expect(source.advice).to.include(cause);
      expect(existsSync(join(base, "cache"))).to.equal(false);
    });
  }
});
