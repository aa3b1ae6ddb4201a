/** Against a stand-in for the kernel. test/browser/controls.test.ts has the real one, and the page. */
import { expect } from "chai";
import { interact, makeFrame, say } from "climate-lab";
import { openChannel } from "../../dist/display/channel";

describe("interact", () => {
  let widgets, displays, comms, held, waiting;

  beforeEach(() => {
    [widgets, displays, comms, held, waiting] = [new Map(), new Map(), new Map(), [], false];
    openChannel({
      comms,
      publish(type, { comm_id, data, transient }) {
        if (type === "comm_open") widgets.set(comm_id, data.state);
        if (transient?.display_id) displays.set(transient.display_id, data);
      },
      hold: (work) => held.push(work),
      isWaiting: () => waiting,
      traceback: (error) => [String(error)],
    });
  });
  afterEach(() => openChannel(undefined));

  const find = (label) => [...widgets].find(([, state]) => state.tooltip === label);
  const move = (label, state) => comms.get(find(label)[0]).onMessage({ method: "update", state });
  const texts = () => [...displays.values()].map((data) => data["text/plain"]);

  it("gives render each kind of value, and says them in words", async () => {
    const [seen, option] = [[], { name: "Second" }];
    const controls = {
      year: { min: 1990, max: 2020, value: 2000 },
      Asia: { cut: { min: 0, max: 1, step: 0.1, label: "Cut" }, fair: true },
      pick: { options: [1, option] },
    };
    interact(controls, (values) => void seen.push(values));
    await move("year", { value: 3000 });
    await move("Cut", { value: 0.1 + 0.2 });
    await move("fair", { value: false });
    await move("pick", { index: 1 });
    expect(seen[0]).to.eql({ year: 2000, Asia: { cut: 0, fair: true }, pick: 1 });
    expect(seen[4]).to.eql({ year: 2020, Asia: { cut: 0.3, fair: false }, pick: option });
    expect(texts()[0]).to.equal("year = 2020; Asia: Cut = 0.3, fair = false; pick = Second");
    expect(["year", "Cut", "fair", "pick"].map((label) => find(label)[1]._model_name)).to.eql([
      "IntSliderModel",
      "FloatSliderModel",
      "CheckboxModel",
      "DropdownModel",
    ]);
  });

  it("steps by about a hundredth among fractions", () => {
    interact({ a: { min: 0.5, max: 2 } }, () => 0);
    expect(find("a")[1]).to.include({ step: 0.01, value: 0.5, readout_format: ".2f" });
  });

  it("replaces what was shown, however many things there are", async () => {
    interact({ n: { min: 0, max: 2, value: 1 } }, ({ n }) => {
      if (n === 0) throw new RangeError("none");
      if (n === 1) return [1, 2];
      say("Said");
      return [makeFrame([{ n }]), "last"];
    });
    expect(texts()).to.eql(["n = 1", "[ 1, 2 ]"]);
    await move("n", { value: 2 });
    expect(texts()).to.eql(["n = 2", "Said", "n\n2\n1 row × 1 column", "last"]);
    await move("n", { value: 0 });
    expect(texts()).to.eql(["n = 0", "RangeError: none", "", ""]);
  });

  it("skips a value that has another behind it, but never the last", async () => {
    const seen = [];
    interact({ n: { min: 0, max: 9 } }, ({ n }) => void seen.push(n));
    waiting = true;
    for (const value of [1, 2, 3]) await move("n", { value });
    waiting = false;
    await comms.get(find("n")[0]).onMessage({ method: "request_state" });
    expect(seen).to.eql([0, 3]);
  });

  it("holds the cell for a slow render, and drops a result that comes too late", async () => {
    let release;
    const slow = new Promise((resolve) => (release = resolve));
    interact({ n: { min: 0, max: 9 } }, async ({ n }) => (n === 0 ? slow : `fast ${n}`));
    await move("n", { value: 1 });
    release("slow");
    await Promise.all(held);
    expect([held.length, texts()]).to.eql([1, ["n = 1", "fast 1"]]);
  });

  for (const [controls, message] of [
    [{}, "at least one control"],
    [{ a: 5 }, 'Control "a": it must be { min, max }'],
    [{ a: { min: 2, max: 1 } }, "max must be above min (2)"],
    [{ a: { min: 0, max: 1, value: 2 } }, "value must be a finite number from 0 to 1"],
    [{ a: { min: 0, max: 1, step: 0 } }, "step must be a finite number above 0"],
    [{ g: { a: { min: 0, max: 1, lable: "" } } }, 'Control "g.a": Unknown option "lable"'],
    [{ a: { options: [] } }, "at least one option"],
    [{ a: { options: ["x"], value: "y" } }, "value must be one of the options"],
  ]) {
    it(`refuses ${JSON.stringify(controls)} before it shows anything`, () => {
      expect(() => interact(controls, () => 0)).to.throw(message);
      expect(widgets.size).to.equal(0);
    });
  }
});
