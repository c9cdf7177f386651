import { writeFile } from "node:fs/promises";
import { isAbsolute, join, resolve } from "node:path";
import { isUri } from "@wc/emitters";
import { isInCloud } from "../../config/placement.js";
import { identifyProcess } from "../../experiment/process-identity.js";
import { readRecords } from "../../experiment/survey.js";
import { packingOf, planStages } from "../../plan/jobs.js";
import { pendingNodes } from "../../plan/state.js";
import type { Executor, Run } from "../executor.js";
import { workFolder, writeJobs } from "../job-files.js";
import { isInstalled, shellLine, shellWord, tryCall } from "../shell.js";
import { directiveValue, optionWords, sbatchOptions } from "../slurm/options.js";
import { checkSlurm } from "../slurm/script.js";
import { detach } from "../slurm/steer.js";
import { configText, hyperQueueWorker } from "./config.js";
import { pipelineText } from "./pipeline.js";

/** Writes the pending tasks as a Nextflow pipeline, and launches it. */
export const nextflow: Executor = {
  check(proposal) {
    const { placement, manifest, blame } = proposal;
    const { launch } = manifest.settings.nextflow;
    checkSlurm(proposal, launch && placement.profile.startsWith("slurm"));
    for (const [key, value] of isInCloud(placement)
      ? Object.entries(manifest.fit_resolved ?? {})
      : []) {
      if (typeof value !== "string" || !isAbsolute(value)) continue;
      throw blame([key], `is not given, and the cloud's machines lack ${value}. Give a URI.`);
    }
    // A detached run looks for them in its own job, after the setup script.
    const programs =
      !launch || placement.detach
        ? []
        : ["nextflow", ...(placement.profile === "slurm_hq" ? ["hq"] : [])];
    const missing = programs.find((program) => !isInstalled(program));
    if (missing) {
      throw blame(
        placement.key,
        `needs ${missing}, which is not on the PATH. Install it, or add --set nextflow.launch=false to write the pipeline without running it.`,
      );
    }
  },

  async execute(run) {
    const { manifest, lock, log, signal } = run;
    const { launch } = manifest.settings.nextflow;
    if (launch && run.placement.detach) return { handedOn: await detach(run) };
    const pending = pendingNodes(run.graph);
    if (pending.length === 0) return {};
    const stages = planStages(pending, packingOf(manifest.settings));
    for (const stage of stages) await writeJobs(run, stage);
    const folder = await workFolder(run);
    const script = join(folder, "launch.sh");
    await writeFile(join(folder, "main.nf"), pipelineText(stages));
    await writeFile(join(folder, "nextflow.config"), configText(run));
    await writeFile(script, launchText(run, folder), { mode: 0o755 });
    if (!launch) return { handedOn: `The pipeline is written. Run it with ${shellWord(script)}` };

    // Nextflow may outlive this process, and the experiment stays locked for as long as it does.
    let noted: Promise<void> | undefined;
    const onStart = (pid: number): void => {
      noted = lock.update({ processes: [...lock.holder.processes, identifyProcess(pid)] });
    };
    const [{ ok }] = await Promise.all([
      tryCall(["bash", script], { log, signal, onStart }),
      noted,
    ]);
    if (!ok && !signal.aborted)
      log(`Nextflow reported a failure. See ${join(folder, ".nextflow.log")}.`);
    await readRecords(run.storage, pending);
    return {};
  },
};

function launchText(run: Run, folder: string): string {
  const { profile } = run.placement;
  const { work_dir } = run.manifest.settings.nextflow;
  const chosen = work_dir && (isUri(work_dir) ? work_dir : resolve(work_dir));
  const work =
    chosen || (isInCloud(run.placement) ? `${run.storage.location}/workflow/nextflow` : "work");
  const command = shellLine([
    "nextflow",
    "run",
    "main.nf",
    "-profile",
    profile,
    "-work-dir",
    work,
    "-ansi-log",
    "false",
  ]);
  const launch = profile === "slurm_hq" ? withHyperQueue(run, command) : [`exec ${command} "$@"`];
  return ["#!/bin/bash", "set -euo pipefail", `cd ${shellWord(folder)}`, ...launch, ""].join("\n");
}

/** A HyperQueue server lives as long as Nextflow, and asks SLURM for workers as cells queue up. */
function withHyperQueue(run: Run, nextflowCommand: string): string[] {
  const { SIM_TIME, max_retries } = run.manifest.settings;
  const { cores, megabytes } = hyperQueueWorker(run);
  const minutes = Math.ceil(SIM_TIME * 60 * (max_retries + 1));
  const worker = [
    "--time-limit",
    `${minutes}m`,
    "--cpus",
    String(cores),
    "--resource",
    `mem=sum(${megabytes})`,
  ];
  // HyperQueue chooses the nodes itself, and joins these words into one `#SBATCH` line.
  const options = {
    ...sbatchOptions(run, "cell"),
    nodes: null,
    "cpus-per-task": cores,
    mem: `${megabytes}M`,
  };
  const sbatch = optionWords(options, directiveValue);
  return [
    'export HQ_SERVER_DIR="$PWD/hq"',
    "hq server start > hq.log 2>&1 &",
    "trap 'hq server stop' EXIT",
    "for _ in {1..60}; do hq server info > /dev/null 2>&1 && break; sleep 1; done",
    shellLine(["hq", "alloc", "add", "slurm", ...worker, "--", ...sbatch]),
    `${nextflowCommand} "$@" &`,
    "pipeline=$!",
    'trap \'kill "$pipeline"; wait "$pipeline"\' TERM INT',
    'wait "$pipeline"',
  ];
}
