/** Relative to the root. */
const PRECISION = 1e-9;

/** Enough to reach that precision by halving alone, for a root 10⁻²⁰ of its bracket. */
const MOST_ITERATIONS = 100;

export interface RisingFunction {
  /** f(x) / f′(x). The last call is always at the root that is returned. */
  newtonStep(x: number): number;
}

/** The root between 0 and `limit`, by Newton's method, halving the bracket when a step leaves it. */
export function risingRoot(f: RisingFunction, guess: number, limit: number): number {
  let low = 0;
  let high = limit;
  let x = guess > 0 && guess <= limit ? guess : limit;
  for (let iteration = 1; ; iteration++) {
    const step = f.newtonStep(x);
    if (limit === 0 || Math.abs(step) <= PRECISION * x || iteration === MOST_ITERATIONS) return x;
    if (step > 0) high = x;
    else low = x;
    x = x - step > low && x - step <= high ? x - step : (low + high) / 2;
  }
}
