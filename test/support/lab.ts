import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { newFolder } from "./files";

/** The server's base URL, from the address of a page of its JupyterLab. */
const baseOf = (url) => url.origin + url.pathname.replace(/\/lab(\/.*)?$/, "/");

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Runs a command that serves JupyterLab, and gives the address that it prints, token included. */
export async function serveLab(command, cwd, args = [], env = {}) {
  // Settings and open tabs go to a folder of their own, so that a test neither sees nor changes the user's.
  const own = [
    `--LabApp.workspaces_dir=${newFolder()}`,
    `--LabApp.user_settings_dir=${newFolder()}`,
    // Two servers that start together would both pick Jupyter's usual port.
    `--port=${await freePorts(1)}`,
  ];
  const server = spawn(
    process.execPath,
    [...command, "--no-browser", "--expose-app-in-browser", ...own, ...args],
    { cwd, env: { ...process.env, ...env }, stdio: ["ignore", "ignore", "pipe"] },
  );
  const log = [];
  const url = await new Promise((resolve, reject) => {
    createInterface(server.stderr).on("line", (line) => {
      log.push(line);
      const [found] = /http:\/\/127\.0\.0\.1:\d+\/\S*token=\w{10,}/.exec(line) ?? [];
      if (found) resolve(new URL(found));
    });
    server.on("exit", () => reject(new Error(log.join("\n"))));
  });
  // Jupyter prints its address a moment before it listens.
  for (
    let tries = 0;
    tries < 100 && !(await fetch(`${baseOf(url)}api`).catch(() => false));
    tries++
  )
    await sleep(100);
  const stop = () => (server.kill(), once(server, "exit"));
  return { url, stop };
}

export const labCommand = (page, id, args = {}) =>
  page.evaluate(
    ([id, args]) => window.jupyterapp.commands.execute(id, args).then(() => null),
    [id, args],
  );

export async function openNotebook(page, url, path) {
  await page.goto(`${baseOf(url)}lab/tree/${path}${url.search}&reset`);
  await kernelIsIdle(page);
}

/** Closes the open notebook and opens another, which is much quicker than loading the page anew. */
export async function switchNotebook(page, path) {
  await page.evaluate(async () => {
    window.jupyterapp.shell.currentWidget.dispose();
    await window.jupyterapp.serviceManager.sessions.shutdownAll();
  });
  await labCommand(page, "docmanager:open", { path });
  await kernelIsIdle(page);
}

async function kernelIsIdle(page) {
  await page.waitForFunction(
    () =>
      window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle",
  );
}

export async function runAllCells(page) {
  await labCommand(page, "notebook:run-all-cells");
}

/** The outputs of the open notebook, as the page holds them. */
export const outputsInPage = (page) =>
  page.evaluate(() =>
    window.jupyterapp.shell.currentWidget.model
      .toJSON()
      .cells.flatMap((cell) => cell.outputs ?? []),
  );

/** Chooses an entry of "Save and Export Notebook As", and gives the file that comes. */
export async function exportNotebook(page, format) {
  const download = page.waitForEvent("download");
  await labCommand(page, "notebook:export-to-format", { format });
  return (await download).path();
}

/** Chooses Print, and gives the HTML that goes to the printer. JupyterLab runs no script in it. */
export async function printNotebook(page) {
  // The command does not end until the user's next move.
  await page.evaluate(() => void window.jupyterapp.commands.execute("apputils:print"));
  return page.locator("iframe[srcdoc]").getAttribute("srcdoc");
}
