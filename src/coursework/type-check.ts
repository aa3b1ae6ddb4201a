/** Whether a solution compiles, by the compiler that also reads it for a notebook. */
import { isAbsolute, join, normalize } from "node:path";
import * as ts from "@tslab/typescript-for-tslab";
import { packagePath } from "../common/paths";
import { SOLUTION } from "./assignment";
import { describeDiagnostic, EMIT_OPTIONS } from "./compile";
import type { Stage } from "./stage";

const MAX_ERRORS = 5;

const OPTIONS: ts.CompilerOptions = {
  ...EMIT_OPTIONS,
  lib: ["lib.esnext.d.ts"],
  types: ["node"],
  moduleResolution: ts.ModuleResolutionKind.Node10,
  allowImportingTsExtensions: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  baseUrl: packagePath(),
  paths: { "climate-lab": ["dist/index"], "climate-lab/*": ["*"] },
};

/** Nearly all the time goes into reading the libraries' types, so they are read once for a class. */
const libraries = new Map<string, ts.SourceFile | undefined>();
const resolutions = ts.createModuleResolutionCache(packagePath(), (name) => name, OPTIONS);

function hostFor(isOwn: (path: string) => boolean): ts.CompilerHost {
  const host = ts.createCompilerHost(OPTIONS);
  return {
    ...host,
    getCurrentDirectory: () => packagePath(),
    getSourceFile(path, version) {
      if (isOwn(path)) return host.getSourceFile(path, version);
      if (!libraries.has(path)) libraries.set(path, host.getSourceFile(path, version));
      return libraries.get(path);
    },
    // As when it runs, the packages that a solution can import are this package's.
    resolveModuleNames: (names, importer) =>
      names.map((name) => {
        const isPackage = !name.startsWith(".") && !isAbsolute(name);
        const from = isOwn(importer) && isPackage ? packagePath(SOLUTION) : importer;
        return ts.resolveModuleName(name, from, OPTIONS, host, resolutions).resolvedModule;
      }),
  };
}

function errorsIn({ folder }: Stage, strict: boolean): ts.Diagnostic[] {
  const isOwn = (path: string): boolean => normalize(path).startsWith(folder);
  const roots = [join(folder, SOLUTION)];
  const program = ts.createProgram(roots, { ...OPTIONS, strict }, hostFor(isOwn));
  const own = program.getSourceFiles().filter(({ fileName }) => isOwn(fileName));
  const syntax = own.flatMap((file) => program.getSyntacticDiagnostics(file));
  // What follows a syntax error is mostly its echo.
  if (syntax.length > 0) return syntax.slice(0, 1);
  return own.flatMap((file) => program.getSemanticDiagnostics(file));
}

/** Throws with the compiler's messages, unless the solution and what it imports compile. */
export function checkTypes(stage: Stage): void {
  const errors = errorsIn(stage, false);
  // Some code that is right narrows its types only under the strict checks.
  if (errors.length === 0 || errorsIn(stage, true).length === 0) return;
  const more = errors.length > MAX_ERRORS ? [`And ${errors.length - MAX_ERRORS} more.`] : [];
  const messages = errors.slice(0, MAX_ERRORS).map(describeDiagnostic);
  throw new Error([`${SOLUTION} does not compile.`, ...messages, ...more].join("\n"));
}
