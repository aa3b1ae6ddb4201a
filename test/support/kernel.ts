import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { prepareJupyter } from "../../dist/workspace/environment";
import { newFolder, root } from "./files";

/** A running kernel, by default in a folder where nothing is installed. kernel_client.py has the actions. */
export function startKernel(folder = newFolder(), moreEnv = {}) {
  const { python, env } = prepareJupyter(root);
  const client = spawn(python, [join(__dirname, "kernel_client.py"), folder], {
    env: { ...env, CLIMATE_LAB_PICTURES: "off", ...moreEnv },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const replies = createInterface(client.stdout)[Symbol.asyncIterator]();
  return {
    async ask(...request) {
      client.stdin.write(`${JSON.stringify(request)}\n`);
      return JSON.parse((await replies.next()).value);
    },
    async stop() {
      client.stdin.end();
      if (client.exitCode === null) await once(client, "exit");
    },
  };
}
