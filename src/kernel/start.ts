/** The kernel: tslab's compiler, executor and server, put together with mends for their faults. */
import { lazyModule } from "../common/lazy";
import type * as Cells from "./cells";
import { loadWithCodeCache } from "./code-cache";
import type * as Server from "./server";

const PARENT_CHECK_MS = 2000;

/** `buildErrors` is set if `src` did not compile. Cells then fail with it, rather than run old code. */
export async function startKernel(connectionFile: string, buildErrors?: string): Promise<void> {
  const saveCodeCache = loadWithCodeCache(require.resolve("@tslab/typescript-for-tslab"));
  // Only now, so that they get that copy of the compiler.
  const { createCells } = lazyModule<typeof Cells>("./cells", __filename)();
  const { KernelServer } = lazyModule<typeof Server>("./server", __filename)();

  const cells = createCells(buildErrors);
  process.on("SIGINT", () => cells.interrupt());
  // A fault in a cell's timer or forgotten promise must not end the kernel.
  process.on("uncaughtException", (error) => console.error("Uncaught", error));
  // Nor may a kernel outlive a Jupyter that was killed.
  const parent = process.ppid;
  setInterval(
    () => process.env.JPY_PARENT_PID && process.ppid !== parent && process.exit(),
    PARENT_CHECK_MS,
  ).unref();

  await new KernelServer(cells, connectionFile, () => {
    cells.warmUp();
    saveCodeCache();
  }).init();
}
