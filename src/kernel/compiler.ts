import { createConverter, type Converter, type ConvertResult } from "tslab/dist/converter";
import { createQuickConverter } from "./quick-converter";
import { resolvePackageEverywhere } from "./resolve-package";
import { awaitsToYields, calleeAround, respell } from "./rewrite";
import { inSteps } from "./steps";

/** Another module's types may build on Node's, and would silently become `any` without them. */
const OTHER_IMPORT = /\b(from|import)\s*\(?\s*["'](?!climate-lab["'])/;

/** tslab has to name each variable's type. An import shows it the way to a Danfo that is bundled. */
const NAME_DANFO = 'import "danfojs-node";\n';

/** tslab's compiler, with the changes of `rewrite.ts` around it. */
export function createCompiler(): Converter {
  resolvePackageEverywhere(process.cwd());
  const quick = createQuickConverter();
  let full: Converter | undefined;
  // Once made, it does all the work. Earlier cells' declarations come with each call, so none is lost.
  const upgrade = (): Converter => (full ??= createConverter());
  const converterFor = (code: string): Pick<Converter, "convert"> =>
    full ?? (OTHER_IMPORT.test(code) ? upgrade() : quick);

  function compile(earlier: string, code: string): ConvertResult {
    const respelt = respell(code);
    const result = converterFor(code).convert(earlier, respelt);
    if (result.diagnostics.length === 0) return result;
    // The messages that count are the full converter's, and point into the code as it was typed.
    const asTyped = upgrade().convert(earlier, code);
    return asTyped.diagnostics.length > 0 || respelt === code
      ? asTyped
      : upgrade().convert(earlier, respelt);
  }

  return {
    convert(earlier, code) {
      const result = compile(NAME_DANFO + earlier, code);
      return result.hasToplevelAwait && result.output
        ? { ...result, output: inSteps(awaitsToYields(result.output)) }
        : result;
    },

    inspect(earlier, code, position) {
      // Shift+Tab is mostly pressed between a call's parentheses, where tslab finds nothing.
      const callee = calleeAround(code, position) ?? position;
      return upgrade().inspect(earlier, code, position) ?? upgrade().inspect(earlier, code, callee);
    },

    complete: (...args) => upgrade().complete(...args),
    addModule: (...args) => upgrade().addModule(...args),
    close: () => full?.close(),
  };
}
