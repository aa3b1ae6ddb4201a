/**
 * tslab's converter, which checks a cell against the declarations of the earlier ones, completes and
 * explains. It expects a program that watches the disk, and breaks when a file changes at the wrong
 * moment. Here it gets one that is built on demand.
 */
import { createConverter, type Converter } from "tslab/dist/converter";
import { normalizeJoin } from "tslab/dist/tspath";
import { lazy } from "../../common/lazy";
import { packagePath } from "../../common/paths";
import { isInside } from "../packages";
import { emptyNotebook, type Mode } from "../program";
import { KERNEL_GLOBALS } from "./built-ins";
import type { Checked } from "./checked";
import { Files, withOwnModules } from "./files";
import { tslabsTypeScript } from "./for-tslab";
import { HIDDEN_MEMBERS } from "./frames/narrowing";
import { Programs } from "./programs";
import { CHECK_OPTIONS, typeErrors } from "./rules";
import { ts } from "./typescript";

const OPTIONS: ts.CompilerOptions = {
  ...CHECK_OPTIONS,
  // A module may be outside the notebook's folder.
  rootDir: undefined,
};

/** What tslab hands over to be watched. */
interface Watched {
  roots: [earlier: string, cell: string];
  options: ts.CompilerOptions;
  sys: Required<ts.System>;
  afterProgramCreate?: (builder: object) => void;
}

/**
 * tslab exports a cell's names as TypeScript stores them: with a third underscore before any two,
 * and with entries for `declare global` and `declare module`, which are no names.
 */
function mendExportList(cell: string): string {
  return cell.replace(/(?<=\nexport \{)[^{}]*(?=\}$)/, (list) =>
    list
      .split(", ")
      .filter((name) => !/^("|__[^_])/.test(name))
      .map((name) => name.replace(/^___/, "__"))
      .join(", "),
  );
}

function diagnose(program: ts.Program, cell: ts.SourceFile): ts.Diagnostic[] {
  return (
    withOwnModules(program, cell)
      // The build has checked src, by its own rules.
      .filter((file) => file === cell || !isInside(packagePath("src"), file.fileName))
      .flatMap((file): readonly ts.Diagnostic[] => {
        const syntax = program.getSyntacticDiagnostics(file);
        return syntax.length > 0 ? syntax : typeErrors(program, file);
      })
      // A checker that is used again also gives what it found in the cells before.
      .filter(({ file }) => file === cell || file?.fileName !== cell.fileName)
  );
}

export class CellConverter {
  readonly files = new Files();
  readonly tslab: Converter;
  mode: Mode = emptyNotebook().mode;
  checked?: Checked;
  /** Gets the cell's syntax tree, bound, before the checker sees it. */
  prepare?: (file: ts.SourceFile) => void;
  private readonly used: string[] = [];
  private readonly folder = process.cwd();
  private readonly builtIns = normalizeJoin(this.folder, "__built_ins__.d.ts");
  private readonly hiddenMembers = normalizeJoin(this.folder, "__frames__.d.ts");
  private readonly programs = new Programs(this.files, this.folder, [
    this.builtIns,
    this.hiddenMembers,
  ]);

  constructor() {
    this.files.inMemory.set(this.hiddenMembers, HIDDEN_MEMBERS);
    this.files.inMemory.set(this.builtIns, KERNEL_GLOBALS);
    Object.assign(tslabsTypeScript, {
      createWatchCompilerHost: (roots: unknown, options: unknown, sys: unknown) => ({
        roots,
        options,
        sys,
      }),
      createWatchProgram: (watched: Watched) => this.watch(watched),
      getPreEmitDiagnosticsOfFiles: (program: ts.Program, [file]: ts.SourceFile[]) => {
        const diagnostics = diagnose(program, file);
        this.checked = { file, program, checker: program.getTypeChecker(), diagnostics };
        return diagnostics;
      },
    });
    this.tslab = createConverter();
  }

  /** tslab reports a change in each of its two files, and then fires the timer that this sets. */
  private watch(watched: Watched): void {
    const [earlier, cell] = watched.roots;
    const { sys } = watched;
    const update = (): void => {
      this.files.inMemory.set(earlier, sys.readFile(earlier)!);
      this.files.inMemory.set(cell, mendExportList(sys.readFile(cell)!));
      watched.afterProgramCreate!(this.builder(watched));
    };
    sys.watchFile(earlier, () => undefined);
    sys.watchFile(cell, () => void sys.setTimeout(update, 0));
    update();
  }

  /** As much of TypeScript's `BuilderProgram` as tslab uses. */
  private builder({ roots, options: tslabOptions }: Watched): object {
    // tslab alters the syntax trees that it has checked.
    for (const path of this.used.splice(0)) this.files.forget(path);
    const options = { ...tslabOptions, ...OPTIONS, ...this.mode };
    const getSourceFile = (path: string): ts.SourceFile => {
      const file = this.files.sourceFile(path)!;
      // tslab first asks only for the cell's names, and that needs no program.
      Reflect.apply(Reflect.get(ts, "bindSourceFile") as () => void, ts, [file, options]);
      return file;
    };
    const getProgram = lazy(() => {
      this.used.push(...roots);
      this.prepare?.(getSourceFile(roots[1]));
      return this.programs.for(getSourceFile(roots[0]), getSourceFile(roots[1]), options);
    });
    return {
      getProgram,
      getAllDependencies: ({ fileName }: ts.SourceFile) => [fileName],
      getSourceFile,
      // Only declarations: the JavaScript is `cell-script.ts`'s. A type with no name becomes `any`.
      emit(
        file: ts.SourceFile,
        write: (path: string, text: string) => void,
        _cancel: unknown,
        _only: unknown,
        transformers: unknown,
      ) {
        const program = getProgram();
        const [onlyDeclarations, force] = [true, true];
        const emit = program.emit.bind(program) as (...args: unknown[]) => unknown;
        const output = normalizeJoin(options.outDir!, "__tslab__");
        emit(
          file,
          (_: string, text: string) => write(`${output}.d.ts`, text),
          undefined,
          onlyDeclarations,
          transformers,
          force,
        );
        write(`${output}.js`, "");
      },
    };
  }
}
