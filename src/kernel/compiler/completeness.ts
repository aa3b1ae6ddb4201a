import { isCompleteCode } from "tslab/dist/converter";
import { asProgram, parse, syntaxErrors } from "./syntax";
import { ts } from "./typescript";

const UNTERMINATED_TEMPLATE = 1160;

/** Whether a console should run the code, or wait for more. */
export function completeness(code: string): { status: string; indent?: string } {
  const { text } = asProgram(code);
  const [first] = syntaxErrors(parse(text));
  if (!first) return { status: "complete" };
  // An unclosed string ends with its line, whatever follows.
  const isCutShort =
    first.code === UNTERMINATED_TEMPLATE ||
    (first.start >= text.trimEnd().length &&
      !/^Unterminated/.test(ts.flattenDiagnosticMessageText(first.messageText, "")));
  return isCutShort
    ? { status: "incomplete", indent: isCompleteCode(code).indent ?? "" }
    : { status: "invalid" };
}
