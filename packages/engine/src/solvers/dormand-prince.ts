import type { OdeSystem, Stepper } from "./ode.js";
import { addStages, evaluate } from "./stages.js";

// The tableau of Dormand and Prince (1980). Its last row is the fifth-order solution.
const NODES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const WEIGHTS = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

export class DormandPrince implements Stepper {
  readonly order = 5;
  private readonly slopes: Float64Array[];

  constructor(private readonly system: OdeSystem) {
    this.slopes = ERROR.map(() => new Float64Array(system.size));
  }

  begin(t: number, y: Float64Array, continued: boolean): void {
    // The last slope of an accepted step is the first of the next.
    if (continued) this.slopes[0].set(this.slopes[6]);
    else evaluate(this.system, t, y, this.slopes[0]);
  }

  attempt(t: number, y: Float64Array, h: number, next: Float64Array, error: Float64Array): void {
    const { slopes, system } = this;
    for (let stage = 0; stage < NODES.length; stage++) {
      next.set(y);
      evaluate(
        system,
        t + NODES[stage] * h,
        addStages(next, h, WEIGHTS[stage], slopes),
        slopes[stage + 1],
      );
    }
    addStages(error.fill(0), h, ERROR, slopes);
  }
}
