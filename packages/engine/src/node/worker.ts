import { Worker, workerData } from "node:worker_threads";
import { Host } from "./host.js";
import { type Call, Line, SIGNAL, type WorkerData } from "./protocol.js";

const { role, calls, answers, signals } = workerData as WorkerData;

if (role === "supervisor") {
  // The main thread is blocked while it waits, so it cannot see a worker exit or run out of memory.
  const data: WorkerData = { role: "host", calls, answers, signals };
  new Worker(new URL(import.meta.url), { workerData: data, transferList: [calls, answers] })
    .on("error", () => undefined)
    .on("exit", () => {
      Atomics.store(signals, SIGNAL.dead, 1);
      Atomics.add(signals, SIGNAL.toMain, 1);
      Atomics.notify(signals, SIGNAL.toMain);
    });
} else {
  const host = new Host(
    new Line(calls, signals, "toWorker"),
    new Line(answers, signals, "toWorker"),
  );
  let queue = Promise.resolve();
  calls.on("message", (call: Call) => void (queue = queue.then(() => host.serve(call))));
}
