import { show } from "../plain.js";
import { Agenda } from "./agenda.js";
import { Cohort, membersOf } from "./cohort.js";
import type { Instance } from "./instance.js";
import { before, roundTime, sameTime, tidy } from "./time.js";
import type { World } from "./world.js";

/** What becomes of an interval that would run past the end of a call. */
export type Overrun = "straddle" | "cut" | "postpone";

/** Decides when each process starts and finishes its intervals. */
export class Scheduler {
  readonly agenda = new Agenda();
  /** Ready to start an interval. */
  idle: Cohort[] = [];
  /** Their update condition was false. They are asked again at the next event. */
  asleep: Cohort[] = [];
  /** The cohorts that have not begun yet and take new members, by time step. */
  private readonly forming = new Map<number, Cohort>();

  constructor(
    private readonly world: World,
    private readonly precision: number | undefined,
  ) {}

  round(time: number): number {
    return this.precision === undefined ? tidy(time) : roundTime(time, this.precision);
  }

  /** Takes in a process that starts now. */
  admit(process: Instance): void {
    const pace = process.pace;
    let cohort = pace === undefined ? undefined : this.forming.get(pace);
    if (cohort === undefined) {
      this.idle.push((cohort = new Cohort(this.world.time)));
      if (pace !== undefined) this.forming.set(pace, cohort);
    }
    process.join(cohort);
  }

  /** Sleepers are not credited for the time that they slept. */
  wake(): void {
    for (const cohort of this.asleep) {
      cohort.clock = this.world.time;
      cohort.interval = NaN;
      this.idle.push(cohort);
    }
    this.asleep = [];
  }

  /** Starts the idle processes, then moves to the next event and applies its updates, if it is by `end`. */
  advance(end: number, overrun: Overrun): boolean {
    const { world, agenda } = this;
    while (this.start(end, overrun));
    const time = agenda.next(world.epoch);
    if (time === Infinity || before(end, time)) {
      if (end < Infinity) world.time = end;
      return false;
    }
    world.time = time;
    const due = agenda.take();
    const members = membersOf(due);
    this.idle = this.idle.length === 0 ? due : this.idle.concat(due);
    if (this.asleep.length > 0) this.wake();
    world.commit(members);
    return true;
  }

  /**
   * A postponed process may pick an interval that is already over. That one runs at once, with no
   * event, and `start` returns true to be called again.
   */
  private start(end: number, overrun: Overrun): boolean {
    const { world, idle } = this;
    const starting: Cohort[] = [];
    let overdue: Cohort[] | undefined;
    this.idle = [];
    if (this.forming.size > 0) this.forming.clear();
    for (let i = 0; i < idle.length; i++) {
      const cohort = idle[i];
      if (!cohort.survives(world.epoch) || !this.book(cohort, end, overrun)) continue;
      if (cohort.finish <= world.time) {
        (overdue ??= []).push(cohort);
      } else {
        this.agenda.add(cohort);
        starting.push(cohort);
      }
      cohort.clock = cohort.finish;
    }
    world.invoke(membersOf(starting));
    if (overdue === undefined) return false;
    world.invoke(membersOf(overdue));
    world.commit(membersOf(overdue));
    world.redirect();
    this.idle.push(...overdue);
    return true;
  }

  /** Decides on a cohort's next interval, and says whether it starts now. */
  private book(cohort: Cohort, end: number, overrun: Overrun): boolean {
    const { clock } = cohort;
    const process = cohort.members[0];
    const { timeStep, hooks, context } = process;
    cohort.start = clock;
    const dt =
      typeof timeStep === "function" ? timeStep(process.state(), context) : (timeStep as number);
    if (dt !== cohort.interval) this.restart(cohort, dt);
    cohort.dt = dt;
    cohort.finish = cohort.anchor + (cohort.ticks + 1) * dt;
    const plain =
      this.precision === undefined && Number.isInteger(cohort.finish) && cohort.finish > clock;
    if (!(plain && cohort.finish <= end) && !this.adjust(cohort, end, overrun)) return false;
    if (hooks.when !== undefined && !hooks.when(process.state(), context)) {
      this.asleep.push(cohort);
      return false;
    }
    cohort.ticks++;
    return true;
  }

  /** Rounds an interval, and fits it to the end of the call. Says whether it can start. */
  private adjust(cohort: Cohort, end: number, overrun: Overrun): boolean {
    const { clock, dt } = cohort;
    const rounded = this.precision !== undefined;
    const finish = (cohort.finish = this.round(rounded ? clock + dt : cohort.finish));
    if (rounded && !this.world.likeVivarium) cohort.dt = this.round(finish - clock);
    if (!(finish > clock)) this.refuse(cohort, dt, "is too short to move the clock");
    if (finish <= end && finish < Infinity) return true;
    if (finish < Infinity && sameTime(finish, end)) {
      cohort.finish = end;
    } else if (overrun === "cut") {
      cohort.dt = tidy(end - clock, (cohort.finish = end));
      cohort.interval = NaN;
    } else if (overrun === "postpone" || finish === Infinity) {
      (finish === Infinity ? this.asleep : this.idle).push(cohort);
      return false;
    }
    return true;
  }

  private restart(cohort: Cohort, dt: number): void {
    if (!(typeof dt === "number" && dt > 0)) this.refuse(cohort, dt, "must be a number above 0");
    cohort.interval = dt;
    cohort.anchor = cohort.clock;
    cohort.ticks = 0;
  }

  private refuse({ members }: Cohort, dt: unknown, why: string): never {
    throw members[0].fault(`its time step is ${show(dt)}, which ${why}.`);
  }
}
