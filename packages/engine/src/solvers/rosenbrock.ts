import { Jacobian } from "./jacobian.js";
import type { OdeSystem, Stepper } from "./ode.js";
import { addStages, evaluate } from "./stages.js";

// RODAS (Hairer and Wanner, Solving Ordinary Differential Equations II): order 4, L-stable and
// stiffly accurate, in the form that needs no product with the Jacobian.
const GAMMA = 0.25;
const NODES = [0, 0.386, 0.21, 0.63, 1, 1];
const TIME_WEIGHTS = [0.25, -0.1043, 0.1035, -0.0362, 0, 0];
const FIFTH = [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895];
const POINTS = [
  [],
  [1.544],
  [0.9466785280815826, 0.2557011698983284],
  [3.314825187068521, 2.896124015972201, 0.9986419139977817],
  FIFTH,
  [...FIFTH, 1],
];
const COUPLINGS = [
  [],
  [-5.6688],
  [-2.430093356833875, -0.2063599157091915],
  [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
  [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
  [
    8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136,
    -6.058818238834054,
  ],
];

export class Rosenbrock implements Stepper {
  readonly order = 4;
  private readonly jacobian: Jacobian;
  private readonly stages: Float64Array[];
  private readonly slope: Float64Array;
  /** ∂f/∂t */
  private readonly drift: Float64Array;

  constructor(
    private readonly system: OdeSystem,
    atol: number,
  ) {
    this.jacobian = new Jacobian(system, atol);
    this.stages = NODES.map(() => new Float64Array(system.size));
    this.slope = new Float64Array(system.size);
    this.drift = new Float64Array(system.size);
  }

  begin(t: number, y: Float64Array): void {
    const { system, slope, drift } = this;
    evaluate(system, t, y, slope);
    this.jacobian.update(t, y, slope);
    const later = t + Math.sqrt(Number.EPSILON * Math.max(1e-5, Math.abs(t)));
    evaluate(system, later, y, drift);
    for (let i = 0; i < y.length; i++)
      drift[i] = later > t ? (drift[i] - slope[i]) / (later - t) : 0;
  }

  attempt(t: number, y: Float64Array, h: number, next: Float64Array, error: Float64Array): void {
    const { stages, drift } = this;
    const matrix = this.jacobian.factorShifted(1 / (GAMMA * h));
    for (let s = 0; s < stages.length; s++) {
      next.set(y);
      if (s === 0) stages[0].set(this.slope);
      else
        evaluate(this.system, t + NODES[s] * h, addStages(next, 1, POINTS[s], stages), stages[s]);
      addStages(stages[s], 1 / h, COUPLINGS[s], stages);
      matrix.solve(addStages(stages[s], h, [TIME_WEIGHTS[s]], [drift]));
    }
    // The last stage is the difference between the fourth-order and the third-order solution.
    error.set(stages[5]);
    addStages(next, 1, [1], [error]);
  }
}
