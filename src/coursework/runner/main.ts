/**
 * `node main.js JOB_FILE`. The tests run in a worker, which can be given a deep stack on any system,
 * and which leaves this thread free to hold it to its limits.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { send, type Job } from "./messages";

/** Enough for 50,000 calls of a small function. More would only slow endless recursion down. */
const STACK_MEGABYTES = 8;
/** For starting up, and for each statement at a file's top level. */
const LOADING_SECONDS = 5;
/** Code that blocks is neither busy nor idle. It gets this much more, by the clock. */
const BLOCKED_SECONDS = 30;

const job = JSON.parse(readFileSync(process.argv[2], "utf8")) as Job;
const TOO_BIG = `It used more than ${job.limits.megabytes} MB of memory. Does something grow without end?`;

function stop(reason: string): void {
  send({ type: "stopped", reason });
  // An orderly exit would wait for the worker.
  process.kill(process.pid, "SIGKILL");
}

const worker = new Worker(join(__dirname, "worker.js"), {
  workerData: job,
  resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: job.limits.megabytes },
});

/** Seconds so far. */
function times(): Record<"processor" | "idle" | "clock", number> {
  const { user, system } = process.cpuUsage();
  const { idle } = worker.performance.eventLoopUtilization();
  return { processor: (user + system) / 1e6, idle: idle / 1000, clock: process.uptime() };
}

let limit = LOADING_SECONDS + job.limits.seconds;
let start = times();

// The worker says when a statement or a test starts, and for a test it gives the limit.
worker.on("message", (seconds: number | null) => ([limit, start] = [seconds ?? limit, times()]));
worker.on("error", (error: NodeJS.ErrnoException) =>
  stop(error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? TOO_BIG : `It crashed: ${String(error)}`),
);

setInterval(() => {
  const { processor, idle, clock } = times();
  // Not the heap alone, which leaves out buffers.
  if (process.memoryUsage.rss() > job.limits.megabytes * 2 ** 20) stop(TOO_BIG);
  if (idle - start.idle > limit) stop(`It was still waiting for something after ${limit} s.`);
  if (processor - start.processor > limit || clock - start.clock > limit + BLOCKED_SECONDS)
    stop(`It did not finish within ${limit} s. Is there a loop that never ends?`);
}, 25).unref();
