import { describeRecord, failedRecord, writeRecord } from "../../experiment/records.js";
import { discard, forgetEarlyAnalyses, readRecords } from "../../experiment/survey.js";
import type { Node } from "../../plan/graph.js";
import { pendingNodes } from "../../plan/state.js";
import type { TaskKind } from "../../plan/task.js";
import { type Executor, type Run, RunError } from "../executor.js";
import { TRY_AGAIN } from "../job-files.js";
import { withPulledImage } from "./image-job.js";
import { type Job, type Scale, submitRound } from "./round.js";
import { checkSlurm } from "./script.js";
import { detach } from "./steer.js";
import { endJobs, watchJobs } from "./watch.js";

/** Bad input, and the shell's statuses for a program that it cannot run. */
const CANNOT_BEGIN = [2, 126, 127];

/** Submits the whole graph and waits. What the jobs leave undone is submitted in a further round. */
export const slurm: Executor = {
  check: checkSlurm,
  async execute(run) {
    if (run.placement.detach) return { handedOn: await detach(run) };
    if (pendingNodes(run.graph).length > 0) await withPulledImage(run, runRounds);
    return {};
  },
};

async function runRounds(run: Run): Promise<void> {
  const scales = new Map<TaskKind, Scale>();
  for (let round = 0; !run.signal.aborted; round++) {
    const pending = pendingNodes(run.graph);
    if (pending.length === 0) break;
    let jobs: Job[];
    try {
      jobs = await submitRound(run, pending, round, scales);
      await watchJobs(run, jobs);
    } finally {
      await endJobs(run);
    }
    await readRecords(run.storage, pending);
    if (run.signal.aborted) break;
    const lost = lostTasks(run, jobs);
    const broken = new Set(lost.values());
    for (const job of broken) {
      if (!CANNOT_BEGIN.includes(job.entry?.exit ?? 0)) continue;
      throw new RunError(
        `SLURM job ${job.id}_${job.index} could not begin its work. See ${job.log}.`,
      );
    }
    if (round >= run.manifest.settings.max_retries) {
      await giveUp(run, lost);
      break;
    }
    for (const job of broken) run.log(`${describeEnd(job)}. Its unfinished tasks are tried again.`);
    raise(scales, [...broken]);
    await discard(run.storage, run.manifest.experiment_id, forgetEarlyAnalyses(run.graph));
  }
}

/** The tasks that had all they needed and yet have no record, each with the job that dropped it. */
function lostTasks({ graph }: Run, jobs: readonly Job[]): Map<Node, Job> {
  const jobOf = new Map(jobs.flatMap((job) => job.tasks.map((task) => [task, job])));
  const lost = new Map<Node, Job>();
  for (const node of pendingNodes(graph)) {
    const job = jobOf.get(node.task);
    if (job && node.needs.every(({ record }) => record)) lost.set(node, job);
  }
  return lost;
}

async function giveUp({ storage, log }: Run, lost: Map<Node, Job>): Promise<void> {
  for (const [node, job] of lost) {
    const message = `${describeEnd(job)}, and no retries are left. See ${job.log}`;
    node.record = failedRecord(node.task, { kind: "machine", message });
    await writeRecord(storage, node.task, node.record);
    log(describeRecord(node.task, node.record));
  }
}

/** Gives each kind of job more of what it ran out of. */
function raise(scales: Map<TaskKind, Scale>, jobs: readonly Job[]): void {
  for (const kind of new Set(jobs.map((job) => job.kind))) {
    for (const resource of new Set(jobs.filter((job) => job.kind === kind).map(shortageOf))) {
      const scale = scales.get(kind) ?? { memory: 1, time: 1 };
      if (resource) scales.set(kind, { ...scale, [resource]: scale[resource] + 1 });
    }
  }
}

function shortageOf({ entry }: Job): keyof Scale | undefined {
  if (entry?.state === "TIMEOUT") return "time";
  // Without cgroups, the kernel's kill and V8's abort both show as a plain failure.
  const killed = entry?.state === "FAILED" && entry.exit !== TRY_AGAIN;
  return killed || entry?.state === "OUT_OF_MEMORY" ? "memory" : undefined;
}

function describeEnd({ id, index, entry }: Job): string {
  return `SLURM job ${id}_${index} ${entry ? `ended as ${entry.state}` : "left the queue"}`;
}
