/** Runs a job's tests with mocha, and reports on each. */
import { parentPort, workerData } from "node:worker_threads";
import type MochaClass from "mocha";
import { lazyModule } from "../../common/lazy";
import { onceEach } from "../../common/once-each";
import { redirectImports } from "./imports";
import { forgetUses, startChecking } from "./library";
import { isLeftOver, loadInto } from "./loading";
import { send, type Job, type TestInfo } from "./messages";
import { describeThrown } from "./thrown";

const MAX_PRINTED = 400;

const job = workerData as Job;
// By name, because `require` gives an ES module's namespace on some Nodes, and the class on others.
const { Mocha } = lazyModule<{ Mocha: typeof MochaClass }>("mocha")();

/** The characters that the running test may still print. */
let room = 0;

// Sent at once, since a test that never ends has no later chance.
process.stdout.write = process.stderr.write = (chunk: string | Uint8Array): boolean => {
  if (room <= 0) return true;
  const text = String(chunk);
  send({ type: "printed", text: text.length < room ? text : `${text.slice(0, room)}…` });
  room -= text.length;
  return true;
};

/** Names the job's tests, and takes out of the suites those that are not to run. */
function selectTests(root: Mocha.Suite): Map<Mocha.Runnable, TestInfo> {
  const tests = new Map<Mocha.Runnable, TestInfo>();
  const counts = new Map<string, number>();
  root.eachTest((test) => {
    const titles = test.titlePath();
    if (test.isPending() || (job.only && !job.only.includes(titles[0]))) return;
    const key = JSON.stringify(titles);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    tests.set(test, { id: `${key}${counts.get(key)}`, titles, file: test.file ?? "" });
  });
  const prune = (suite: Mocha.Suite): void => {
    suite.tests = suite.tests.filter(
      (test) => tests.has(test) && !job.skip.includes(tests.get(test)!.id),
    );
    suite.suites.forEach(prune);
  };
  prune(root);
  return tests;
}

function run(root: Mocha.Suite): void {
  // A stray `it.only` must not keep the other tests from running.
  Object.assign(root, { hasOnly: () => false });
  const tests = selectTests(root);
  const ended = new Set<Mocha.Runnable>();
  const end = (test: Mocha.Runnable, error?: { thrown: unknown }): void => {
    const id = tests.get(test)?.id;
    if (id === undefined || job.skip.includes(id)) return;
    ended.add(test);
    send({ type: "ended", id, error: error && describeThrown(error.thrown) });
  };

  const suites = root.suites.map(({ title }) => title);
  send({ type: "loaded", tests: [...tests.values()], suites });
  startChecking(suites);
  const runner = new Mocha.Runner(root) as Mocha.Runner & { uncaught(error: unknown): void };
  // mocha blames the running test for any error that nothing catches.
  const blameTest = runner.uncaught.bind(runner);
  runner.uncaught = onceEach((error) => isLeftOver() || blameTest(error));
  // Otherwise mocha shortens the paths, by which the student's lines are found.
  runner.fullStackTrace = true;
  runner
    .on("test", (test) => {
      room = MAX_PRINTED;
      forgetUses();
      parentPort!.postMessage(Math.max(job.limits.seconds, test.timeout() / 1000));
      send({ type: "started", id: tests.get(test)?.id ?? "" });
    })
    .on("pass", (test) => end(test))
    .on("fail", (failed, thrown: unknown) => {
      if (tests.has(failed)) return end(failed, { thrown });
      // A hook, whose failure keeps the rest of its suite from running.
      failed.parent?.eachTest((test) => ended.has(test) || end(test, { thrown }));
    })
    .run(() => {
      send({ type: "finished" });
      exit();
    });
}

// A student's timer must not keep the worker alive.
const exit = process.exit.bind(process);
process.exit = (): never => {
  if (isLeftOver()) throw new Error("A solution cannot end the checks.");
  send({ type: "stopped", reason: "It called process.exit(), which ends the whole program." });
  return exit();
};

class Loader extends Mocha {
  /** With `require`, which `redirectImports` steers. mocha's public way is `import`. */
  load(): Mocha.Suite {
    this.files = [...job.specs];
    loadInto(
      this.suite,
      () => this.loadFiles(),
      () => parentPort!.postMessage(null),
    );
    return this.suite;
  }
}

redirectImports(job);
try {
  // The limits are the main thread's to keep: mocha's own go by the clock, and cannot stop a loop.
  run(new Loader({ timeout: 0 }).load());
} catch (thrown) {
  send({ type: "unloadable", error: describeThrown(thrown) });
  exit();
}
