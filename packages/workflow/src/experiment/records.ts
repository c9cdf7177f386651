import { type Storage, StorageError } from "@wc/emitters";
import { InputError } from "@wc/units";
import { type ColonyResult, describeColony } from "../colony/result.js";
import type { CellSummary } from "../model/model.js";
import { type Task, describeTask } from "../plan/task.js";
import { recordFile } from "./layout.js";
import { readStored, storedText } from "./stored.js";

/** How a cell's life went. Times are simulated seconds. */
export interface CellResult extends Omit<CellSummary, "alive"> {
  /** `stopped`: the model ended her early, alive. */
  fate: "divided" | "died" | "stopped" | "max_duration";
  /** Why she did not divide. */
  reason?: string;
  birth_time: number;
  end_time: number;
  steps: number;
  /** Elapsed seconds in building the cell, in the engine's loop, and in finishing her output. */
  timing: { build: number; simulate: number; flush: number };
  /** Elapsed seconds in each process, with `profile`. */
  process_seconds?: Record<string, number>;
  /** A hash of her daughters' birth states, which a replay must reproduce. */
  daughters?: string;
}

/**
 * Why a task failed. `input` is the user's to mend and `code` the model's or the analysis's. Only `machine` can go
 * better on another try. `storage`, such as a full disk, would fail every task, so it ends the run.
 */
export interface TaskFailure {
  kind: "input" | "code" | "machine" | "storage";
  message: string;
  /** The key of the config that is at fault, with which the message begins. */
  key?: string;
  stack?: string;
}

/** What a task returns. */
export interface TaskResult {
  /** The size of each file that it wrote, by which `--resume` finds what has gone missing. */
  files: Record<string, number>;
  fitted_from?: string;
  cell?: CellResult;
  colony?: ColonyResult;
  /** Why an analysis had nothing to do. */
  skipped?: string;
}

/** Written last, so a task that has one has ended. */
export interface TaskRecord extends TaskResult {
  key: string;
  status: "done" | "failed";
  seconds: number;
  failure?: TaskFailure;
  log?: string[];
}

const RECORD_TYPES = { status: "string", seconds: "number", files: "object" } as const;

/** The task's record, if it has one for its present key. */
export async function readRecord(storage: Storage, task: Task): Promise<TaskRecord | undefined> {
  const record = await readStored<TaskRecord>(storage, recordFile(task), RECORD_TYPES);
  return record?.key === task.key ? record : undefined;
}

export function writeRecord(storage: Storage, task: Task, record: TaskRecord): Promise<void> {
  return storage.write(recordFile(task), storedText(record));
}

export function failedRecord({ key }: Task, failure: TaskFailure, seconds = 0): TaskRecord {
  return { key, status: "failed", seconds, files: {}, failure };
}

/** Whether the tasks that need this one may run. */
export function enables(record: TaskRecord | undefined): boolean {
  return record?.status === "done" && (record.cell?.fate ?? "divided") === "divided";
}

const LASTING_FAULTS = ["ENOSPC", "EDQUOT", "EACCES", "EROFS", "AccessDenied", "NoSuchBucket"];

/** A failure on another thread, which has already been judged there. */
export class FailureElsewhere extends Error {
  constructor(readonly failure: TaskFailure) {
    super(failure.message);
  }
}

export function failureOf(error: unknown): TaskFailure {
  if (error instanceof FailureElsewhere) return error.failure;
  if (!(error instanceof Error)) return { kind: "code", message: String(error) };
  const { message } = error;
  let { stack } = error;
  for (let cause: unknown = error; cause instanceof Error; cause = cause.cause) {
    // The innermost trace is the one that leads into the model.
    stack = cause.stack ?? stack;
    const noMemory = /allocation failed|out of memory|could not allocate/i.test(cause.message);
    if (noMemory) return { kind: "machine", message };
    if (cause instanceof StorageError) {
      return { kind: LASTING_FAULTS.includes(cause.code ?? "") ? "storage" : "machine", message };
    }
  }
  if (!(error instanceof InputError)) return { kind: "code", message, stack };
  const { key } = error.place;
  return { kind: "input", message, ...(key && message.startsWith(`${key}: `) && { key }) };
}

/** One line for the log. */
export function describeRecord(
  task: Task,
  { failure, cell, colony, skipped, seconds }: TaskRecord,
): string {
  const took = `(${seconds.toFixed(1)} s)`;
  let outcome = skipped ? `skipped: ${skipped}` : `done ${took}`;
  if (failure) outcome = `failed: ${failure.message}`;
  else if (colony) outcome = `${describeColony(colony)} ${took}`;
  else if (cell) {
    const age = `after ${((cell.end_time - cell.birth_time) / 60).toFixed(1)} min ${took}`;
    const verb = cell.fate === "max_duration" ? "out of time" : cell.fate;
    outcome = `${verb} ${age}${cell.reason ? `: ${cell.reason}` : ""}`;
  }
  return `${describeTask(task)}: ${outcome}`;
}
