import { expect } from "chai";
import { RequestLog } from "../../dist/kernel/server/request-log";
import { useKernel } from "../support/kernel";

const textOf = (messages, stream = "stdout") =>
  messages
    .filter(({ name }) => name === stream)
    .map(({ text }) => text)
    .join("");

describe("a cell's output", () => {
  const { ask, run, valueOf } = useKernel();
  const runAs = async (cellId, code) =>
    ask("until", await ask("send", "execute_request", { code }, "shell", { cellId }));
  const openComms = async () =>
    Object.keys((await ask("reply", await ask("send", "comm_info_request", {}))).comms);

  before(() =>
    run(`import { execFileSync, spawn, spawnSync } from "node:child_process";
      import { once } from "node:events";
      import { figure, interact, show } from "climate-lab";
      const child = ["-e", "console.log('é'); console.error('oh'); process.exitCode = 3"];`),
  );

  for (const call of [
    'spawnSync(process.execPath, child, { stdio: "inherit" })',
    "try { execFileSync(process.execPath, child, { stdio: [0, 1, process.stderr] }) } catch {}",
    'await once(spawn(process.execPath, child, { stdio: "inherit" }), "close")',
  ]) {
    it(`has what a child prints in ${call}`, async () => {
      const messages = await run(`${call}; undefined`);
      expect([textOf(messages), textOf(messages, "stderr")]).to.eql(["é\n", "oh\n"]);
    });
  }

  it("leaves alone what a child pipes", async () => {
    const code = `spawnSync(process.execPath, child, { stdio: "pipe", encoding: "utf8" }).stdout`;
    expect((await run(code)).map(({ data }) => data["text/plain"])).to.eql(["'é\\n'"]);
  });

  it("can have a line written over", async () => {
    const messages = await run(`process.stdout.write("first\\n100 to go");
      process.stdout.clearLine(0); process.stdout.cursorTo(0); console.log("done")`);
    expect(textOf(messages)).to.equal(`first\n100 to go\r${" ".repeat(9)}\r\rdone\n`);
  });

  it("has a type error once", async () => {
    const messages = await run("export const wrong: string = 1");
    expect(messages.map(({ type }) => type)).to.eql(["error"]);
    expect(messages[0].traceback.join().match(/not assignable/g)).to.have.length(1);
  });

  it("is cut at a limit, with a note, while the cell runs on", async () => {
    const messages = await run(`for (let i = 0; i < 9; i++) console.log("x".repeat(300_000)); 7`);
    expect(textOf(messages)).to.have.length(2_000_000);
    expect(textOf(messages, "stderr")).to.match(/^\n.*2,000,000 characters.*\n$/);
    expect(messages.at(-1).data["text/plain"]).to.equal("7");
    expect(textOf(await run("console.log(1)"))).to.equal("1\n");
  });

  it("lets go of a control's data when its cell is run again", async () => {
    await run(`import { setFlagsFromString } from "node:v8"; import { runInNewContext } from "node:vm";
      setFlagsFromString("--expose-gc");
      const runs: WeakRef<object>[] = [];`);
    const code =
      "{ const data = [1]; runs.push(new WeakRef(data)); interact({ n: true }, () => data); }";
    await run(code);
    const { length } = await openComms();
    await run(code);
    expect(await openComms()).to.have.length(length);

    for (const edit of ["// 1", "// 2"]) await runAs("a", code + edit);
    await runAs("b", `${code}// 2`);
    expect(await openComms()).to.have.length(3 * length);
    const kept = 'runInNewContext("gc")(); runs.map((run) => Number(!!run.deref())).join("")';
    expect(await valueOf(kept)).to.equal("'01011'");
  });

  it("tells VS Code's users once that a map needs the internet", async () => {
    const map = 'show(figure([{ type: "scattergeo", lon: [0], lat: [0] }]))';
    expect(textOf(await runAs("lab", map))).to.equal("");
    expect(textOf(await runAs("vscode-notebook-cell:/a#1", "show(figure([]))"))).to.equal("");
    expect(textOf(await runAs("vscode-notebook-cell:/a#1", map))).to.include("internet");
    expect(textOf(await runAs("vscode-notebook-cell:/a#2", map))).to.equal("");
  });
});

describe("the server's log of requests", () => {
  it("keeps cells and waiting messages, and drops old ones", () => {
    const log = new RequestLog();
    for (const msg_type of ["execute_request", ...Array(3000).fill("comm_msg")])
      log.add({ header: { msg_type } });
    for (let id = 0; id < 1500; id++) log.served(id);
    expect([0, 1, 1499].map((id) => log.get(id) !== undefined)).to.eql([true, false, true]);
    expect(log.after(1499).filter(Boolean)).to.have.length(1501);
  });
});
