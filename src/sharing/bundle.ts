/** The scripts of a page, as esbuild makes them. */
import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { packagePath } from "../common/paths";

/** The packages that stand in for Node's own modules in the runtime. */
const STAND_INS = {
  "node:buffer": "buffer",
  "node:events": "events",
  "node:path": "path-browserify",
  "node:stream": "readable-stream",
  "node:string_decoder": "string_decoder",
  "node:util": "node-inspect-extracted",
};

export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    bundle: true,
    minify: true,
    platform: "browser",
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** An expression whose value is what one of this folder's modules exports. */
export async function bundleOwn(module: string): Promise<string> {
  const js = await bundle({
    entryPoints: [join(__dirname, module)],
    absWorkingDir: packagePath(),
    alias: STAND_INS,
    format: "iife",
    globalName: "exported",
  });
  return `(() => {${js}\nreturn exported})()`;
}
