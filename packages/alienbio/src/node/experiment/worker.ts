import { parentPort, workerData } from "node:worker_threads";
import { Bio, type BioOptions } from "../bio.js";
import { runOne } from "./pool.js";

const bio = new Bio(workerData as BioOptions);

parentPort?.on("message", (folder: string) => {
  void runOne(bio, folder).then((error) => parentPort?.postMessage(error));
});
