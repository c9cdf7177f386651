/** A 95% confidence interval. */
export type Interval = [low: number, high: number];

const Z = 1.959964;
const FEW_DEGREES = [12.7062, 4.30265, 3.18245, 2.77645, 2.57058, 2.44691];

/** Student's t at 97.5%. Beyond the table, its series in 1/ν is good to four decimals. */
function studentT(degrees: number): number {
  if (degrees <= FEW_DEGREES.length) return FEW_DEGREES[degrees - 1];
  const terms = [Z, 2.372271, 2.822499, 2.55585, 1.589534];
  return terms.reduce((sum, term, power) => sum + term / degrees ** power, 0);
}

/** The mean and spread of a stream of numbers, in constant memory (Welford's method). */
export class Moments {
  count = 0;
  min = Infinity;
  max = -Infinity;
  private centre = 0;
  private squares = 0;

  add(value: number): this {
    const step = value - this.centre;
    this.centre += step / ++this.count;
    this.squares += step * (value - this.centre);
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    return this;
  }

  get mean(): number {
    return this.count > 0 ? this.centre : NaN;
  }

  /** Of the sample. NaN for fewer than two values. */
  get standardDeviation(): number {
    return this.count > 1 ? Math.sqrt(this.squares / (this.count - 1)) : NaN;
  }

  /** Student's interval for the mean. Null for fewer than two values. */
  get interval(): Interval | null {
    if (this.count < 2) return null;
    const margin = (studentT(this.count - 1) * this.standardDeviation) / Math.sqrt(this.count);
    return [this.mean - margin, this.mean + margin];
  }
}

/** Wilson's interval for a share, which stays honest when all or none succeed. */
export function shareInterval(successes: number, trials: number): Interval {
  if (trials === 0) return [0, 1];
  const centre = (successes + Z ** 2 / 2) / (trials + Z ** 2);
  const margin =
    (Z / (trials + Z ** 2)) * Math.sqrt((successes * (trials - successes)) / trials + Z ** 2 / 4);
  return [Math.max(0, centre - margin), Math.min(1, centre + margin)];
}
