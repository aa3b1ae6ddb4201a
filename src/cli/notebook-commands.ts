/** The arguments of the commands that take notebooks. */
import type { Command } from "commander";
import { lazyModule } from "../common/lazy";
import type * as Notebooks from "./notebooks";

const notebookCommands = lazyModule<typeof Notebooks>("./notebooks", __filename);

export function addNotebookCommands(program: Command): void {
  program
    .command("run")
    .description("run notebooks with no browser, into executed copies and HTML reports")
    .argument("[notebooks...]", "default: all in the workspace's notebooks folder")
    .option("--out <dir>", "where to write (default: the workspace's reports folder)")
    .action((notebooks: string[], options: { out?: string }) =>
      notebookCommands().run(notebooks, options),
    );
}
