/** The arguments of the commands that take notebooks. */
import type { Command } from "commander";
import { lazyModule } from "../common/lazy";
import type * as Notebooks from "./notebooks";
import type * as Share from "./share";

const sharing = lazyModule<typeof Share>("./share", __filename);
const notebookCommands = lazyModule<typeof Notebooks>("./notebooks", __filename);

export function addNotebookCommands(program: Command): void {
  program
    .command("run")
    .description("run notebooks from top to bottom, into executed copies and HTML reports")
    .argument("[notebooks...]", "default: all in the workspace's notebooks folder")
    .option("--out <dir>", "where to write (default: the workspace's reports folder)")
    .option("--pdf", "also write a PDF of each")
    .option("--timeout <seconds>", "fail a cell that takes longer (default: no limit)")
    .action((notebooks: string[], flags: Notebooks.RunFlags) =>
      notebookCommands().run(notebooks, flags),
    );
  program
    .command("share")
    .description("write a notebook as one HTML page whose controls work with nothing installed")
    .argument("<notebook>")
    .option("--out <file>", "where to write (default: NAME.live.html in the reports folder)")
    .option("--hide-code", "show only the text, controls and outputs")
    .action((notebook: string, flags: Share.ShareFlags) => sharing().share(notebook, flags));
  program
    .command("clear")
    .description("remove notebooks' outputs, such as before a git pull")
    .argument("[notebooks...]", "default: all in the workspace's notebooks folder")
    .action((notebooks: string[]) => notebookCommands().clear(notebooks));
}
