import { rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { isUri } from "@wc/emitters";
import { type Run, RunError } from "../executor.js";
import { workFolder } from "../job-files.js";
import { shellLine, shellWord } from "../shell.js";
import { sbatchOptions } from "./options.js";
import { submitScript } from "./script.js";
import { type WatchedJob, endJobs, watchJobs } from "./watch.js";

/** Builds or pulls an image in a job, and waits for it. */
export async function runImageJob(run: Run, command: string[], cwd: string): Promise<void> {
  const options = { output: "build-image.log", ...sbatchOptions(run, "build_image") };
  const body = [`cd ${shellWord(cwd)} || exit 1`, `exec ${shellLine(command)}`];
  try {
    const id = await submitScript(run, "build-image", options, body);
    run.log(`Submitted the image's ${command[1]} as job ${id}.`);
    const job: WatchedJob = { id, index: 0, log: resolve(await workFolder(run), options.output) };
    await watchJobs(run, [job]);
    if (job.entry?.state !== "COMPLETED")
      throw new RunError(`The image's ${command[1]} did not finish. See ${job.log}.`);
  } finally {
    await endJobs(run);
  }
}

/**
 * Does some work with a remote image in a file. Jobs that each pulled it would race in Apptainer's
 * cache and use up the registry's rate limit, and its tag could move between two of them.
 */
export async function withPulledImage<T>(run: Run, work: (run: Run) => Promise<T>): Promise<T> {
  const { container } = run.placement;
  if (!container || !isUri(container.image)) return work(run);
  const folder = await workFolder(run);
  const image = join(folder, "image.sif");
  try {
    await runImageJob(run, ["apptainer", "pull", "--force", image, container.image], folder);
    return await work({
      ...run,
      placement: { ...run.placement, container: { ...container, image } },
    });
  } finally {
    await rm(image, { force: true });
  }
}
