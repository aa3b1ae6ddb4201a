import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { barChart, figure, makeFrame, saveChart } from "climate-lab";
import { openChannel } from "../../dist/display/channel";
import { chartBundle } from "../../dist/display/chart";
import { Output } from "../../dist/display/output";
import { browserPlaces, findBrowser } from "../../dist/display/pictures/find-browser";
import { printPdf } from "../../dist/display/pictures/studio";
import { readPicture } from "../support/browser";
import { newFolder, root } from "../support/files";

const [RED, GREEN, BLUE, WHITE] = ["#ff0000", "#00ff00", "#0000ff", "#ffffff"];
const bar = (color, layout = {}) => figure([{ type: "bar", y: [1], marker: { color } }], layout);
const failureOf = (promise) =>
  promise.then(
    () => "no failure",
    ({ message }) => message,
  );

async function saved(chart, name, options) {
  const path = join(newFolder(), name);
  await saveChart(chart, path, options);
  return readFileSync(path);
}

async function until(isDone) {
  while (!isDone()) await sleep(20);
}

describe("finding a browser", () => {
  it("looks where each system installs Chrome, Edge and Chromium", () => {
    expect(browserPlaces({ PATH: "/opt/bin" }, "linux")).to.include.members([
      "/opt/bin/google-chrome",
      "/opt/bin/microsoft-edge",
      "/snap/bin/chromium",
    ]);
    expect(browserPlaces({ HOME: "/Users/ada" }, "darwin")).to.include.members([
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Users/ada/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    ]);
    const windows = { "PROGRAMFILES(X86)": "C:\\Programs", LOCALAPPDATA: "C:\\Local" };
    expect(browserPlaces(windows, "win32")).to.include.members([
      "C:\\Programs\\Microsoft\\Edge\\Application\\msedge.exe",
      "C:\\Local\\Google\\Chrome\\Application\\chrome.exe",
    ]);
  });

  it("tries no other than the one that the user chose", () => {
    const env = { CLIMATE_LAB_CHROMIUM: "/opt/brave", PATH: "/usr/bin" };
    expect(browserPlaces(env, "linux")).to.eql(["/opt/brave"]);
  });
});

describe("saveChart", () => {
  it("names the argument that is wrong", async () => {
    expect(await failureOf(saved({}, "a.png"))).to.match(/^figure must be a chart/);
    expect(await failureOf(saved(bar(RED), "a.jpg"))).to.include("ending in .png or .svg");
    expect(await failureOf(saved(bar(RED), "a.png", { width: 0 }))).to.match(/^width must be/);
    expect(await failureOf(saved(bar(RED), "a.png", { hieght: 300 }))).to.include('"height"');
  });

  describe("with a browser", () => {
    before(function () {
      if (!findBrowser()) this.skip();
    });

    it("writes an opaque PNG of the size asked for, several at once", async () => {
      const [red, blue] = (
        await Promise.all([
          saved(bar(RED), "a.png", { width: 600, height: 400 }),
          saved(bar(BLUE), "b.PNG", { width: 1500, height: 300, scale: 1 }),
        ])
      ).map(readPicture);
      expect([red.width, red.height, blue.width, blue.height]).to.eql([1200, 800, 1500, 300]);
      for (const share of [red.shareOf(RED), red.shareOf(WHITE), blue.shareOf(BLUE)])
        expect(share).to.be.above(0.15);
      expect(blue.shareOf(RED)).to.equal(0);
    });

    it("draws maps, with no network", async () => {
      const colorscale = [0, 1].map((at) => [at, GREEN]);
      const russia = { type: "choropleth", locations: ["RUS"], z: [1], showscale: false };
      const map = readPicture(await saved(figure([{ ...russia, colorscale }]), "map.png"));
      expect(map.shareOf(GREEN)).to.be.within(0.01, 0.5);
    });

    it("keeps users' text as text in an SVG", async () => {
      const frame = makeFrame([{ name: "<b>A&B</b> $1$", v: 1 }]);
      const chart = barChart(frame, { x: "name", y: "v", title: "</script><i>CO₂\u0001" });
      const svg = (await saved(chart, "a.svg")).toString();
      const text = svg.replace(/<[^>]*>/g, "");
      expect(svg)
        .to.match(/^<svg[^]*<\/svg>$/)
        .and.not.include("\u0001");
      expect(text).to.match(/(&lt;|&#60;)b(&gt;|&#62;)A(&amp;|&#38;)B.*\$1\$/);
      expect(text).to.match(/(&lt;|&#60;)\/script.*CO(₂|&#8322;)/);
    });

    it("fetches nothing that a figure or a page points to", async () => {
      const requests = [];
      const server = createServer((request, response) =>
        response.end(requests.push(request) && ""),
      );
      await once(server.listen(0, "127.0.0.1"), "listening");
      const source = `http://127.0.0.1:${server.address().port}/logo.png`;
      try {
        await saved(bar(RED, { images: [{ source, sizex: 1, sizey: 1 }] }), "a.png");
        expect((await printPdf(`<img src="${source}">`)).toString()).to.match(/^%PDF/);
      } finally {
        server.close();
      }
      expect(requests).to.have.length(0);
    });

    it("leaves no browser behind a script that is killed", async function () {
      if (process.platform === "win32") this.skip();
      const script = `const lab = require(${JSON.stringify(root)});
        lab.saveChart(lab.figure([{ y: [1] }]), "a.svg").then(() => { console.log(); for (;;); });`;
      const child = spawn(process.execPath, ["-e", script], { cwd: newFolder() });
      const processes = () =>
        execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
          .split("\n")
          .map((line) => line.trim().split(/ +/))
          .filter(([, , state]) => state && !state.startsWith("Z"));
      await once(child.stdout, "data");
      const all = processes();
      const below = (parent) =>
        all.filter(([, ppid]) => ppid === parent).flatMap(([pid]) => [pid, ...below(pid)]);
      const started = below(String(child.pid));
      child.kill("SIGKILL");
      expect(started).to.have.length.above(2);
      await until(() => !processes().some(([pid]) => started.includes(pid)));
    });
  });
});

describe("a chart's output", () => {
  const setting = process.env.CLIMATE_LAB_PICTURES;
  let sent;
  beforeEach(() => {
    sent = [];
    process.env.CLIMATE_LAB_PICTURES = "";
    openChannel({ publish: (type, content) => sent.push({ type, ...content }), comms: new Map() });
  });
  afterEach(() => {
    process.env.CLIMATE_LAB_PICTURES = setting ?? "";
    openChannel(undefined);
  });

  it("is sent at once, and later gets a picture of its latest state alone", async function () {
    if (!findBrowser()) this.skip();
    const output = new Output();
    for (const color of [RED, GREEN, BLUE])
      output.show(chartBundle(bar(color, { title: { text: 'a "b" $&' } })));
    const types = ["display_data", "update_display_data", "update_display_data"];
    expect(sent.map(({ type }) => type)).to.eql(types);

    await until(() => sent.length > 3);
    const { data, metadata, transient } = sent[3];
    const picture = readPicture(Buffer.from(data["image/png"], "base64"));
    expect(picture.shareOf(BLUE)).to.be.above(0.15);
    expect(metadata["image/png"]).to.eql({ width: picture.width / 2, height: picture.height / 2 });
    expect(transient).to.eql(sent[0].transient);
    expect(data["text/html"]).to.include(
      `<img src="data:image/png;base64,${data["image/png"]}" alt="Chart: a &#34;b&#34; $&#38;"`,
    );
  });

  it("says once what is missing, when there is no browser", async () => {
    const folder = newFolder();
    const script = `const lab = require(${JSON.stringify(root)});
      require(${JSON.stringify(join(root, "dist/display/channel"))}).openChannel({
        publish: (type, { text }) => console.log(text?.trim() ?? type),
      });
      const chart = lab.figure([{ y: [1] }]);
      lab.show(chart);
      lab.show(chart);
      setTimeout(() => lab.saveChart(chart, "a.png").catch(({ message }) => console.log(message)));`;
    const env = { ...process.env, CLIMATE_LAB_CHROMIUM: join(folder, "none") };
    const printed = execFileSync(process.execPath, ["-e", script], { cwd: folder, env });
    expect(printed.toString()).to.match(
      /^display_data\ndisplay_data\nA chart has no picture.*Chrome, Edge.*\nCannot draw a.png.*Chrome, Edge.*\n$/,
    );
    expect(existsSync(join(folder, "a.png"))).to.equal(false);
  });
});
