/** A workspace's own Jupyter, in its `.climate-lab` folder. The user's Jupyter is neither read nor changed. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { writeWhole } from "../common/files";
import { packagePath } from "../common/paths";
import { KERNEL_NAME } from "../common/kernel-name";
import { writeKernelspec } from "./kernelspec";
import { linkPackage } from "../common/link";
import { prepareWorkspace, pythonVariables } from "./python";

export interface Jupyter {
  readonly python: string;
  /** The environment variables to run it with. */
  readonly env: NodeJS.ProcessEnv;
}

/** Settings files, by their path in the environment. Arguments to `lab` override them. */
const DEFAULTS = {
  "etc/jupyter/jupyter_server_config.py": `load_subconfig(${JSON.stringify(packagePath("python", "jupyter_server_config.py"))})\n`,
  "etc/jupyter/jupyter_server_config.json": JSON.stringify({
    ServerApp: { ip: "127.0.0.1", allow_root: true },
    MappingKernelManager: { default_kernel_name: KERNEL_NAME },
  }),
  "share/jupyter/lab/settings/overrides.json": JSON.stringify({
    // JupyterLab would otherwise ask the internet for news.
    "@jupyterlab/apputils-extension:notification": { fetchNews: "false", checkForUpdates: false },
    // It drops an answer to Tab that takes over a second, as one can on a slow machine.
    "@jupyterlab/completer-extension:manager": { providerTimeout: 10_000 },
  }),
};

/** Sets Jupyter and the kernel up for a workspace, skipping what is done. */
export function prepareJupyter(workspace: string): Jupyter {
  const { home, venv, python } = prepareWorkspace(workspace);
  writeKernelspec(join(venv, "share", "jupyter"), KERNEL_NAME);
  linkPackage(workspace);
  for (const [name, settings] of Object.entries(DEFAULTS)) {
    mkdirSync(dirname(join(venv, name)), { recursive: true });
    // Whole, because another command may be starting Jupyter at this moment.
    writeWhole(join(venv, name), settings);
  }

  const inherited = Object.entries(pythonVariables()).filter(
    ([name]) => !/^(PATH|JUPYTER_(CONFIG_)?PATH|JUPYTERLAB_.*)$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: `${dirname(python)}${delimiter}${process.env.PATH ?? ""}`,
    // Our exporters call this Node.
    CLIMATE_LAB_NODE: process.execPath,
    JUPYTER_CONFIG_DIR: join(home, "config"),
    JUPYTER_DATA_DIR: join(home, "data"),
    IPYTHONDIR: join(home, "ipython"),
  };
  return { python, env };
}

const EXIT_MS = 15_000;

/** Runs Jupyter's Python in the terminal, and gives its exit code. */
export async function runPython({ python, env }: Jupyter, args: string[]): Promise<number> {
  const child = spawn(python, args, { env, stdio: "inherit" });
  function onTerminate(): void {
    child.kill("SIGTERM");
    // Jupyter's server can hang as it exits, on a thread left by a request that was under way.
    setTimeout(() => child.kill("SIGKILL"), EXIT_MS).unref();
  }
  // Ctrl+C in a terminal reaches the child by itself, and Jupyter then asks before it quits.
  const onInterrupt = (): unknown => process.stdin.isTTY || onTerminate();
  process.on("SIGINT", onInterrupt).on("SIGTERM", onTerminate);
  const [code] = (await once(child, "exit")) as [number | null];
  process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  return code ?? 1;
}
