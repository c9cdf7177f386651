import type { Instance } from "./instance.js";
import { sameTime } from "./time.js";

interface Event {
  time: number;
  due: Instance[];
}

/** The processes that are in mid-interval, grouped by when they finish. */
export class Agenda {
  /** The latest first. */
  private readonly events: Event[] = [];
  private recent: Event | undefined = undefined;

  /** Returns the event's time, which may differ from `time` by a rounding error. */
  add(process: Instance, time: number): number {
    let event = this.recent;
    if (event === undefined || event.time !== time) event = this.recent = this.eventAt(time);
    event.due.push(process);
    return event.time;
  }

  /** The time of the next event, or infinity. A removed process makes no event. */
  next(): number {
    const { events } = this;
    while (events.length > 0) {
      const event = events[events.length - 1];
      if (event.due.some(isAlive)) return event.time;
      this.take();
    }
    return Infinity;
  }

  take(): Instance[] {
    this.recent = undefined;
    return this.events.pop()?.due ?? [];
  }

  all(): Instance[] {
    return this.events.flatMap((event) => event.due).filter(isAlive);
  }

  private eventAt(time: number): Event {
    const { events } = this;
    let low = 0;
    for (let high = events.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sameTime(events[middle].time, time)) return events[middle];
      if (events[middle].time > time) low = middle + 1;
      else high = middle;
    }
    const event = { time, due: [] };
    events.splice(low, 0, event);
    return event;
  }
}

export function isAlive(instance: Instance): boolean {
  return instance.alive;
}

export function inOrderOfArrival(instances: Instance[]): Instance[] {
  return instances.filter(isAlive).sort((a, b) => a.order - b.order);
}
