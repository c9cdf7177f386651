// Binomial and Poisson variates: inversion for small means, else Hörmann's transformed rejection
// (BTRS and PTRS, 1993). The acceptance tests use Loader's saddle-point form of the densities (2000),
// because differences of log-factorials lose five digits at n = 10^10.

interface Source {
  uniform(): number;
}

/** Transformed rejection is valid from this mean upwards. */
const REJECTION_MEAN = 10;

/** Needs a whole `n` > 0 and 0 < `p` ≤ ½. */
export function binomial(source: Source, n: number, p: number): number {
  return n * p < REJECTION_MEAN ? invertBinomial(source, n, p) : rejectBinomial(source, n, p);
}

export function poisson(source: Source, mean: number): number {
  return mean < REJECTION_MEAN ? invertPoisson(source, mean) : rejectPoisson(source, mean);
}

function invertBinomial(source: Source, n: number, p: number): number {
  for (;;) {
    let u = source.uniform();
    // P(0) ≥ 1 − np, so most draws for rare events need no logarithm.
    if (u < 1 - n * p) return 0;
    const odds = p / (1 - p);
    let mass = Math.exp(n * Math.log1p(-p));
    for (let k = 0; mass > 0; k++) {
      if (u < mass) return k;
      u -= mass;
      mass *= (odds * (n - k)) / (k + 1);
    }
  }
}

function invertPoisson(source: Source, mean: number): number {
  for (;;) {
    let u = source.uniform();
    if (u < 1 - mean) return 0;
    let mass = Math.exp(-mean);
    for (let k = 0; mass > 0; k++) {
      if (u < mass) return k;
      u -= mass;
      mass *= mean / (k + 1);
    }
  }
}

function rejectBinomial(source: Source, n: number, p: number): number {
  const sd = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * sd;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const squeeze = 0.92 - 4.2 / b;
  for (;;) {
    const u = source.uniform() - 0.5;
    const v = source.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + n * p + 0.5);
    if (k < 0 || k > n) continue;
    if (edge >= 0.07 && v <= squeeze) return k;
    const height = (v * (2.83 + 5.1 / b) * sd) / (a / (edge * edge) + b);
    const mode = Math.floor((n + 1) * p);
    if (Math.log(height) <= logBinomial(k, n, p) - logBinomial(mode, n, p)) return k;
  }
}

function rejectPoisson(source: Source, mean: number): number {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  const squeeze = 0.9277 - 3.6224 / (b - 2);
  for (;;) {
    const u = source.uniform() - 0.5;
    const v = source.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= squeeze) return k;
    if (k < 0 || (edge < 0.013 && v > edge)) continue;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    if (Math.log(height) <= logPoisson(k, mean)) return k;
  }
}

function logBinomial(k: number, n: number, p: number): number {
  if (k === 0) return n * Math.log1p(-p);
  if (k === n) return n * Math.log(p);
  const stirling = stirlingError(n) - stirlingError(k) - stirlingError(n - k);
  const deviances = deviance(k, n * p) + deviance(n - k, n * (1 - p));
  return stirling - deviances - 0.5 * Math.log((2 * Math.PI * k * (n - k)) / n);
}

function logPoisson(k: number, mean: number): number {
  if (k === 0) return -mean;
  return -stirlingError(k) - deviance(k, mean) - 0.5 * Math.log(2 * Math.PI * k);
}

/** x ln(x/mean) + mean − x, without cancelling terms of the size of x. */
function deviance(x: number, mean: number): number {
  return x * Math.log1p((x - mean) / mean) - (x - mean);
}

/** ln k! less Stirling's approximation to it. */
function stirlingError(k: number): number {
  if (k < 16) {
    let factorial = 1;
    for (let i = 2; i <= k; i++) factorial *= i;
    return Math.log(factorial / Math.sqrt(2 * Math.PI * k)) - k * Math.log(k) + k;
  }
  const r = 1 / (k * k);
  return (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r / 1680))) / k;
}
