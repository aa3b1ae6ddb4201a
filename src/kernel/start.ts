/**
 * The kernel has three threads. This one serves Jupyter and is never busy, so it hears every
 * interrupt. One compiles, and one runs the user's code.
 */
import { lazyModule } from "../common/lazy";
import { isOrphan } from "./parent";
import { CompilerThread } from "./server/compiler-thread";
import { RunnerThread } from "./server/runner-thread";
import type * as Server from "./server/server";

const PARENT_CHECK_MS = 2000;

/** `buildErrors` is set if `src` did not compile. Cells then fail with it, rather than run old code. */
export async function startKernel(connectionFile: string, buildErrors?: string): Promise<void> {
  // These two have the most to load, so they start before the server is even read.
  const compiler = new CompilerThread();
  const runner = new RunnerThread();
  const { KernelServer } = lazyModule<typeof Server>("./server/server", __filename)();
  const server = new KernelServer(connectionFile, compiler, runner, buildErrors);

  process.on("SIGINT", () => void server.interrupt());
  // A kernel must not outlive a Jupyter that was killed.
  const parent = process.ppid;
  setInterval(
    () => process.env.JPY_PARENT_PID && isOrphan(parent) && server.close(),
    PARENT_CHECK_MS,
  ).unref();
  await server.init();
}
