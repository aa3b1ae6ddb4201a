/** The arguments of the commands for students and teachers. */
import type { Command } from "commander";
import { lazyModule } from "../common/lazy";
import type * as Assign from "./assign";
import type * as Marking from "./marking";

const handingOut = lazyModule<typeof Assign>("./assign", __filename);
const marking = lazyModule<typeof Marking>("./marking", __filename);

const NAME = "regions, emissions, simulator, or the path of an assignment's folder";

export function addCourseworkCommands(program: Command): void {
  program
    .command("assign")
    .description("hand out an assignment, never overwriting a file")
    .argument("<name>", NAME)
    .argument("<dir>", "the folder to work in")
    .action((name: string, folder: string) => handingOut().handOut(name, folder));
  program
    .command("check")
    .description("check a solution, run your own tests, and list the lines that they never reach")
    .argument("[dir]", "the assignment's folder", ".")
    .option("--only <names...>", "check these functions alone")
    .action((folder: string, options: { only?: string[] }) => marking().check(folder, options));
  program
    .command("grade")
    .description("grade a class, into grades.csv and a feedback page for each student")
    .argument("<name>", NAME)
    .argument(
      "<submissions>",
      "a download from Canvas or Moodle, or a folder or zip with a folder for each student",
    )
    .requiredOption("--out <dir>", "where to write")
    .option("--timeout <seconds>", "processor time for each check (default: 1)")
    .option("--memory <MB>", "memory for each submission (default: 512)")
    .option("--jobs <count>", "submissions at once (default: one for each core, up to 8)")
    .action((name: string, submissions: string, options: Marking.GradeFlags) =>
      marking().grade(name, submissions, options),
    );
  program
    .command("gradescope")
    .description("write an autograder to upload to Gradescope")
    .argument("<name>", NAME)
    .requiredOption("--out <file>", "the zip to write")
    .action((name: string, options: { out: string }) => marking().gradescope(name, options));
}
