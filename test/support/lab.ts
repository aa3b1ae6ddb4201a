import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { newFolder } from "./files";

/** Runs a command that serves JupyterLab, and gives the address that it prints, token included. */
export async function serveLab(command, cwd, args = []) {
  // Settings and open tabs go to a folder of their own, so that a test neither sees nor changes the user's.
  const own = [
    `--LabApp.workspaces_dir=${newFolder()}`,
    `--LabApp.user_settings_dir=${newFolder()}`,
  ];
  const server = spawn(
    process.execPath,
    [...command, "--no-browser", "--expose-app-in-browser", ...own, ...args],
    { cwd, stdio: ["ignore", "ignore", "pipe"] },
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
    tries < 100 && !(await fetch(`${url.origin}/api`).catch(() => false));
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
  await page.goto(`${url.origin}/lab/tree/${path}${url.search}&reset`);
  await page.waitForFunction(
    () =>
      window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle",
  );
}

export async function runAllCells(page) {
  await labCommand(page, "notebook:run-all-cells");
}
