import { expect } from "chai";
import { useKernel } from "../support/kernel";

/** `INTERRUPT_TRIALS=20 npm test -- test/kernel/interrupts.test.ts` repeats each case. */
const TRIALS = Number(process.env.INTERRUPT_TRIALS ?? 1);

const LOOPS = {
  "a plain loop": "go(); while (true) turns++",
  "a loop after an await": "await 1; go(); while (true) turns++",
  "a loop after an await in a function":
    "async function spin() { await nap(1); go(); while (true) turns++ } await spin()",
  "a loop of awaits that never rests":
    "const step = async () => turns++; go(); while (true) await step()",
  "a loop of timers that catches errors":
    "async function poll() { while (true) try { turns++; await nap(2) } catch {} } go(); await poll()",
  "a loop of reads":
    'import { stat } from "node:fs/promises"; go(); while (true) { turns++; await stat(".") }',
  "a loop of awaits in a module":
    'import { forEver } from "./loop"; go(); await forEver(() => turns++)',
  "a chain of promises":
    "const again = () => { turns++; Promise.resolve().then(again) }; go(); again(); await never",
  "a loop in a timer's callback": "setTimeout(() => { go(); while (true) turns++ }); await never",
  "an interval": "setInterval(() => turns++, 1); go(); await never",
  "a loop that has turned stacks off": "Error.stackTraceLimit = 0; go(); while (true) turns++",
  "a loop that prints": "while (true) { if (turns++ % 1000 === 0) go() }",
};

describe("one interrupt", function () {
  this.timeout(120_000 * TRIALS);
  const { ask, run, last, valueOf, write } = useKernel();
  const start = (code) => ask("send", "execute_request", { code });

  async function expectStill() {
    expect(await valueOf("const before = turns; await nap(30); [kept, turns === before]")).to.equal(
      "[ 42, true ]",
    );
  }

  before(async () => {
    write(
      "loop.ts",
      'import { setTimeout } from "node:timers/promises"; export async function forEver(f) { for (;;) { await setTimeout(2); f() } }',
    );
    const cell =
      'let turns = 0; const kept = 42, never = new Promise(() => {}), go = () => console.log("go"), nap = (ms) => new Promise((done) => setTimeout(done, ms))';
    expect(await run(cell)).to.eql([]);
  });

  for (const [name, code] of Object.entries(LOOPS)) {
    it(`stops ${name}`, async () => {
      for (let trial = 0; trial < TRIALS; trial++) {
        expect((await run(code, true)).at(-1)).to.include({ ename: "Interrupted" });
        await expectStill();
      }
    });
  }

  it("shows where the cell was, and keeps what it had declared", async () => {
    const { traceback } = (
      await run("const early = 1; go()\nwhile (true) {}\nconst late = 2", true)
    ).at(-1);
    expect(traceback.join()).to.match(/line [12]/);
    expect(await valueOf("early")).to.equal("1");
    expect((await last("late")).evalue).to.include("has not run");
  });

  it("frees the kernel from the timer of a cell that has ended", async () => {
    for (let trial = 0; trial < TRIALS; trial++) {
      await ask(
        "until",
        await start("const timer = setInterval(() => { go(); while (true) turns++ }, 20)"),
        "stream",
      );
      await ask("reply", await ask("send", "interrupt_request", {}, "control"), "control");
      await expectStill();
    }
  });

  it("stops a cell that is being compiled", async () => {
    // Each type is twice as large as the one before, and none is like another.
    const types = Array.from(
      { length: 22 },
      (_, i) => `type T${i + 1}<X> = T${i}<[X, 0]> | T${i}<[X, 1]>;`,
    );
    for (let trial = 0; trial < TRIALS; trial++) {
      const request = await start(`type T0<X> = X; ${types.join("")} console.log("ran")`);
      await ask("until", request, "execute_input");
      await ask("signal");
      expect((await ask("until", request)).map(({ ename }) => ename)).to.eql(["Interrupted"]);
      await expectStill();
    }
  });

  it("stops a comm's handler", async () => {
    await run(
      'globalThis[Symbol.for("climate-lab.channel")].comms.set("id", { target: "t", onMessage() { go(); while (true) turns++ } }); undefined',
    );
    const request = await ask("send", "comm_msg", { comm_id: "id", data: {} });
    await ask("until", request, "stream");
    await ask("signal");
    expect((await ask("until", request)).at(-1)).to.include({ ename: "Interrupted" });
    await expectStill();
  });

  it("withdraws a question", async () => {
    const request = await start('await prompt("Sure?")');
    await ask("answer", null);
    await ask("signal");
    expect(await ask("reply", request)).to.include({ ename: "Interrupted" });
    await expectStill();
  });

  it("is not needed after process.exit()", async () => {
    for (const code of [
      "process.exit(3); turns = -1",
      "setTimeout(() => process.exit(3)); await never",
    ])
      expect((await last(code)).evalue).to.include("process.exit(3) ended the cell");
    expect(await valueOf("turns >= 0")).to.equal("true");
  });
});
