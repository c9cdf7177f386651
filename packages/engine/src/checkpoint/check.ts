import { InputError } from "@wc/units";
import { ModelError, SimulationError, messageOf } from "../errors.js";
import { checkOptions } from "../options.js";
import { isPathLike } from "../path.js";
import { show } from "../plain.js";
import type { SavedSimulation } from "./format.js";

/** Layers of steps. It keeps a damaged number from asking for all memory. */
const MAX_DEPTH = 100_000;

/** Runs work on a checkpoint's data. Whatever trips it up there is the checkpoint's fault. */
export function readingCheckpoint<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof InputError || cause instanceof SimulationError) throw cause;
    throw new ModelError(
      `The checkpoint is damaged (${messageOf(cause).replace(/\.$/, "")}). JSON cannot hold one: store it with its kind's encode().`,
      { cause },
    );
  }
}

/** For use within `readingCheckpoint`. */
export function demand(holds: boolean, what: string, value: unknown): void {
  if (!holds) throw new TypeError(`${what} is ${show(value)}`);
}

/** Checks the clocks and counters, which nothing would trip over until the run went wrong. */
export function checkClocks(checkpoint: SavedSimulation): void {
  const { time, step, droppedUpdates, previousPass, schedule, settings } = checkpoint;
  const { start, nextDue, lastTime } = schedule;
  const isTime = Number.isFinite;
  const isCount = (n: number): boolean => Number.isSafeInteger(n) && n >= 0;
  checkOptions(settings);
  demand(isTime(time), "its time", time);
  demand(isCount(step) && isCount(droppedUpdates), "a counter", [step, droppedUpdates]);
  demand(previousPass === undefined || isTime(previousPass), "its last pass", previousPass);
  demand(
    isTime(start) && [nextDue, lastTime].every((it) => typeof it === "number"),
    "its schedule of rows",
    [start, nextDue, lastTime],
  );
  for (const { status, clock, finish, anchor, ticks, interval } of checkpoint.cohorts) {
    demand(["idle", "asleep", "running"].includes(status), "a process's status", status);
    const times = [clock, finish, anchor, interval];
    demand(
      times.every((it) => typeof it === "number") &&
        isTime(clock) &&
        clock >= start &&
        isCount(ticks) &&
        (status !== "running" || (isTime(finish) && finish >= time)),
      "a process's clock",
      times,
    );
  }
  for (const { path, depth, born, birthplace = [], after = [] } of checkpoint.instances) {
    const paths = [path, birthplace, ...after];
    demand(
      paths.every((it) => Array.isArray(it) && isPathLike(it)),
      "a path",
      paths,
    );
    demand(isCount(depth + 1) && depth < MAX_DEPTH, "a step's layer", depth);
    demand(typeof born === "number" && born <= time, "a time of birth", born);
  }
}
