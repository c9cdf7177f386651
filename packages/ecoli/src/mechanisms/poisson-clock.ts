import type { Random } from "@wc/engine";

/**
 * Independent Poisson counts for a long list of small expectations, with random draws in proportion
 * to the events and not to the list. The expectations are laid end to end along one Poisson process.
 */
export class PoissonClock {
  private untilNext: number;

  constructor(private readonly random: Random) {
    this.untilNext = random.exponential();
  }

  events(expected: number): number {
    this.untilNext -= expected;
    if (this.untilNext > 0) return 0;
    const events = 1 + this.random.poisson(-this.untilNext);
    this.untilNext = this.random.exponential();
    return events;
  }
}
