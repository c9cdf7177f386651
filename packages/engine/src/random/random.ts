import { binomial, poisson } from "./discrete.js";
import { type Key, ROOT_KEY, type Seed, deriveKey, rotate } from "./seed.js";

/** Eight 32-bit integers: the stream's identity and its position. */
export type RandomState = readonly number[];

/** @inline */
type Writable<T> = { readonly length: number; [index: number]: T };

/** Running sums of weights, shared by all streams because no call outlives its use of them. */
let cumulative = /* @__PURE__ */ new Float64Array(0);

/** A seeded stream of random numbers (xoshiro128**), with exact samplers. */
export class Random {
  private key: Key = ROOT_KEY;
  private a = 0;
  private b = 0;
  private c = 0;
  private d = 0;

  constructor(seed: Seed) {
    this.begin(
      (Array.isArray(seed) ? (seed as string[]) : [seed as string]).reduce(deriveKey, ROOT_KEY),
    );
  }

  /**
   * An independent stream that depends on this one's seed and on the names, not on what has been
   * drawn so far. `new Random(1).fork("a")` is `new Random([1, "a"])`.
   */
  fork(...names: readonly (number | string)[]): Random {
    const child = new Random([]);
    child.begin(names.reduce(deriveKey, this.key));
    return child;
  }

  /** Where the stream stands, as plain data. */
  save(): RandomState {
    return [...this.key, this.a, this.b, this.c, this.d];
  }

  /** Continues from where `save` was called. */
  restore(state: RandomState): this {
    if (state.length !== 8 || !state.every((word) => word === (word | 0))) {
      throw new RangeError("A random stream's state is eight 32-bit integers.");
    }
    this.key = [state[0], state[1], state[2], state[3]];
    [this.a, this.b, this.c, this.d] = state.slice(4);
    return this;
  }

  /** Uniform on [0, 1), with 53 random bits. */
  uniform(): number {
    return ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) * 2 ** -53;
  }

  /** One of 0, 1, …, n − 1, each exactly as likely as the others. */
  integer(n: number): number {
    if ((n & 0xffffff) !== n || n === 0) return this.largeInteger(n);
    for (;;) {
      const draw = this.next() >>> 2;
      const rest = (draw % (n | 0)) | 0;
      // The last, incomplete run of n values would favour small results.
      if (draw - rest + n <= 0x40000000) return rest;
    }
  }

  /** Gaussian, with standard deviation `sd`. */
  normal(mean = 0, sd = 1): number {
    if (!(sd >= 0)) refuse("normal", "a standard deviation of at least 0", sd);
    const radius = Math.sqrt(2 * this.exponential());
    return mean + sd * radius * Math.cos(2 * Math.PI * this.uniform());
  }

  /** A waiting time with mean 1. Divide it by a rate. */
  exponential(): number {
    return -Math.log1p(-this.uniform());
  }

  /** Successes in `n` trials. The cost does not grow with `n`. */
  binomial(n: number, p: number): number {
    if (!(Number.isInteger(n) && n >= 0)) refuse("binomial", "a whole number of trials", n);
    if (!(p >= 0 && p <= 1)) refuse("binomial", "a probability from 0 to 1", p);
    if (n === 0 || p === 0) return 0;
    if (p === 1) return n;
    return p <= 0.5 ? binomial(this, n, p) : n - binomial(this, n, 1 - p);
  }

  /** Events of a Poisson process. The cost does not grow with the mean. */
  poisson(mean: number): number {
    if (!(mean >= 0 && mean < Infinity)) refuse("poisson", "a finite mean of at least 0", mean);
    return mean === 0 ? 0 : poisson(this, mean);
  }

  /** Shares `n` events out in proportion to `weights`, which need not sum to 1. Overwrites `out`. */
  multinomial(n: number, weights: ArrayLike<number>): Float64Array;
  multinomial<Out extends Writable<number>>(n: number, weights: ArrayLike<number>, out: Out): Out;
  multinomial(
    n: number,
    weights: ArrayLike<number>,
    out: Writable<number> = new Float64Array(weights.length),
  ): Writable<number> {
    const size = weights.length;
    if (!(Number.isInteger(n) && n >= 0)) refuse("multinomial", "a whole number of events", n);
    if (out.length < size) refuse("multinomial", `room for ${size} results`, out.length);
    if (cumulative.length < size) cumulative = new Float64Array(size);
    const sums = cumulative;
    let total = 0;
    for (let i = 0; i < size; i++) {
      const weight = weights[i];
      if (!(weight >= 0)) refuse("multinomial", `a weight of at least 0 at index ${i}`, weight);
      sums[i] = total += weight;
      out[i] = 0;
    }
    if (n === 0) return out;
    if (!(total > 0 && total < Infinity)) refuse("multinomial", "a positive total weight", total);
    if (n < size) {
      for (let event = 0; event < n; event++) out[firstAbove(sums, size, this.uniform() * total)]++;
      return out;
    }
    for (let i = size - 1, left = n; left > 0; i--) {
      const below = i > 0 ? sums[i - 1] : 0;
      left -= out[i] = this.binomial(left, (sums[i] - below) / sums[i]);
    }
    return out;
  }

  /** Rounds up with a probability equal to the fractional part, so the mean is `x`. */
  round(x: number): number {
    const floor = Math.floor(x);
    return floor !== x && this.uniform() < x - floor ? floor + 1 : floor;
  }

  /** Reorders the first `length` items in place. */
  shuffle<Items extends Writable<unknown>>(items: Items, length: number = items.length): Items {
    if (!(length <= items.length)) refuse("shuffle", `a length of at most ${items.length}`, length);
    const list: Writable<unknown> = items;
    for (let i = length - 1; i > 0; i--) {
      const j = this.integer(i + 1);
      const item = list[i];
      list[i] = list[j];
      list[j] = item;
    }
    return items;
  }

  private largeInteger(n: number): number {
    if (!(Number.isSafeInteger(n) && n > 0)) refuse("integer", "a whole number above 0", n);
    for (;;) {
      const draw = this.uniform() * 2 ** 53;
      const rest = draw % n;
      if (draw - rest <= 2 ** 53 - n) return rest;
    }
  }

  private begin(key: Key): void {
    this.key = key;
    [this.a, this.b, this.c, this.d] = key;
  }

  private next(): number {
    const { a, b } = this;
    const c = this.c ^ a;
    const d = this.d ^ b;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 9);
    this.d = rotate(d, 11);
    return Math.imul(rotate(Math.imul(b, 5), 7), 9);
  }
}

function firstAbove(sums: Float64Array, size: number, target: number): number {
  let low = 0;
  for (let span = size; span > 1;) {
    const half = span >>> 1;
    // Arithmetic in place of a branch that would be mispredicted half the time.
    low += half & -Number(sums[low + half - 1] <= target);
    span -= half;
  }
  return low;
}

function refuse(sampler: string, wanted: string, given: number): never {
  throw new RangeError(`random.${sampler} needs ${wanted}, not ${given}.`);
}
