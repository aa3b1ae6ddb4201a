import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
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

/** One kernel for the tests of a `describe` block, with short ways to run cells in it. */
export function useKernel(folder = newFolder(), moreEnv = {}) {
  let kernel;
  before(() => (kernel = startKernel(folder, moreEnv)));
  after(() => kernel.stop());

  const ask = (...request) => kernel.ask(...request);
  const run = (code, interrupt = false) => ask("execute", code, interrupt);
  /** Runs the cells in turn, and gives the last one's last message. */
  async function last(...cells) {
    let messages;
    for (const code of cells) messages = await run(code);
    return messages.at(-1);
  }
  return {
    ask,
    run,
    last,
    /** The text of the last cell's value, or else what the cell showed in its place. */
    async valueOf(...cells) {
      const message = await last(...cells);
      return message?.data?.["text/plain"] ?? JSON.stringify(message);
    },
    /** The lines of the last cell's error, without colours or indents. */
    async tracebackOf(...cells) {
      const { traceback = [] } = (await last(...cells)) ?? {};
      return traceback.map((line) => stripVTControlCharacters(line).trim());
    },
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
  };
}
