/** The command line. A command's code is loaded when it is called, which keeps `answers` quick. */
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { messageOf } from "../common/check";
import { lazyModule } from "../common/lazy";
import { packagePath } from "../common/paths";
import type * as Answers from "./answers";
import { addCourseworkCommands } from "./coursework-commands";
import { addNotebookCommands } from "./notebook-commands";
import type * as Tools from "./tools";
import type * as Workspace from "./workspace";

const answers = lazyModule<typeof Answers>("./answers", __filename);
const tools = lazyModule<typeof Tools>("./tools", __filename);
const workspace = lazyModule<typeof Workspace>("./workspace", __filename);

function createProgram(): Command {
  const { version, description } = JSON.parse(
    readFileSync(packagePath("package.json"), "utf8"),
  ) as Record<string, string>;
  const program = new Command("climate-lab")
    .description(description)
    .version(version)
    .showHelpAfterError("Add --help for usage.");

  program
    .command("lab")
    .description("open JupyterLab on this workspace")
    .argument("[jupyter-args...]", "passed on to JupyterLab, such as --no-browser or --port 8890")
    .allowUnknownOption()
    .action((args: string[]) => workspace().lab(args));
  addNotebookCommands(program);
  addCourseworkCommands(program);
  program
    .command("init")
    .description("make a workspace with the notebooks, never overwriting a file")
    .argument("<dir>")
    .action((folder: string) => workspace().init(folder));
  program
    .command("kernel")
    .description("manage the Jupyter kernel")
    .command("install")
    .description("register the kernel for VS Code, or for a Jupyter that you already have")
    .option("--name <name>", "the kernel's name", "tslab")
    .option("--prefix <dir>", "register in this Python environment, not for the user")
    .option("--force", "replace another kernel of that name")
    .action((options: { name: string }) => workspace().kernelInstall(options));
  program
    .command("answers")
    .description("print the answers to the seven questions")
    .argument("[file]", "an emissions file (default: the one that loadEmissions finds)")
    .option("--json", "print JSON")
    .option("--synthetic", "allow made-up data if the real file is not found")
    .action((file: string | undefined, options: object) => answers().printAnswers(file, options));
  program
    .command("merge")
    .description("stack CSV files into one, with the union of their columns")
    .usage("[options] IN... OUT")
    .argument("<files...>", "the inputs, and last the output")
    .option("--force", "replace the output if it exists")
    .option("--raw", "do not escape text that a spreadsheet would run as a formula")
    .action((files: string[], options: object) => tools().merge(files, options));
  program
    .command("palette")
    .description("write the colours of PNG and JPEG images to palette.csv and palette.png")
    .argument("<images...>")
    .option("--out <dir>", "where to write", ".")
    .action((images: string[], options: { out: string }) => tools().palette(images, options));
  return program;
}

export async function main(argv: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    console.error(`climate-lab: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
