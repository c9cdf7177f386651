import { setTimeout as sleep } from "node:timers/promises";
import { RunError } from "../executor.js";
import { type CallResult, isInstalled, tryCall } from "../shell.js";

/** One job, or one element of an array. */
export interface QueueEntry {
  /** What `sbatch` returned. */
  id: string;
  index: number;
  state: string;
  /** The script's exit status. It is 0 if a signal ended the script. */
  exit: number;
  /** Why it is pending. */
  reason: string;
}

const ENDED =
  /^(COMPLETED|FAILED|CANCELLED|TIMEOUT|OUT_OF_MEMORY|NODE_FAIL|PREEMPTED|BOOT_FAIL|DEADLINE|REVOKED)/;
const BUSY = /timed out|unable to contact|temporarily unable|try again/i;

export function hasEnded({ state }: QueueEntry): boolean {
  return ENDED.test(state);
}

/** Runs a SLURM command, and again if the controller was too busy to answer. */
async function ask(command: readonly string[]): Promise<CallResult> {
  // A user's own defaults for these two could hide our jobs from us.
  const entries = Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name));
  for (let attempt = 1; ; attempt++) {
    const result = await tryCall(command, { env: Object.fromEntries(entries) });
    if (result.ok || attempt === 6 || !BUSY.test(result.stderr)) return result;
    await sleep(2000 * 2 ** attempt);
  }
}

/** sbatch would not take a job. */
export class SubmissionError extends RunError {}

/**
 * Resolves to the job's id. A submission that timed out is not repeated, since it may have been
 * accepted, and two jobs would then write the same cells.
 */
export async function submit(script: string, flags: readonly string[]): Promise<string> {
  const { ok, stdout, stderr } = await tryCall(["sbatch", "--parsable", ...flags, script]);
  const id = /^(\d+)(;.*)?$/m.exec(stdout)?.[1];
  if (ok && id) return id;
  const Fault = BUSY.test(stderr) ? RunError : SubmissionError;
  throw new Fault(`sbatch refused ${script}:\n${stderr.trim()}`);
}

/** The jobs of a name. SLURM forgets a job some minutes after it ends. */
export async function queue(name: string): Promise<QueueEntry[]> {
  const format = ["ArrayJobID", "ArrayTaskID", "State", "exit_code", "Reason"].map(
    (field) => `${field}:|`,
  );
  const flags = [
    "--noheader",
    "--all",
    "--array",
    "--states=all",
    `--name=${name}`,
    `--Format=${format.join()}`,
  ];
  const { ok, stdout, stderr } = await ask(["squeue", ...flags]);
  if (!ok) throw new RunError(`squeue failed: ${stderr.trim()}`);
  return stdout
    .split("\n")
    .filter((line) => line.includes("|"))
    .map((line) => {
      const [id, index, state, status, reason] = line.split("|").map((field) => field.trim());
      // The status is that of wait(2) or, in later versions, `exit:signal`.
      const exit = status.includes(":") ? parseInt(status) : Number(status) >> 8;
      return { id, index: Number(index) || 0, state, exit, reason };
    });
}

export async function hasLiveJobs(name: string): Promise<boolean> {
  return isInstalled("squeue") && !(await queue(name)).every(hasEnded);
}

/** Cancels the jobs of a name, and waits until none of them can write any more. */
export async function cancelJobs(name: string): Promise<void> {
  for (let wait = 100; await hasLiveJobs(name); wait = Math.min(2 * wait, 5000)) {
    // Queued jobs go first, or cancelling a running one would start those that wait for it.
    await ask(["scancel", `--name=${name}`, "--state=PENDING"]);
    const { ok, stderr } = await ask(["scancel", `--name=${name}`]);
    if (!ok && /denied/i.test(stderr)) throw new RunError(`scancel failed: ${stderr.trim()}`);
    await sleep(wait);
  }
}
