import type { Instance } from "./instance.js";

/** What a context reads its times from. */
export interface Timing {
  readonly start: number;
  readonly dt: number;
}

/**
 * Processes that keep time together, because they began together with one fixed time step and no
 * update condition. The scheduler books a cohort once, whatever its size. Any other process is a
 * cohort of one.
 */
export class Cohort implements Timing {
  members: Instance[] = [];
  /** The interval under way, or being decided on. */
  start = NaN;
  dt = NaN;
  finish = NaN;
  /** Where the next interval starts. */
  clock = NaN;
  /** Equal intervals end at `anchor + ticks × interval`, so rounding errors do not add up. */
  anchor = NaN;
  ticks = 0;
  interval = NaN;
  private epoch = 0;

  constructor(time: number) {
    this.start = this.clock = time;
    this.dt = 0;
  }

  /** Brings `members` up to date with removals and moves, and says whether any are left. */
  survives(epoch: number): boolean {
    if (this.epoch !== epoch) this.members = inOrderOfArrival(this.members.filter(isAlive));
    this.epoch = epoch;
    return this.members.length > 0;
  }
}

export function membersOf(cohorts: readonly Cohort[]): readonly Instance[] {
  if (cohorts.length === 1) return cohorts[0].members;
  const all: Instance[] = [];
  for (let c = 0; c < cohorts.length; c++) {
    const { members } = cohorts[c];
    for (let i = 0; i < members.length; i++) all.push(members[i]);
  }
  return inOrderOfArrival(all);
}

export function isAlive(instance: Instance): boolean {
  return instance.alive;
}

/** Sorts in place. Usually there is nothing to do. */
export function inOrderOfArrival(instances: Instance[]): Instance[] {
  for (let i = 1; i < instances.length; i++) {
    if (instances[i].order < instances[i - 1].order)
      return instances.sort((a, b) => a.order - b.order);
  }
  return instances;
}
