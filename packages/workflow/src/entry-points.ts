import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The script of a worker process of the local executor. */
export function workerScript(): string {
  return fileURLToPath(new URL("../dist/workflow-worker.js", import.meta.url));
}

/** The script of a thread that hosts some of a colony's cells. */
export function colonyScript(): string {
  return fileURLToPath(new URL("../dist/colony-worker.js", import.meta.url));
}

/** The script that a cluster job runs. */
export function jobScript(): string {
  return fileURLToPath(new URL("../dist/workflow-job.js", import.meta.url));
}

/** The release that is running. All of its packages have one version. */
export function wholecellVersion(): string {
  const text = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  return (JSON.parse(text) as { version: string }).version;
}
