import type { HighsSolver } from "../lp/highs.js";
import type { LinearProgram, LpResult, LpOptimum, Problem, SavedProblem } from "../lp/problem.js";
import { copyArrays, restoreArrays } from "../lp/stored-problem.js";
import { DualSimplex } from "./dual.js";
import { PrimalSimplex } from "./primal.js";
import { BASIC, FALLS, FIXED, RISES, Tableau, type Verdict } from "./tableau.js";

/** Our state for each of HiGHS's: at the lower bound, basic, at the upper bound, at zero. */
const COLUMN_STATES = [RISES, BASIC, FALLS, FIXED, FIXED];
/** A slack is minus its row's activity. */
const SLACK_STATES = [FALLS, BASIC, RISES, FIXED, FIXED];
/** Turns of the dual and the primal method, each mending what the other's tolerances left. */
const ROUNDS = 8;

class TableauOptimum implements LpOptimum {
  readonly status = "optimal";
  readonly values: Float64Array;

  constructor(private readonly tableau: Tableau) {
    this.values = tableau.values.subarray(0, tableau.columns);
  }

  get objective(): number {
    const { costs, values } = this.tableau;
    let sum = 0;
    for (let j = 0; j < this.values.length; j++) sum += costs[j] * values[j];
    return sum;
  }

  get duals(): Float64Array {
    this.tableau.solveDuals();
    const duals = this.tableau.work.values.slice(0, -1);
    this.tableau.work.clear();
    return duals;
  }
}

/**
 * Re-solves a programme by pivoting on its own factorisation of the last basis, which avoids the
 * cost of a call into HiGHS. When that ends without a verdict, HiGHS solves the programme cold and
 * its basis is taken over. HiGHS keeps nothing between such calls, so a saved problem is complete.
 */
export class SimplexProblem implements Problem {
  readonly statistics = { solves: 0, pivots: 0, handovers: 0 };
  private readonly tableau: Tableau;
  private readonly dual: DualSimplex;
  private readonly primal: PrimalSimplex;
  private readonly optimum: TableauOptimum;
  private readonly arrays: SavedProblem["arrays"];
  private isRecurring = false;
  private staleValues = true;
  private staleCosts = true;
  /** The number of variables whose lower bound is above their upper one. */
  private crossed = 0;

  constructor(
    private readonly program: LinearProgram,
    private readonly highs?: HighsSolver,
  ) {
    const tableau = (this.tableau = new Tableau(program));
    this.dual = new DualSimplex(tableau);
    this.primal = new PrimalSimplex(tableau);
    this.optimum = new TableauOptimum(tableau);
    const { lower, upper, costs, states, values, reducedCosts, weights, basis } = tableau;
    const { origin, history } = basis;
    const scalars = new Float64Array(5);
    this.arrays = { lower, upper, costs, states, values, reducedCosts, weights };
    Object.assign(this.arrays, { origin, history, scalars, lives: tableau.working.lives });
    for (let j = 0; j < lower.length; j++) if (lower[j] > upper[j]) this.crossed++;
    this.startFromSlacks();
  }

  setBounds(column: number, lower: number, upper: number): void {
    const { tableau } = this;
    if (tableau.lower[column] === lower && tableau.upper[column] === upper) return;
    this.crossed += +(lower > upper) - +(tableau.lower[column] > tableau.upper[column]);
    tableau.lower[column] = lower;
    tableau.upper[column] = upper;
    if (tableau.states[column] === BASIC) return;
    const before = tableau.values[column];
    tableau.rest(column, tableau.states[column]);
    if (tableau.values[column] !== before) this.staleValues = true;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.setBounds(this.tableau.columns + row, -upper, -lower);
  }

  setCost(column: number, cost: number): void {
    if (this.tableau.costs[column] === cost) return;
    this.tableau.costs[column] = cost;
    this.staleCosts = true;
  }

  solve(): LpResult {
    if (this.crossed > 0) return { status: "infeasible" };
    this.statistics.solves++;
    let verdict = this.pivotWithinBudget();
    if (verdict === "stuck" && !this.highs) {
      this.dropShifts();
      this.startFromSlacks();
      verdict = this.pivotWithinBudget();
    }
    if (verdict === "optimal") return this.optimum;
    this.dropShifts();
    if (verdict === "stuck") return this.solveCold();
    this.staleValues = true;
    return { status: verdict };
  }

  save(): SavedProblem {
    const { staleValues, staleCosts, crossed, tableau } = this;
    const { dualTolerance, primalTolerance } = tableau;
    this.arrays.scalars.set([+staleValues, +staleCosts, crossed, dualTolerance, primalTolerance]);
    return { version: 1, solver: "simplex", arrays: copyArrays(this.arrays) };
  }

  restore(saved: SavedProblem): void {
    restoreArrays("simplex", this.arrays, saved);
    const { scalars } = this.arrays;
    this.staleValues = scalars[0] === 1;
    this.staleCosts = scalars[1] === 1;
    this.crossed = scalars[2];
    this.tableau.dualTolerance = scalars[3];
    this.tableau.primalTolerance = scalars[4];
    if (!this.tableau.basis.replay()) this.startFromSlacks();
  }

  settle(): void {
    if (!this.tableau.basis.factorise(this.tableau.basic)) this.startFromSlacks();
  }

  expectSimilarSolves(): void {
    this.isRecurring = true;
  }

  getBasis(): Int32Array {
    return this.tableau.basic.slice();
  }

  setBasis(basic: Int32Array): void {
    const states = new Uint8Array(this.tableau.states.length);
    for (const variable of basic) states[variable] = BASIC;
    if (!this.startFrom(states)) this.startFromSlacks();
  }

  dispose(): void {
    // Nothing is held outside the JavaScript heap.
  }

  private pivotWithinBudget(): Verdict {
    const { tableau } = this;
    const budget = (tableau.budget = 1000 + 10 * tableau.basic.length);
    const verdict = this.pivot();
    this.statistics.pivots += budget - tableau.budget;
    return verdict;
  }

  private pivot(): Verdict {
    const { tableau, dual, primal } = this;
    if (this.staleValues) tableau.computeValues();
    this.staleValues = false;
    if (this.isRecurring && dual.chooseRow() >= 0) {
      // The last solve's reduced costs will do here: all are worked out afresh, and checked, below.
      tableau.working.gather(tableau.states, RISES | FALLS);
      const verdict = dual.run(true);
      this.dropShifts();
      this.staleCosts = true;
      if (verdict === "stuck") return verdict;
    }
    for (let round = 0; round < ROUNDS; round++) {
      if (this.staleCosts) tableau.computeReducedCosts();
      this.staleCosts = false;
      if (dual.chooseRow() >= 0) {
        const verdict = dual.run();
        if (verdict !== "optimal") return verdict;
        this.dropShifts();
        if (this.staleCosts) tableau.computeReducedCosts();
        this.staleCosts = false;
      }
      const verdict = primal.run();
      if (verdict !== "optimal") return verdict;
      if (!tableau.refineValues()) {
        if (!tableau.refresh()) break;
      } else if (dual.chooseRow() < 0) {
        return "optimal";
      }
    }
    return "stuck";
  }

  private dropShifts(): void {
    if (!this.tableau.shifted) return;
    this.tableau.shifts.fill(0);
    this.tableau.shifted = false;
    this.staleCosts = true;
  }

  private solveCold(): LpResult {
    const { columns, costs, lower, upper } = this.tableau;
    this.startFromSlacks();
    if (!this.highs) {
      const reason = 'the simplex method reached no verdict; try the solver "highs"';
      return { status: "failed", reason };
    }
    this.statistics.handovers++;
    const cold = this.highs.load({
      matrix: this.program.matrix,
      costs: costs.subarray(0, columns),
      lower: lower.subarray(0, columns),
      upper: upper.subarray(0, columns),
      rowLower: upper.subarray(columns).map((bound) => -bound),
      rowUpper: lower.subarray(columns).map((bound) => -bound),
    });
    try {
      const result = cold.solve();
      if (result.status === "optimal") {
        const states = cold.basis().map((s, j) => (j < columns ? COLUMN_STATES : SLACK_STATES)[s]);
        if (!this.startFrom(states)) this.startFromSlacks();
      }
      return result;
    } finally {
      cold.dispose();
    }
  }

  private startFromSlacks(): void {
    const { columns, states } = this.tableau;
    this.startFrom(new Uint8Array(states.length).fill(BASIC, columns));
  }

  /** False if the basic variables are not a basis. */
  private startFrom(states: Uint8Array): boolean {
    const { tableau } = this;
    const basic: number[] = [];
    for (let j = 0; j < states.length; j++) {
      if (states[j] === BASIC) basic.push(j);
      else tableau.rest(j, states[j]);
    }
    for (const j of basic) tableau.states[j] = BASIC;
    tableau.weights.fill(1);
    this.staleValues = this.staleCosts = true;
    return basic.length === tableau.basic.length && tableau.basis.factorise(new Int32Array(basic));
  }
}
