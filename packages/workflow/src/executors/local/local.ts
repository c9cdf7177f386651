import { setMaxListeners } from "node:events";
import { availableParallelism, totalmem } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Settings } from "../../config/schema.js";
import { describeRecord, enables, writeRecord } from "../../experiment/records.js";
import type { Progress } from "../../model/model.js";
import { type Node, isCell } from "../../plan/graph.js";
import { pendingNodes } from "../../plan/state.js";
import { describeTask } from "../../plan/task.js";
import { Runner, type Slot, isTransient } from "../../tasks/runner.js";
import { type Executor, type Run, RunError } from "../executor.js";
import { ReadyQueue } from "./ready-queue.js";

/** A worker's start costs about as much as this many analyses. */
const ANALYSES_PER_WORKER = 4;
const MOST_WORKERS_PER_GB = 4;

/** No more workers than there are tasks that can run side by side, or cores and memory for them. */
export function countWorkers({ workers }: Settings, pending: readonly Node[]): number {
  const cells = pending.filter(isCell);
  const mothers = new Set(cells.map(({ needs }) => needs[1]));
  const branches = cells.filter((cell) => !mothers.has(cell)).length;
  const analyses = pending.filter(({ task }) => task.kind === "analysis").length;
  const gigabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30;
  const wanted = workers ?? Math.min(availableParallelism(), Math.floor(gigabytes));
  // A config's `workers` may have been meant for a cluster.
  const limit = Math.min(wanted, Math.floor(gigabytes * MOST_WORKERS_PER_GB));
  return Math.max(
    1,
    Math.min(limit, Math.max(branches, Math.floor(analyses / ANALYSES_PER_WORKER))),
  );
}

/** Runs tasks in this process if one worker will do, and otherwise in a pool of processes. */
export const local: Executor = {
  async execute(run) {
    const { storage, manifest, graph, model } = run;
    const workers = countWorkers(manifest.settings, pendingNodes(graph));
    const here = new Runner(storage, manifest, model, run.fit);
    const { WorkerProcess } = workers > 1 ? await import("./worker-process.js") : {};
    // The workers load the model while this process fits it.
    const setup = { location: storage.location, manifest };
    const pool = WorkerProcess
      ? Array.from(
          { length: workers },
          () => new WorkerProcess(setup, workers >= availableParallelism()),
        )
      : [];
    try {
      if (!graph[0].record) await drain(run, [graph[0]], [here]);
      if (enables(graph[0].record))
        await drain(run, pendingNodes(graph), WorkerProcess ? pool : [here]);
    } finally {
      await Promise.all(pool.map((worker) => worker.close()));
    }
    return { workerBytes: pool.reduce((sum, { peakBytes }) => sum + peakBytes, 0) };
  },
};

async function drain(run: Run, pending: readonly Node[], slots: readonly Slot[]): Promise<void> {
  const queue = new ReadyQueue(pending, slots.length);
  const halt = new AbortController();
  const signal = AbortSignal.any([run.signal, halt.signal]);
  setMaxListeners(0, signal);
  const idle = [...slots];
  const running = new Map<Node, Promise<void>>();
  const fractions = new Map<Node, number>();
  /** Variants whose config a cell has refused. Their other cells would only say so again. */
  const refused = new Set<number>();

  const show = (node: Node, { fraction = 0, text }: Progress): void => {
    fractions.set(node, fraction);
    const ended = pending.length - queue.remaining;
    const done = [...fractions.values()].reduce((sum, part) => sum + part, ended);
    const count = pending.length > 1 ? `${ended}/${pending.length}  ` : "";
    const label = running.size > 1 ? `${running.size} running` : text || describeTask(node.task);
    run.progress?.({ fraction: done / pending.length, text: count + label });
  };

  async function start(node: Node, slot: Slot): Promise<void> {
    try {
      if (!isCell(node) || !refused.has(node.task.variant)) {
        await attempt(
          { ...run, signal, progress: run.progress && ((p) => show(node, p)) },
          node,
          slot,
        );
      }
      if (isCell(node) && node.record?.failure?.kind === "input" && node.needs.length === 1) {
        refused.add(node.task.variant);
      }
      queue.settle(node);
    } catch (error) {
      halt.abort(error);
    }
    idle.push(slot);
  }

  do {
    for (let node; idle.length > 0 && !signal.aborted && (node = queue.take());) {
      const started = node;
      const ended = (): void => void (running.delete(started), fractions.delete(started));
      running.set(node, start(node, idle.pop() as Slot).then(ended));
    }
    if (running.size > 0) await Promise.race(running.values());
  } while (running.size > 0 || (queue.remaining > 0 && !signal.aborted));
  if (halt.signal.aborted) throw halt.signal.reason;
}

/** Runs a task, again if the machine fails, and gives its node the record. */
async function attempt(run: Run, node: Node, slot: Slot): Promise<void> {
  const { task } = node;
  const { signal, progress } = run;
  const log = (text: string): void => run.log(`${describeTask(task)}: ${text}`);
  for (let retries = 0; !signal.aborted; retries++) {
    progress?.({ text: "" });
    const record = await slot.run(task, { signal, log, progress });
    if (!record) return;
    if (record.failure?.kind === "storage") throw new RunError(record.failure.message);
    if (isTransient(record)) {
      if (retries < run.manifest.settings.max_retries) {
        log(`trying again, as ${record.failure?.message}`);
        await sleep(100 * 2 ** Math.min(retries, 8));
        continue;
      }
      await writeRecord(run.storage, task, record);
    }
    node.record = record;
    run.log(describeRecord(task, record));
    return;
  }
}
