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
/** For starting up, and for the files' top-level code. */
const LOADING_SECONDS = 5;
/** Code that waits uses no processor time, so it gets this many times the limit by the clock. */
const CLOCK_FACTOR = 15;

const job = JSON.parse(readFileSync(process.argv[2], "utf8")) as Job;
const TOO_BIG = `It used more than ${job.limits.megabytes} MB of memory. Does something grow without end?`;

function stop(reason: string): void {
  send({ type: "stopped", reason });
  // An orderly exit would wait for the worker.
  process.kill(process.pid, "SIGKILL");
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

let lap = { seconds: LOADING_SECONDS + job.limits.seconds, processor: 0, clock: 0 };

setInterval(() => {
  const { seconds, processor, clock } = lap;
  // Not the heap alone, which leaves out buffers.
  if (process.memoryUsage.rss() > job.limits.megabytes * 2 ** 20) stop(TOO_BIG);
  if (processorSeconds() - processor > seconds || process.uptime() - clock > seconds * CLOCK_FACTOR)
    stop(`It did not finish within ${seconds} s. Is there a loop that never ends?`);
}, 25).unref();

new Worker(join(__dirname, "worker.js"), {
  workerData: job,
  resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: job.limits.megabytes },
})
  .on("message", (seconds: number) => {
    lap = { seconds, processor: processorSeconds(), clock: process.uptime() };
  })
  .on("error", (error: NodeJS.ErrnoException) =>
    stop(error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? TOO_BIG : `It crashed: ${String(error)}`),
  );
