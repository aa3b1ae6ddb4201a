/** tslab's server module, for the threads that compile nothing. */
import type * as Jupyter from "tslab/dist/jupyter";
import { lazyModule } from "../common/lazy";
import { standIn, TSLAB_TYPESCRIPT } from "./stand-in";

/** Its imports that serve only the requests which the compiler's thread answers. */
const COMPILER_PARTS = ["converter", "inspect"].map((name) =>
  require.resolve(`tslab/dist/${name}`),
);

export const typescript = module.require("typescript/package.json") as { version: string };

// A cell that imports tslab gets `versions`, which is all that is asked of TypeScript here.
standIn(TSLAB_TYPESCRIPT, { version: typescript.version });
for (const file of COMPILER_PARTS) standIn(file, {});
export const jupyter = lazyModule<typeof Jupyter>("tslab/dist/jupyter")();
for (const file of COMPILER_PARTS) delete require.cache[file];
