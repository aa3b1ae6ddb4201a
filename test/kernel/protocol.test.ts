import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { prepareJupyter } from "../../dist/workspace/environment";
import { newFolder, root } from "../support/files";
import { useKernel } from "../support/kernel";

describe("the kernel's protocol", () => {
  const { ask, run, last, valueOf } = useKernel();
  const request = async (type, content = {}, channel = "shell") =>
    ask("reply", await ask("send", `${type}_request`, content, channel), channel);
  const tell = async (type, content) => ask("until", await ask("send", type, content));

  it("passes jupyter_kernel_test", () => {
    const { python, env } = prepareJupyter(root);
    const { status, stderr } = spawnSync(python, [join(__dirname, "conformance.py")], {
      env,
      cwd: newFolder(),
      encoding: "utf8",
    });
    expect(status, stderr).to.equal(0);
    expect(stderr).not.to.match(/test_(?!pager)\w+ .* skipped/);
  });

  it("counts the cursor in code points", async () => {
    const code = '"🌍🌍"; parseFlo';
    expect(await request("complete", { code, cursor_pos: 14 })).to.deep.include({
      matches: ["parseFloat"],
      cursor_start: 6,
      cursor_end: 14,
    });
    const { data } = await request("inspect", { code: '"🌍🌍🌍🌍"; NaN', cursor_pos: 9 });
    expect(data["text/plain"]).to.include("var NaN");
  });

  it("counts and remembers only the cells that are to be stored", async () => {
    const { execution_count } = await request("execute", { code: "'stored'" });
    for (const options of [{ store_history: false }, { silent: true }])
      expect(await request("execute", { code: "2", ...options })).to.include({ execution_count });
    const { history } = await request("history", { hist_access_type: "tail", n: 1, output: true });
    expect(history).to.eql([[1, execution_count, ["'stored'", "'stored'"]]]);
  });

  it("evaluates user_expressions", async () => {
    const user_expressions = { good: "six * 7", bad: "missing" };
    const { good, bad } = (await request("execute", { code: "const six = 6", user_expressions }))
      .user_expressions;
    expect(good).to.eql({ status: "ok", data: { "text/plain": "42" }, metadata: {} });
    expect(bad).to.include({ status: "error", ename: "TypeScriptError" });
  });

  it("tells complete code from incomplete and invalid", async () => {
    const cases = {
      complete: ["{ a: 1, b: 2 }", "await (1)", ""],
      incomplete: ["`a\nb", "`${1", "/* a", "1 +", "if (a) {\n"],
      invalid: ["const = ;", '"open', "1 +* 2"],
    };
    for (const [status, codes] of Object.entries(cases))
      for (const code of codes)
        expect((await request("is_complete", { code })).status, code).to.equal(status);
  });

  it("prints nothing for a request that it does not know", async () => {
    const cell = await ask("send", "execute_request", { code: "1;undefined" });
    expect(await tell("unheard_of_request", {})).to.eql([]);
    await run("1");
    expect(await ask("until", cell)).to.eql([]);
  });

  it("closes a comm for an unknown target, and serves those that displays open", async () => {
    expect(await tell("comm_open", { comm_id: "a", target_name: "unknown", data: {} })).to.eql([
      { type: "comm_close", comm_id: "a", data: {} },
    ]);
    await run(`const channel = globalThis[Symbol.for("climate-lab.channel")];
      channel.comms.set("b", { target: "echo", async onMessage(data) { await 1; channel.publish("comm_msg", { comm_id: "b", data }) } })`);
    expect((await request("comm_info")).comms).to.eql({ b: { target_name: "echo" } });
    expect((await request("comm_info", { target_name: "other" })).comms).to.eql({});
    expect(await tell("comm_msg", { comm_id: "b", data: { x: 1 } })).to.eql([
      { type: "comm_msg", comm_id: "b", data: { x: 1 } },
    ]);
    await tell("comm_close", { comm_id: "b", data: {} });
    expect((await request("comm_info")).comms).to.eql({});
  });

  it("keeps a cell busy for work that a display holds, and tells of waiting messages", async () => {
    const code = `channel.hold((async () => { while (!channel.isWaiting("c")) await new Promise((done) => setTimeout(done, 5)); console.log("seen") })())`;
    const cell = await ask("send", "execute_request", { code });
    await ask("send", "comm_msg", { comm_id: "c", data: {} });
    expect(await ask("until", cell)).to.eql([{ type: "stream", name: "stdout", text: "seen\n" }]);
  });

  it("answers the heartbeat and the control channel while a cell is busy", async () => {
    const cell = await ask("send", "execute_request", {
      code: 'console.log("go"); while (true) {}',
    });
    await ask("until", cell, "stream");
    expect(await ask("heartbeat")).to.equal(true);
    expect(await request("kernel_info", {}, "control")).to.include({ implementation: "tslab" });
    expect(await request("interrupt", {}, "control")).to.eql({ status: "ok" });
    expect(await ask("reply", cell)).to.include({ ename: "Interrupted" });
  });

  it("asks for input, where someone can answer", async () => {
    const code = 'const answers = await Promise.all([prompt("Country?"), prompt("Year?")])';
    const cell = await ask("send", "execute_request", { code, allow_stdin: true });
    expect([await ask("answer", "Peru"), await ask("answer", "1990")]).to.eql([
      "Country?",
      "Year?",
    ]);
    await ask("reply", cell);
    expect(await valueOf("answers")).to.equal("[ 'Peru', '1990' ]");
    expect((await last(code)).evalue).to.include("where someone can answer");
  });

  it("skips only the cells that were waiting behind an error", async () => {
    const replies = await ask("execute_all", "1", "throw 1", "2");
    expect(replies.map(({ status }) => status)).to.eql(["ok", "error", "aborted"]);
    expect(replies[2]).not.to.have.property("execution_count");
    expect(await valueOf("3")).to.equal("3");
  });

  it("shuts down while a cell is busy", async () => {
    await ask(
      "until",
      await ask("send", "execute_request", { code: 'console.log("go"); while (true) {}' }),
      "stream",
    );
    expect(await request("shutdown", { restart: true }, "control")).to.eql({
      status: "ok",
      restart: true,
    });
    expect(await ask("exit_code")).to.equal(0);
  });
});
