/** tslab's server module, for the threads that compile nothing. */
import Module from "node:module";
import type * as Jupyter from "tslab/dist/jupyter";
import { lazyModule } from "../common/lazy";

/** Its imports that load TypeScript. They serve only requests that the compiler's thread answers. */
const COMPILER_PARTS = ["converter", "inspect"].map((name) =>
  require.resolve(`tslab/dist/${name}`),
);

for (const file of COMPILER_PARTS)
  require.cache[file] = Object.assign(new Module(file), { loaded: true });
export const jupyter = lazyModule<typeof Jupyter>("tslab/dist/jupyter")();
for (const file of COMPILER_PARTS) delete require.cache[file];
