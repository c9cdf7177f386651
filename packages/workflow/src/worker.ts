// The script of a worker thread of the local executor.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { openStorage } from "@wc/emitters/node";
import type { Reply, Request, ThreadSetup } from "./executors/local/thread.js";
import { loadModel } from "./model/load.js";
import type { CellProgress } from "./model/model.js";
import { Runner } from "./tasks/runner.js";

const port = parentPort as MessagePort;
const { location, manifest } = workerData as ThreadSetup;
const runner = new Runner(openStorage(location), manifest, await loadModel(manifest.model.file));
const stop = new AbortController();

const reply = (message: Reply): void => port.postMessage(message);
const log = (text: string): void => reply({ log: text });
const report = (progress: CellProgress): void => reply({ progress });

port.on("message", (request: Request) => {
  if (request === "stop") return stop.abort();
  const hooks = { signal: stop.signal, log, progress: request.watched ? report : undefined };
  void runner.run(request.task, hooks).then((record) => reply({ record }));
});
