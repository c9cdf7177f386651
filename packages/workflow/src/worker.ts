// The script of a worker process of the local executor.
import { openStorage } from "@wc/emitters/node";
import type { Reply, Request, WorkerSetup } from "./executors/local/worker-process.js";
import { loadModel } from "./model/load.js";
import type { Progress } from "./model/model.js";
import { Runner } from "./tasks/runner.js";

const stop = new AbortController();
let runner: Promise<Runner>;
let working: Promise<void> = Promise.resolve();
let isLeaving = false;

const reply = (message: Reply): void => void process.send?.(message, () => undefined);
const log = (text: string): void => reply({ log: text });
const report = (progress: Progress): void => reply({ progress });

async function setUp({ location, manifest }: WorkerSetup): Promise<Runner> {
  return new Runner(openStorage(location), manifest, await loadModel(manifest.model.file));
}

async function work({ task, watched }: Exclude<Request, "stop">): Promise<void> {
  const hooks = { signal: stop.signal, log, progress: watched ? report : undefined };
  const record = await (await runner).run(task, hooks);
  if (!isLeaving) reply({ record, peakBytes: process.resourceUsage().maxRSS * 1024 });
}

process.on("message", (message: WorkerSetup | Request) => {
  if (message === "stop") stop.abort();
  else if ("manifest" in message) runner = setUp(message);
  else working = work(message);
});

// Without its run it holds no lock, so it must write nothing more.
process.on("disconnect", () => process.exit());

// A terminal's Ctrl-C reaches the workers too. The cell's output is flushed first.
for (const signal of ["SIGINT", "SIGTERM"] as const) {
  process.once(signal, () => {
    isLeaving = true;
    stop.abort();
    void working.then(() => process.kill(process.pid, signal));
  });
}
