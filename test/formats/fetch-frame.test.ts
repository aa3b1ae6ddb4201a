import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect } from "chai";
import { fetchFrame, notesOf, sampleFile } from "climate-lab";
import { sourceOf } from "../../dist/common/source";
import { download } from "../../dist/emissions/download";
import { proxyFor } from "../../dist/formats/bytes/proxy";
import { newFile, newFolder } from "../support/files";

const PROXY_NAMES = ["HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"].flatMap((name) => [
  name,
  name.toLowerCase(),
]);

describe("fetchFrame", () => {
  const startEnv = { ...process.env };
  let server, proxy, requests, proxied, answer;
  const hostOf = (one) => `127.0.0.1:${one.address().port}`;
  const url = (path = "/data/co2.csv") => `http://${hostOf(server)}${path}`;
  const failure = (...args) =>
    fetchFrame(...(args as [string])).then(
      () => "no error",
      (error) => error.message,
    );

  before(async () => {
    server = createServer((request, response) => {
      requests.push(request.url);
      answer(response, request.url);
    }).listen(0, "127.0.0.1");
    // It answers by itself, and passes nothing on.
    proxy = createServer((request, response) => {
      proxied.push(request.url);
      response.end("by\nproxy\n");
    }).listen(0, "127.0.0.1");
    proxy.on("connect", (request, socket) => {
      proxied.push(`CONNECT ${request.url}`);
      socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    });
    await Promise.all([server, proxy].map((one) => once(one, "listening")));
  });

  beforeEach(() => {
    [requests, proxied] = [[], []];
    answer = (response) => response.end("year,v\n1990,1.5\n1991,-999\n");
    for (const name of [...PROXY_NAMES, "CLIMATE_LAB_OFFLINE"]) delete process.env[name];
    process.env.XDG_CACHE_HOME = newFolder();
  });

  after(() => {
    for (const one of [server, proxy]) one.close().closeAllConnections();
    for (const name of [...PROXY_NAMES, "XDG_CACHE_HOME"]) delete process.env[name];
    Object.assign(process.env, startEnv, { CLIMATE_LAB_OFFLINE: "1" });
  });

  it("downloads and reads, with progress, notes and a source", async () => {
    const progress = [];
    const frame = await fetchFrame(url("/data/co2.csv?key=secret"), {
      names: ["a", "b"],
      onProgress: (...args) => progress.push(args),
    });
    expect([frame.columns, ...frame.values]).to.eql([
      ["a", "b"],
      [1990, 1.5],
      [1991, NaN],
    ]);
    expect(notesOf(frame)).to.eql(["1 value of −999 in b was read as missing."]);
    expect([progress.at(-1), sourceOf(frame).credit]).to.eql([
      [26, 26],
      `${hostOf(server)}, co2.csv`,
    ]);
  });

  it("follows a redirect to a workbook", async () => {
    answer = (response, path) =>
      path === "/book"
        ? response.end(readFileSync(sampleFile("climate.xlsx")))
        : response.writeHead(302, { location: "/book" }).end();
    expect((await fetchFrame(url(), { sheet: "CO2" })).columns).to.eql(["Year", "CO2"]);
  });

  it("uses a fresh copy of the same address, unless asked not to", async () => {
    await fetchFrame(url());
    answer = (response) => response.end("new\n1\n");
    expect(notesOf(await fetchFrame(url()))[0]).to.match(
      /cached on \d{4}-\d\d-\d\d at .* maxAgeHours/,
    );
    expect(requests).to.have.length(1);
    expect((await fetchFrame(url("/data/co2.csv?v=2"))).columns).to.eql(["new"]);
    expect((await fetchFrame(url(), { maxAgeHours: 0 })).columns).to.eql(["new"]);
  });

  it("tries again after a passing failure, but not after a lasting one", async () => {
    answer = (response) =>
      requests.length === 1 ? response.writeHead(503).end() : response.end("a\n1\n");
    expect((await fetchFrame(url())).values).to.eql([[1]]);
    answer = (response) => response.writeHead(404).end();
    expect(await failure(url("/gone"))).to.include("answered 404");
    expect(requests).to.eql(["/data/co2.csv", "/data/co2.csv", "/gone"]);
  });

  it("keeps its copy if the server knows its ETag", async () => {
    answer = (response) =>
      response.req.headers["if-none-match"] === '"v1"'
        ? response.writeHead(304).end()
        : response.writeHead(200, { etag: '"v1"' }).end(`a\n${requests.length}\n`);
    await fetchFrame(url());
    const again = await fetchFrame(url(), { maxAgeHours: 0 });
    expect([again.values, notesOf(again), requests.length]).to.eql([[[1]], [], 2]);
  });

  it("does not fetch a workbook again to pick its sheet", async () => {
    answer = (response) => response.end(readFileSync(sampleFile("climate.xlsx")));
    expect(await failure(url())).to.include("2 sheets have tables");
    expect((await fetchFrame(url(), { sheet: "CO2" })).columns).to.eql(["Year", "CO2"]);
    expect(requests).to.have.length(1);
  });

  it("asks no server when offline, and says when it falls back on an old copy", async () => {
    await fetchFrame(url());
    process.env.CLIMATE_LAB_OFFLINE = "1";
    expect(notesOf(await fetchFrame(url(), { maxAgeHours: 0 }))[0]).to.match(
      /may be out of date.*CLIMATE_LAB_OFFLINE=1/,
    );
    expect(await failure(url("/other"))).to.equal(
      `Cannot download ${url("/other")}: CLIMATE_LAB_OFFLINE=1 forbids a download. There is no cached copy.`,
    );
    expect(requests).to.have.length(1);
  });

  for (const [cause, respond] of Object.entries({
    "answered 404": (response) => response.writeHead(404).end(),
    "a web page": (response) => response.end("<html>Sign in</html>"),
    "the timeout of 0.2 s": (response) => response.write("year,v\n"),
    "the connection broke": (response) =>
      response.writeHead(200, { "content-length": 99 }).write("a\n1\n", () => response.destroy()),
    "larger than the limit of 256 MB": (response) =>
      response.writeHead(200, { "content-length": 2 ** 28 + 1 }).write("a"),
    "without end": (response) => response.writeHead(302, { location: "/again" }).end(),
    "an address that is not http": (response) =>
      response.writeHead(302, { location: "data:text/csv,a" }).end(),
  })) {
    it(`names the cause, and keeps the old copy: ${cause}`, async () => {
      await fetchFrame(url());
      answer = respond;
      const options = {
        maxAgeHours: 0,
        timeoutMs: cause.includes("timeout") ? 200 : 60_000,
        onProgress: () => undefined,
      };
      expect(await failure(url("/other"), options)).to.include(cause);
      const old = await fetchFrame(url(), options);
      expect(old.shape).to.eql([2, 2]);
      expect(notesOf(old)[0]).to.include(cause);
    });
  }

  it("caches no file that it cannot read, and reads one that it cannot cache", async () => {
    answer = (response, path) => response.end(path === "/broken" ? "a,b\n1\n2,3\n" : "a\n1\n");
    expect(await failure(url("/broken"))).to.include(`${url("/broken")}, line 2`);
    expect(existsSync(`${process.env.XDG_CACHE_HOME}/climate-lab`)).to.equal(false);
    process.env.XDG_CACHE_HOME = newFile("not a folder");
    expect(notesOf(await fetchFrame(url()))[0]).to.include("could not be cached");
  });

  it("checks its arguments before it asks", async () => {
    expect(await failure("co2.csv")).to.include("url must be an address");
    expect(await failure(url().replace("//", "//me:secret@")))
      .to.include("password")
      .and.not.include("secret");
    expect(await failure(url(), { timeout: 1 })).to.include('Did you mean "timeoutMs"');
    expect(requests).to.eql([]);
  });

  it("goes through HTTP_PROXY, unless NO_PROXY names the host", async () => {
    process.env.HTTP_PROXY = hostOf(proxy);
    expect((await fetchFrame(url())).values).to.eql([["proxy"]]);
    process.env.NO_PROXY = "127.0.0.1";
    await fetchFrame(url("/direct"));
    expect([proxied, requests]).to.eql([[url()], ["/direct"]]);
  });

  it("tunnels through HTTPS_PROXY, as the course's download does", async () => {
    process.env.HTTPS_PROXY = `http://me:secret@${hostOf(proxy)}`;
    const secure = url().replace("http", "https");
    expect(await failure(secure))
      .to.include(`by way of the proxy ${hostOf(proxy)}`)
      .and.include("403")
      .and.not.include("secret");
    const course = { urls: [secure], sha256: "", maxBytes: 9, timeoutMs: 60_000 };
    expect(await download(course, newFile("")).catch(String)).to.include("by way of the proxy");
    expect(proxied).to.eql(Array(2).fill(`CONNECT ${hostOf(server)}`));
  });

  it("matches NO_PROXY by domain and port", () => {
    process.env.https_proxy = "proxy.test:1";
    const isDirect = (list) => {
      process.env.no_proxy = list;
      return proxyFor(new URL("https://data.site.test/x")) === undefined;
    };
    const direct = ["*", "site.test", ".site.test", "*.site.test", "a, DATA.site.test:443"];
    expect([...direct, "", "ite.test", "site.test:80"].filter(isDirect)).to.eql(direct);
  });
});
