/**
 * Reading declarations takes the compiler a second, mostly for Node's and for doc comments. The quick
 * converter leaves both out, but for `console`. Whatever it cannot compile goes to the full one.
 */
import { sys } from "@tslab/typescript-for-tslab";
import { createConverter, type Converter } from "tslab/dist/converter";
import { lazy } from "../common/lazy";

const NODE_TYPES = /\/@types\/node\/(ts[\d.]+\/)?index\.d\.ts$/;
const CONSOLE_ONLY = `declare var console: Record<"log" | "info" | "warn" | "error" | "table", (...data: any[]) => void>;`;
const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\//gm;

/** Runs `work` while the compiler sees the files that way. All converters share one `sys`. */
function withLessToRead<T>(work: () => T): T {
  const disk = { ...sys };
  sys.getDirectories = (path) =>
    disk.getDirectories(path).filter((name) => !path.endsWith("/@types") || name === "node");
  sys.readFile = (path, encoding) => {
    if (NODE_TYPES.test(path)) return CONSOLE_ONLY;
    const text = disk.readFile(path, encoding);
    return path.endsWith(".d.ts") ? text?.replace(DOC_COMMENT, "") : text;
  };
  try {
    return work();
  } finally {
    Object.assign(sys, disk);
  }
}

export function createQuickConverter(): Pick<Converter, "convert"> {
  const converter = lazy(createConverter);
  return { convert: (earlier, code) => withLessToRead(() => converter().convert(earlier, code)) };
}
