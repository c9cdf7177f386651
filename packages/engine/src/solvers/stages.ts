import type { OdeSystem } from "./ode.js";

export function evaluate(system: OdeSystem, t: number, y: Float64Array, out: Float64Array): void {
  system.derivative(t, y, out.fill(0));
}

/** `target += scale × Σ weights[j] × stages[j]` */
export function addStages(
  target: Float64Array,
  scale: number,
  weights: readonly number[],
  stages: readonly Float64Array[],
): Float64Array {
  for (let j = 0; j < weights.length; j++) {
    const weight = scale * weights[j];
    const stage = stages[j];
    if (weight !== 0) for (let i = 0; i < target.length; i++) target[i] += weight * stage[i];
  }
  return target;
}
