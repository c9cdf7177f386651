import type { Kinetics } from "./kinetics.js";
import type { Chain } from "./program.js";

/** Evenly spaced compartments: their rows start at `start`, `start + stride`, … below `end`. */
export interface Block {
  start: number;
  stride: number;
  end: number;
  count: number;
}

/**
 * Runs one reaction in a block, with the rate constant `k` and its law's values in `factors`.
 * Returns the position in the block where the law gave no valid rate, else -1.
 *
 * Most reactions are elementary: one or two reactants, one of each, and one or two products. The
 * loops written out for them run several times faster than the general one, with the same results.
 */
export function react(
  r: Kinetics,
  k: number,
  dt: number,
  c: Float64Array,
  block: Block,
  factors: Float64Array,
): number {
  if (!r.isElementary) return general(r, k, dt, c, block, factors);
  if (r.law !== undefined) return byLaw(r, k, dt, c, block, factors);
  if (!r.hasUnitYields) return general(r, k, dt, c, block, factors);
  if (r.b < 0 && r.q < 0) convert(r, k, dt, c, block);
  else if (r.b < 0) split(r, k, dt, c, block);
  else if (r.q < 0) join(r, k, dt, c, block);
  else exchange(r, k, dt, c, block);
  return -1;
}

// The loops below are one idea, `Kinetics.apply`, written out for each shape on purpose. On the
// chemistry benchmark these four take 1.1 to 1.2 times a hand-written loop. One loop with branches
// takes 1.4, and one that shares its body with the laws 1.6, where the target is 1.5. Sharing the
// body between `byLaw` and `byChain` alone slows formulas, which are at their own target already.
// `| 0` spares the overflow check on each index, which costs as much as the arithmetic.

function convert(
  { a, p }: Kinetics,
  k: number,
  dt: number,
  c: Float64Array,
  { start, stride, end }: Block,
): void {
  for (let row = start; row < end; row = (row + stride) | 0) {
    const x = c[(row + a) | 0];
    let extent = k * x * dt;
    if (extent > x) extent = x;
    c[(row + a) | 0] = x - extent;
    c[(row + p) | 0] += extent;
  }
}

function split(
  { a, p, q }: Kinetics,
  k: number,
  dt: number,
  c: Float64Array,
  { start, stride, end }: Block,
): void {
  for (let row = start; row < end; row = (row + stride) | 0) {
    const x = c[(row + a) | 0];
    let extent = k * x * dt;
    if (extent > x) extent = x;
    c[(row + a) | 0] = x - extent;
    c[(row + p) | 0] += extent;
    c[(row + q) | 0] += extent;
  }
}

function join(
  { a, b, p }: Kinetics,
  k: number,
  dt: number,
  c: Float64Array,
  { start, stride, end }: Block,
): void {
  for (let row = start; row < end; row = (row + stride) | 0) {
    const x = c[(row + a) | 0];
    const y = c[(row + b) | 0];
    let extent = k * x * y * dt;
    if (extent > y) extent = y;
    if (extent > x) extent = x;
    c[(row + a) | 0] = x - extent;
    c[(row + b) | 0] = y - extent;
    c[(row + p) | 0] += extent;
  }
}

function exchange(
  { a, b, p, q }: Kinetics,
  k: number,
  dt: number,
  c: Float64Array,
  { start, stride, end }: Block,
): void {
  for (let row = start; row < end; row = (row + stride) | 0) {
    const x = c[(row + a) | 0];
    const y = c[(row + b) | 0];
    let extent = k * x * y * dt;
    if (extent > y) extent = y;
    if (extent > x) extent = x;
    c[(row + a) | 0] = x - extent;
    c[(row + b) | 0] = y - extent;
    c[(row + p) | 0] += extent;
    c[(row + q) | 0] += extent;
  }
}

function byLaw(
  r: Kinetics,
  k: number,
  dt: number,
  c: Float64Array,
  block: Block,
  factors: Float64Array,
): number {
  const { a, b, p, q, yieldP, yieldQ } = r;
  const { start, stride, count } = block;
  for (let i = 0, row = start; i < count; i++, row = (row + stride) | 0) {
    let extent = k * factors[i] * dt;
    if (!(extent >= 0 && extent <= Number.MAX_VALUE)) return i;
    const x = c[(row + a) | 0];
    if (extent > x) extent = x;
    if (b >= 0) {
      const y = c[(row + b) | 0];
      if (extent > y) extent = y;
      c[(row + b) | 0] = y - extent;
    }
    c[(row + a) | 0] = x - extent;
    c[(row + p) | 0] += extent * yieldP;
    if (q >= 0) c[(row + q) | 0] += extent * yieldQ;
  }
  return -1;
}

/**
 * Runs a reaction whose law is a chain in one compartment, where there is no block to share the cost
 * of each instruction. Returns false, with nothing changed, if the law gave no valid rate.
 */
export function byChain(
  r: Kinetics,
  chain: Chain,
  k: number,
  dt: number,
  c: Float64Array,
  row: number,
): boolean {
  let factor = c[(row + chain[0]) | 0] * chain[1] + chain[2];
  for (let i = 4; i < chain.length; i += 4) {
    const term = c[(row + chain[i]) | 0] * chain[i + 1] + chain[i + 2];
    factor = chain[i + 3] === 0 ? factor * term : factor / term;
  }
  let extent = k * factor * dt;
  if (!(extent >= 0 && extent <= Number.MAX_VALUE)) return false;
  const { a, b, p, q } = r;
  const x = c[(row + a) | 0];
  if (extent > x) extent = x;
  if (b >= 0) {
    const y = c[(row + b) | 0];
    if (extent > y) extent = y;
    c[(row + b) | 0] = y - extent;
  }
  c[(row + a) | 0] = x - extent;
  c[(row + p) | 0] += extent * r.yieldP;
  if (q >= 0) c[(row + q) | 0] += extent * r.yieldQ;
  return true;
}

function general(
  r: Kinetics,
  k: number,
  dt: number,
  c: Float64Array,
  block: Block,
  factors: Float64Array,
): number {
  for (let i = 0, row = block.start; i < block.count; i++, row += block.stride) {
    const flux = r.law ? k * factors[i] : r.flux(k, c, row);
    if (r.law && !(flux >= 0 && flux < Infinity)) return i;
    r.apply(flux * dt, c, row);
  }
  return -1;
}
