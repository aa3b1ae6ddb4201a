import { checkNotEmpty, checkOptions, checkText } from "../common/check";
import { lazyModule } from "../common/lazy";
import { show } from "../display/show";
import type * as CheckFolder from "./check-folder";
import type * as Report from "./report";

// These bring in the compiler and c8, which would slow down every import of the package.
const checkFolder = lazyModule<typeof CheckFolder>("./check-folder", __filename);
const report = lazyModule<typeof Report>("./report", __filename);

export interface CheckOptions {
  /** The assignment's folder. Default: the notebook's. */
  folder?: string;
  /** A function, or several, to check alone. Your own tests then do not run. */
  only?: string | readonly string[];
}

/**
 * Checks the saved `solution.ts` of an assignment, and shows for each function whether it passes.
 * It also runs your own tests, and lists the lines that they never reach. It gives true if all passed.
 *
 * @param options A folder, or `{ folder, only }`.
 * @throws If the folder holds no assignment.
 * @example await check({ only: "area" }) // true, once area passes
 */
export async function check(options: string | CheckOptions = {}): Promise<boolean> {
  if (typeof options === "string") return check({ folder: options });
  checkOptions(options, ["folder", "only"]);
  const { folder = ".", only } = options;
  checkText("folder", folder);
  const names = typeof only === "string" ? [only] : only;
  if (names !== undefined) checkNotEmpty("only", names, "name");
  const result = await checkFolder().checkFolder(folder, names);
  show({ [Symbol.for("Jupyter.display")]: () => report().reportBundle(result) });
  return checkFolder().allPassed(result);
}
