import type { Random } from "@wc/engine";

/** What decides how many polymerases or ribosomes start in one step. */
export interface Machines {
  free: number;
  /** The share of all machines that should be at work. */
  activeFraction: number;
  /** Multiplies a template's `duration` to give the number of steps that a machine spends on it. */
  stepsPerDuration: number;
  /** How many machines can start on one copy of a template in a step: distance moved over footprint. */
  startsPerCopy: number;
}

/**
 * The loading of machines onto templates: RNA polymerases onto promoters, or ribosomes onto
 * cistrons. The caller fills `target` and `copies`; `load` then draws the starts of one step.
 */
export class Loading {
  /** Each template's wanted share of the starts, summing to 1 or, if there is none, to 0. */
  readonly target: Float64Array;
  readonly copies: Int32Array;
  /** The shares once no template takes more machines than fit on it. */
  readonly actual: Float64Array;
  readonly overcrowded: Uint8Array;
  /** How many machines start on each template. */
  readonly started: Int32Array;
  /** The largest share that one copy of a template could take. */
  maxShare = 0;
  /** The templates with a share above zero; the others cost nothing below. */
  private readonly open: Int32Array;
  private openCount = 0;

  constructor(private readonly durations: Float64Array) {
    const size = durations.length;
    this.target = new Float64Array(size);
    this.copies = new Int32Array(size);
    this.actual = new Float64Array(size);
    this.overcrowded = new Uint8Array(size);
    this.started = new Int32Array(size);
    this.open = new Int32Array(size);
  }

  /** Sets `started`, and returns its sum. */
  load(machines: Machines, random: Random): number {
    const openCopies = this.findOpen();
    this.actual.set(this.target);
    this.overcrowded.fill(0);
    const wanted = this.openCount === 0 ? 0 : random.round(this.expectedStarts(machines));
    const starts = Math.min(wanted, Math.floor(openCopies * machines.startsPerCopy));
    this.maxShare = starts === 0 ? 0 : machines.startsPerCopy / starts;
    if (starts > 0) this.relieveCrowding();
    random.multinomial(starts, this.actual, this.started);
    return starts;
  }

  private findOpen(): number {
    const { target, copies, open } = this;
    let count = 0;
    let openCopies = 0;
    for (let i = 0; i < target.length; i++) {
      if (target[i] === 0) continue;
      open[count++] = i;
      openCopies += copies[i];
    }
    this.openCount = count;
    return openCopies;
  }

  /**
   * At steady state as many machines start as finish. One that finishes in mid-step idles for the
   * rest of it, so a few more must be engaged than the active fraction alone would ask.
   */
  private expectedStarts({ free, activeFraction, stepsPerDuration }: Machines): number {
    const { target, durations, open } = this;
    let stepsEngaged = 0;
    let shareWorking = 0;
    for (let k = 0; k < this.openCount; k++) {
      const steps = durations[open[k]] * stepsPerDuration;
      const wholeSteps = Math.ceil(steps);
      stepsEngaged += target[open[k]] * wholeSteps;
      shareWorking += (target[open[k]] * steps) / wholeSteps;
    }
    const engaged = activeFraction / shareWorking;
    return engaged >= 1 ? free : free * Math.min(1, engaged / ((1 - engaged) * stepsEngaged));
  }

  /** Holds crowded templates at their caps and gives the rest to the others, until all fit. */
  private relieveCrowding(): void {
    const { target, actual, copies, overcrowded, open, openCount, maxShare } = this;
    for (let capped = 0, scale = 1; ;) {
      const cappedBefore = capped;
      let uncapped = 0;
      for (let k = 0; k < openCount; k++) {
        const i = open[k];
        if (overcrowded[i]) continue;
        const cap = copies[i] * maxShare;
        actual[i] = Math.min(cap, target[i] * scale);
        if (actual[i] < cap) {
          uncapped += target[i];
        } else {
          overcrowded[i] = 1;
          capped += cap;
        }
      }
      if (capped === cappedBefore || uncapped === 0) return;
      scale = Math.max(0, 1 - capped) / uncapped;
    }
  }
}
