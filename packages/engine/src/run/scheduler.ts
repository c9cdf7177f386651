import { show } from "../plain.js";
import { Agenda, inOrderOfArrival } from "./agenda.js";
import type { Instance } from "./instance.js";
import { before, roundTime, sameTime, tidy } from "./time.js";
import type { World } from "./world.js";

/** What becomes of an interval that would run past the end of a call. */
export type Overrun = "straddle" | "cut" | "postpone";

/** Decides when each process starts and finishes its intervals. */
export class Scheduler {
  readonly agenda = new Agenda();
  /** Ready to start an interval. */
  idle: Instance[] = [];
  /** Their update condition was false. They are asked again at the next event. */
  asleep: Instance[] = [];
  private catchingUp = false;

  constructor(
    private readonly world: World,
    private readonly precision: number | undefined,
  ) {}

  round(time: number): number {
    return this.precision === undefined ? tidy(time) : roundTime(time, this.precision);
  }

  /** Sleepers are not credited for the time that they slept. */
  wake(): void {
    if (this.asleep.length === 0) return;
    for (const process of this.asleep) {
      process.clock = this.world.time;
      process.interval = NaN;
      this.idle.push(process);
    }
    this.asleep = [];
  }

  /** Starts the idle processes, then moves to the next event and applies its updates, if it is by `end`. */
  advance(end: number, overrun: Overrun): boolean {
    const { world, agenda } = this;
    const ready = ordered(this.idle);
    this.idle = [];
    world.invoke(this.plan(ready, end, overrun));
    const time = agenda.next();
    if (time === Infinity || before(end, time)) {
      if (end < Infinity) world.time = end;
      return false;
    }
    world.time = time;
    const due = ordered(agenda.take());
    this.idle = this.idle.concat(due);
    this.wake();
    world.commit(due);
    return true;
  }

  /** Books each process's next interval, and returns those that start now. */
  private plan(ready: Instance[], end: number, overrun: Overrun): Instance[] {
    const starting: Instance[] = [];
    for (let i = 0; i < ready.length; i++) {
      const process = ready[i];
      if (!this.book(process, end, overrun)) continue;
      process.finish = process.clock = this.agenda.add(process, process.finish);
      starting.push(process);
    }
    return starting;
  }

  private book(process: Instance, end: number, overrun: Overrun): boolean {
    const { context, clock, hooks, timeStep } = process;
    context.time = clock;
    let dt = typeof timeStep === "number" ? timeStep : this.askTimeStep(process);
    if (dt !== process.interval) this.restart(process, dt);
    let finish = process.anchor + (process.ticks + 1) * dt;
    if (this.precision !== undefined || !Number.isInteger(finish)) {
      finish = this.round(this.precision === undefined ? finish : clock + dt);
      if (this.precision !== undefined && !this.world.likeVivarium) dt = this.round(finish - clock);
    }
    if (!(finish > clock)) this.refuse(process, process.interval, "is too short to move the clock");
    if (finish > end || finish === Infinity) {
      if (finish < Infinity && sameTime(finish, end)) {
        finish = end;
      } else if (overrun === "cut") {
        dt = tidy(end - clock, (finish = end));
        process.interval = NaN;
      } else if (overrun === "postpone" || finish === Infinity) {
        (finish === Infinity ? this.asleep : this.idle).push(process);
        return false;
      }
    }
    context.dt = context.elapsed = dt;
    if (hooks.when !== undefined && !hooks.when(process.state(), context)) {
      this.asleep.push(process);
      return false;
    }
    process.ticks++;
    process.finish = finish;
    return finish > this.world.time || this.catchUp(process, end, overrun);
  }

  /** A postponed process has picked an interval that is already over. It runs at once, with no event. */
  private catchUp(process: Instance, end: number, overrun: Overrun): boolean {
    if (this.catchingUp) return true;
    this.catchingUp = true;
    let booked = true;
    while (booked && process.finish <= this.world.time) {
      process.clock = process.finish;
      this.world.invoke([process]);
      this.world.commit([process]);
      booked = process.alive && this.book(process, end, overrun);
    }
    this.catchingUp = false;
    return booked;
  }

  private askTimeStep(process: Instance): number {
    const ask = process.timeStep as (state: unknown, context: unknown) => number;
    return ask(process.state(), process.context);
  }

  private restart(process: Instance, dt: number): void {
    if (!(typeof dt === "number" && dt > 0)) this.refuse(process, dt, "must be a number above 0");
    process.interval = dt;
    process.anchor = process.clock;
    process.ticks = 0;
  }

  private refuse(process: Instance, dt: unknown, why: string): never {
    throw process.fault(`its time step is ${show(dt)}, which ${why}.`);
  }
}

/** The living, in order of arrival. Usually they are already. */
function ordered(instances: Instance[]): Instance[] {
  for (let i = 0, previous = -1; i < instances.length; previous = instances[i++].order) {
    if (!instances[i].alive || instances[i].order < previous) return inOrderOfArrival(instances);
  }
  return instances;
}
