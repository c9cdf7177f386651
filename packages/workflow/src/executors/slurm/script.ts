import { randomBytes } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { SbatchOptions } from "../../config/cluster-schema.js";
import { findPath } from "../../files.js";
import type { Proposal, Run } from "../executor.js";
import { workFolder } from "../job-files.js";
import { isInstalled, shellWord } from "../shell.js";
import { submit } from "./client.js";
import { checkOptions, directiveValue, optionWords } from "./options.js";

/** @param needed Whether anything is to be submitted from this machine. */
export function checkSlurm(proposal: Proposal, needed = true): void {
  const { placement, blame, manifest } = proposal;
  const { setup_script } = manifest.settings.slurm;
  if (setup_script !== undefined && !findPath(setup_script, ["."])) {
    throw blame(["slurm", "setup_script"], `there is no file ${setup_script}.`);
  }
  checkOptions(proposal);
  const missing = ["sbatch", "squeue", "scancel"].find((program) => !isInstalled(program));
  if (needed && missing) {
    throw blame(
      placement.key,
      `needs SLURM, but ${missing} is not on the PATH. Run this on the cluster's login node, or add --executor local.`,
    );
  }
}

/** The line that sources the config's setup script, if it has one. */
export function setupLine({ manifest }: Run): string | undefined {
  const { setup_script } = manifest.settings.slurm;
  return setup_script && `source ${shellWord(setup_script)} || exit 2`;
}

/**
 * Writes `<name>.sh` in the run's folder, and submits it from there. The job name that all of a
 * run's jobs share is stored first, so they can be found even if this process dies at once.
 */
export async function submitScript(
  run: Run,
  name: string,
  options: SbatchOptions,
  body: readonly string[],
  flags: readonly string[] = [],
): Promise<string> {
  const { lock, manifest } = run;
  if (!lock.holder.slurm_name) {
    const unique = randomBytes(4).toString("hex");
    await lock.update({ slurm_name: `wc-${manifest.experiment_id.slice(0, 40)}-${unique}` });
  }
  const folder = await workFolder(run);
  const script = join(folder, `${name}.sh`);
  const header = optionWords(options, directiveValue).map((option) => `#SBATCH ${option}`);
  const setup = [`cd ${shellWord(process.cwd())} || exit 2`, setupLine(run) ?? []].flat();
  await writeFile(script, ["#!/bin/bash", ...header, ...setup, ...body, ""].join("\n"));
  return submit(script, [`--job-name=${lock.holder.slurm_name}`, `--chdir=${folder}`, ...flags]);
}
