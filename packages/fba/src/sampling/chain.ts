import type { Runner } from "../jobs/jobs.js";
import { uniformStream } from "../random.js";

/** The points `centre` + Σ tₖ·`directions[k]` that have every coordinate between 0 and 1. */
export interface Body {
  centre: Float64Array;
  directions: Float64Array[];
}

export interface ChainTask {
  seed: number;
  chain: number;
  count: number;
  /** Sweeps between samples, and before the first. */
  thinning: number;
  warmUp: number;
}

/** How far a point can go along a direction: backward (negative), then forward. */
export function chord(point: Float64Array, direction: Float64Array, ends: Float64Array): void {
  let back = -Infinity;
  let forth = Infinity;
  for (let i = 0; i < point.length; i++) {
    // Multiplying first spares a division for the many walls that are further away.
    const slope = direction[i];
    const ahead = point[i] + forth * slope;
    const behind = point[i] + back * slope;
    if (ahead > 1) forth = (1 - point[i]) / slope;
    else if (ahead < 0) forth = -point[i] / slope;
    if (behind > 1) back = (1 - point[i]) / slope;
    else if (behind < 0) back = -point[i] / slope;
  }
  ends[0] = back;
  ends[1] = forth;
}

export function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/**
 * Coordinate hit-and-run: a sweep moves along each direction in turn to a uniform point on the
 * chord. Its stationary distribution is exactly uniform on the body.
 */
export function chainRunner({ centre, directions }: Body): Runner<ChainTask, Float64Array> {
  const run = ({ seed, chain, count, thinning, warmUp }: ChainTask): Float64Array => {
    const random = uniformStream(seed, chain);
    const point = centre.slice();
    const ends = new Float64Array(2);
    const samples = new Float64Array(count * point.length);
    for (let sample = 0; sample < count; sample++) {
      for (let sweep = sample === 0 ? -warmUp : 0; sweep < thinning; sweep++) {
        for (const direction of directions) {
          chord(point, direction, ends);
          if (ends[0] < ends[1])
            addScaled(point, direction, ends[0] + random() * (ends[1] - ends[0]));
        }
      }
      samples.set(point, sample * point.length);
    }
    return samples;
  };
  return { run, dispose: () => undefined };
}
