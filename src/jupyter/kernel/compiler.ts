import { createConverter, type Converter } from "tslab/dist/converter";
import { awaitsToYields, calleeAround, expandShorthand } from "./rewrite";
import { inSteps } from "./steps";

/** tslab's compiler, with the changes of `rewrite.ts` around it. */
export function createCompiler(): Converter {
  const tslab = createConverter({ isJS: false, isBrowser: false });
  return {
    ...tslab,

    convert(earlier, code) {
      const expanded = expandShorthand(code);
      const result = tslab.convert(earlier, expanded);
      if (result.diagnostics.length > 0 && expanded !== code) {
        // Messages must point into the code as it was typed.
        const asTyped = tslab.convert(earlier, code);
        return asTyped.diagnostics.length > 0 ? asTyped : result;
      }
      return result.hasToplevelAwait && result.output
        ? { ...result, output: inSteps(awaitsToYields(result.output)) }
        : result;
    },

    // Shift+Tab is mostly pressed between a call's parentheses, where tslab finds nothing.
    inspect(earlier, code, position) {
      const direct = tslab.inspect(earlier, code, position);
      const callee = direct ? undefined : calleeAround(code, position);
      return callee === undefined ? direct : tslab.inspect(earlier, code, callee);
    },
  };
}
