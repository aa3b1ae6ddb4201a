/** Part of `npm run test:install`: the steps of docs/install.md, on a real JupyterHub on loopback. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect } from "chai";
import { expectDrawnCharts, launchBrowser, watchedPage } from "../support/browser";
import { newFolder } from "../support/files";
import { env, run, tarball } from "../support/install";
import { freePorts, labCommand, openNotebook } from "../support/lab";
import { notebookOf, NOTEBOOKS } from "../support/notebooks";

const PASSWORD = "a password for the test";

const CELLS = [
  `import { interact, loadEmissions, toFrame, worldMap } from "climate-lab";
  const { rows } = await loadEmissions();
  worldMap(toFrame(rows), { value: "energy_co2_emissions" })`,
  "interact({ n: { min: 1, max: 9 } }, ({ n }) => `${process.env.JUPYTERHUB_USER} has ${n}`)",
];

describe("on JupyterHub", function () {
  this.timeout(1_200_000);
  const [folder, homes] = [newFolder(), newFolder()];
  let browser, hub, origin;

  before(async function () {
    browser = await launchBrowser(this);
    writeFileSync(join(folder, "package.json"), "{}");
    run(folder, "npm", "install", tarball());
    run(folder, "python3", "-m", "venv", "hub");
    const shipped = join(folder, "node_modules", "climate-lab", "python", "hub");
    run(folder, "hub/bin/python", "-m", "pip", "install", "-r", join(shipped, "requirements.txt"));
    run(folder, "npx", "--no", "climate-lab", "kernel", "install", "--prefix", "hub");

    const [outer, inner, proxy] = (await freePorts(3)).map((port) => `http://127.0.0.1:${port}`);
    origin = outer;
    // Made-up logins, and a home folder for each in place of an account on this machine.
    const settings = {
      "JupyterHub.bind_url": outer,
      "JupyterHub.hub_bind_url": inner,
      "ConfigurableHTTPProxy.api_url": proxy,
      "JupyterHub.authenticator_class": "dummy",
      "DummyAuthenticator.password": PASSWORD,
      "Authenticator.allowed_users": ["first", "second"],
      "JupyterHub.spawner_class": "simple",
      "SimpleLocalProcessSpawner.home_dir_template": join(homes, "{username}"),
      "Spawner.args": ["--allow-root", "--LabApp.expose_app_in_browser=True"],
      "Spawner.http_timeout": 120,
    };
    const lines = Object.entries(settings).map(
      ([key, value]) => `c.${key} = ${JSON.stringify(value)}`,
    );
    const load = `load_subconfig(${JSON.stringify(join(shipped, "jupyterhub_config.py"))})`;
    writeFileSync(join(folder, "jupyterhub_config.py"), [load, ...lines].join("\n"));

    hub = spawn("hub/bin/jupyterhub", { cwd: folder, env, stdio: ["ignore", "ignore", "pipe"] });
    const log = [];
    await new Promise((resolve, reject) => {
      createInterface(hub.stderr).on("line", (line) => {
        log.push(line);
        if (line.includes("JupyterHub is now running")) resolve();
      });
      hub.on("exit", () => reject(new Error(log.join("\n"))));
    });
  });

  after(async () => {
    await browser?.close();
    if (hub?.kill()) await once(hub, "exit");
  });

  async function logInAndRun(user) {
    const { page, faults } = await watchedPage(browser);
    await page.goto(origin);
    await page.getByLabel("Username").fill(user);
    await page.getByLabel("Password").fill(PASSWORD);
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Who emits how much?" }).waitFor();

    writeFileSync(join(homes, user, "mine.ipynb"), notebookOf(...CELLS));
    await openNotebook(page, new URL(`${origin}/user/${user}/lab?test`), "mine.ipynb");
    await labCommand(page, "notebook:run-all-cells");
    return { user, page, faults };
  }

  it("gives two users at once their own notebooks, kernel, map and slider", async () => {
    const users = [await logInAndRun("first"), await logInAndRun("second")];
    for (const [i, { user, page, faults }] of users.entries()) {
      expect(readdirSync(join(homes, user, "notebooks"))).to.include.members(NOTEBOOKS);
      await expectDrawnCharts(page, 1);
      await page.getByText(`${user} has 1`).waitFor();
      await page.getByRole("slider").press(i === 0 ? "End" : "ArrowRight");
      await page.getByText(`${user} has ${i === 0 ? 9 : 2}`).waitFor();
      expect(faults).to.eql([]);
    }
    expect(await users[0].page.locator(".climate-lab-text").textContent()).to.equal("first has 9");
  });
});
