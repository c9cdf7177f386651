import { parentPort, workerData } from "node:worker_threads";
import { Bio } from "../bio.js";
import { type WorkerSettings, runOne } from "./pool.js";

const { options, force } = workerData as WorkerSettings;
const bio = new Bio(options);

parentPort?.on("message", (folder: string) => {
  void runOne(bio, folder, force).then((error) => parentPort?.postMessage(error));
});
