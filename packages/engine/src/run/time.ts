/** A few units in the last place: the error that a sum or a product of times may carry. */
const SLACK = 4 * Number.EPSILON;

export function sameTime(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= SLACK * Math.min(Math.abs(a), Math.abs(b));
}

export function before(a: number, b: number): boolean {
  return a < b && !sameTime(a, b);
}

/** 0.3 for 0.1 + 0.2: the nearest short decimal, if it is within the rounding error of `scale`. */
export function tidy(time: number, scale: number = time): number {
  const short = Math.round(time * 1e9) / 1e9;
  return Math.abs(short - time) <= SLACK * Math.abs(scale) ? short : time;
}

/** Rounds to `decimals`, an exact tie to the even digit. */
export function roundTime(time: number, decimals: number): number {
  const scaled = time * 10 ** decimals;
  const tie = Number.isInteger(time * 2 ** (decimals + 1)) && Math.abs(scaled % 1) === 0.5;
  return tie ? (2 * Math.round(scaled / 2)) / 10 ** decimals : Number(time.toFixed(decimals));
}
