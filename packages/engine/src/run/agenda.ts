import type { Cohort } from "./cohort.js";
import { sameTime } from "./time.js";

/** The cohorts that are in mid-interval, by when they finish. */
export class Agenda {
  /** The latest first. */
  private readonly events: Cohort[][] = [];

  /** A finish that misses an event by a rounding error is moved to it. */
  add(cohort: Cohort): void {
    const { events } = this;
    let low = 0;
    for (let high = events.length; low < high;) {
      const middle = (low + high) >>> 1;
      const time = events[middle][0].finish;
      if (sameTime(time, cohort.finish)) {
        cohort.finish = time;
        events[middle].push(cohort);
        return;
      }
      if (time > cohort.finish) low = middle + 1;
      else high = middle;
    }
    if (low === events.length) events.push([cohort]);
    else events.splice(low, 0, [cohort]);
  }

  /** The time of the next event, or infinity. A removed process makes no event. */
  next(epoch: number): number {
    const { events } = this;
    for (; events.length > 0; events.pop()) {
      const due = events[events.length - 1];
      let kept = 0;
      for (let i = 0; i < due.length; i++) if (due[i].survives(epoch)) due[kept++] = due[i];
      if (kept < due.length) due.length = kept;
      if (kept > 0) return due[0].finish;
    }
    return Infinity;
  }

  take(): Cohort[] {
    return this.events.pop() ?? [];
  }

  all(): Cohort[] {
    return this.events.flat();
  }
}
