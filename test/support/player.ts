import { expect } from "chai";
import { Baseline, Reducing, Simulator } from "climate-lab";

export const NAMES = ["<img src=x onerror=alert(1)>", "</script>", "$a$ %{x} &amp;"];

/** Two players, then a table and a chart, all with awkward names. */
export const PLAYER_CELLS = [
  `import { Baseline, Reducing, runScenario, show, temperatureChart } from "climate-lab";
  const run = runScenario(${JSON.stringify(NAMES)}.map((name, i) => ({ name, policy: () => (i ? new Reducing(6, 2) : new Baseline(10)) })), 99);
  show(run); show(run);`,
  "run.history",
  "temperatureChart(run)",
];

function expectedIn(year) {
  const world = new Simulator();
  NAMES.forEach((name, i) => world.addCountry(name, i ? new Reducing(6, 2) : new Baseline(10)));
  while (world.year < year && !world.stopped) world.advanceYear();
  return {
    year: world.year,
    bad: world.bad,
    temperatures: world.report().map(({ temperature }) => `${Number(temperature.toFixed(2))}°`),
  };
}

async function shownBy(player) {
  const texts = (part) => player.locator(`[data-part=${part}]`).allTextContents();
  return {
    year: Number(await texts("year")),
    bad: Number(await texts("bad")),
    temperatures: await texts("temperature"),
  };
}

export async function expectWorkingPlayers(page) {
  const [player, other] = [0, 1].map((i) => page.locator(".climate-lab-player").nth(i));
  const button = (name) => player.getByRole("button", { name });

  await button("Step").click();
  expect(await shownBy(player)).to.eql(expectedIn(1));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Space");
  expect(await shownBy(player)).to.eql(expectedIn(3));
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowUp");
  expect(await shownBy(player)).to.eql(expectedIn(5));

  await button("Reset").click();
  expect(await shownBy(player)).to.eql(expectedIn(0));
  // Both presses are made in the page, so that a slow machine cannot reach the end in between.
  await button("Play").evaluate(
    (play) => (play.click(), new Promise((done) => setTimeout(() => done(play.click()), 350))),
  );
  const paused = await shownBy(player);
  expect(paused.year).to.be.above(0);
  await page.waitForTimeout(300);
  expect([paused, await shownBy(player)]).to.eql([expectedIn(paused.year), paused]);

  await button("Play").click();
  await player.getByText(`Catastrophe in year ${expectedIn(99).year}`).waitFor();
  expect([await shownBy(player), await shownBy(other)]).to.eql([expectedIn(99), expectedIn(0)]);
}

export async function expectNamesAsText(page) {
  await page.locator(".legendtext").first().waitFor({ state: "attached" });
  for (const place of ["[data-part=name]", ".climate-lab-table td", ".legendtext"]) {
    expect(await page.locator(place).allTextContents()).to.include.members(NAMES);
  }
}
