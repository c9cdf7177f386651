import { STORAGE_VARIABLES } from "@wc/emitters/node";
import { type Container, isInCloud } from "../../config/placement.js";
import type { TaskKind } from "../../plan/task.js";
import { mountFlags } from "../container/mounts.js";
import type { Run } from "../executor.js";
import { TRY_AGAIN, jobCommand, resourcesFor } from "../job-files.js";
import { shellLine } from "../shell.js";
import { directiveValue, optionWords, sbatchOptions } from "../slurm/options.js";
import { setupLine } from "../slurm/script.js";
import { block, groovyText } from "./groovy.js";

const KINDS: readonly TaskKind[] = ["fit", "variant", "cell", "analysis"];

/** Our own two failures, 1 and 2, would only happen again. Anything else is the machine's. */
const RETRIED = "!(task.exitStatus in [1, 2])";
/** Nextflow has SLURM warn a job of its time limit with SIGUSR2, which gives this status. */
const OUT_OF_TIME = 140;

/** `nextflow.config`, with a profile for each place that the pipeline can run in. */
export function configText(run: Run): string {
  const { settings } = run.manifest;
  const { container } = run.placement;
  const resources = KINDS.flatMap((kind) => {
    const { cpus, memoryGb, hours } = resourcesFor(kind, settings);
    return block(
      `withLabel: ${kind}`,
      `cpus = ${cpus}`,
      `memory = { ${Math.ceil(memoryGb * 1024)}.MB * (task.exitStatus in [${TRY_AGAIN}, ${OUT_OF_TIME}] ? 1 : task.attempt) }`,
      `time = { ${Math.ceil(hours * 60)}.min * (task.exitStatus == ${OUT_OF_TIME} ? task.attempt : 1) }`,
    );
  });
  const process = block(
    "process",
    "// Each job skips the tasks whose records stand, which takes the place of Nextflow's cache.",
    "cache = false",
    `maxRetries = ${settings.max_retries}`,
    `errorStrategy = { ${RETRIED} && task.attempt <= ${settings.max_retries} ? 'retry' : 'ignore' }`,
    container && `container = ${groovyText(container.image)}`,
    resources,
  );
  const mounts = container && !isInCloud(run.placement);
  const runtime = mounts && [
    `${container.runtime}.enabled = true`,
    // Nextflow starts a container with an empty environment. Only these names are written down.
    `${container.runtime}.envWhitelist = '${STORAGE_VARIABLES.join()}'`,
    `${container.runtime}.runOptions = ${groovyText(shellLine(runOptions(run, container.runtime)))}`,
  ];
  const profiles = block(
    "profiles",
    block("standard", "process.executor = 'local'"),
    block("slurm", onSlurm(run, false)),
    block("slurm_hq", onSlurm(run, true)),
    block("aws", onAws(run)),
    block("gcloud", onGoogle(run)),
  );
  return [
    // Without the "!", an older version is only warned of.
    "manifest.nextflowVersion = '!>=24.10.0'",
    `params.command = ${groovyText(shellLine(jobCommand(run, container !== undefined)))}`,
    "workflow.failOnIgnore = true",
    ...(settings.workers ? [`executor.queueSize = ${settings.workers}`] : []),
    ...(runtime || []),
    ...["", ...process, "", ...profiles, ""],
  ].join("\n");
}

/** Nextflow mounts no home, so the cache needs another place. Docker would write as root. */
function runOptions(run: Run, runtime: Container["runtime"]): string[] {
  const [user, group] = [process.getuid?.(), process.getgid?.()];
  return [
    ...mountFlags(run, runtime),
    ...["--env", `WC_CACHE=/tmp/wholecell-${user ?? "cache"}`],
    ...(runtime === "docker" && user !== undefined ? ["--user", `${user}:${group}`] : []),
  ];
}

/** HyperQueue counts memory in MiB, as Nextflow's `MB` does. */
export function hyperQueueWorker({ manifest }: Run): { cores: number; megabytes: number } {
  const { HQ_CORES, SIM_CPUS, SIM_MEM } = manifest.settings;
  const cores = Math.max(HQ_CORES, SIM_CPUS);
  return { cores, megabytes: Math.floor(cores / SIM_CPUS) * Math.ceil(SIM_MEM * 1024) };
}

function onSlurm(run: Run, hyperqueue: boolean): string[] {
  const labels = KINDS.flatMap((kind) => {
    if (hyperqueue && kind === "cell") {
      // A retry that asked for more than a worker has would wait for ever.
      const limits = `resourceLimits = [memory: ${hyperQueueWorker(run).megabytes}.MB]`;
      return block("withLabel: cell", "executor = 'hq'", limits);
    }
    // Nextflow forbids giving as an option what it has a directive for.
    const { partition, ...others } = sbatchOptions(run, kind);
    const options = optionWords(others, directiveValue).map(groovyText);
    return block(
      `withLabel: ${kind}`,
      "executor = 'slurm'",
      partition ? `queue = ${groovyText(directiveValue(String(partition)))}` : undefined,
      options.length > 0 && `clusterOptions = [${options.join(", ")}]`,
    );
  });
  const setup = setupLine(run);
  return [
    ...block("process", setup && `beforeScript = ${groovyText(setup)}`, labels),
    "executor.submitRateLimit = '20/1min'",
    "executor.exitReadTimeout = '10 min'",
  ];
}

function onAws({ manifest }: Run): string[] {
  const { aws } = manifest.settings;
  const lines = ["process.executor = 'awsbatch'", "aws.batch.maxSpotAttempts = 5"];
  if (!aws) return lines;
  return [
    ...lines,
    `process.queue = ${groovyText(aws.batch_queue)}`,
    `aws.region = ${groovyText(aws.region)}`,
    `env.AWS_REGION = ${groovyText(aws.region)}`,
  ];
}

function onGoogle({ manifest }: Run): string[] {
  const { project, region } = manifest.settings.gcloud ?? {};
  return [
    "process.executor = 'google-batch'",
    "google.batch.spot = true",
    "google.batch.maxSpotAttempts = 5",
    ...(project ? [`google.project = ${groovyText(project)}`] : []),
    ...(region ? [`google.location = ${groovyText(region)}`] : []),
  ];
}
