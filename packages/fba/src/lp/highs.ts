import type { Highs, Model } from "highs";
import type { LinearProgram, LpResult, MixedIntegerProgram, Solver } from "./problem.js";
import { columnCount } from "./sparse.js";
import { StoredProblem, hasCrossedBounds, solveOnce } from "./stored-problem.js";

/** Where a browser finds `highs.wasm`, when it is not served beside the script. */
export interface WasmSource {
  wasmUrl?: string;
  wasmBinary?: ArrayBuffer | Uint8Array;
}

const OPTIONS = {
  output_flag: false,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-8,
  mip_feasibility_tolerance: 1e-8,
  // The search stops at whichever gap is reached first.
  mip_rel_gap: 1e-9,
  mip_abs_gap: 1e-9,
  // The default, 1e-9, would drop trace cofactors from merged biomass reactions.
  small_matrix_value: 1e-12,
};

const RANGES =
  "Coefficients must be under 1e15, a flux cannot be forced past 1e20, and nothing may be NaN";

/** What to try, each time from nothing, when a solve ends without a verdict. */
const RETRIES = [
  { presolve: "on" },
  { presolve: "off", simplex_strategy: 4 },
  { presolve: "off", primal_feasibility_tolerance: 1e-7, dual_feasibility_tolerance: 1e-6 },
  { solver: "ipm", primal_feasibility_tolerance: 1e-7, dual_feasibility_tolerance: 1e-6 },
] as const;

/** A persistent HiGHS model, which keeps its basis between solves. */
export class HighsProblem extends StoredProblem {
  private readonly model: Model;
  private readonly integers?: Uint8Array;
  private isPassed = false;

  constructor(
    private readonly highs: Highs,
    program: MixedIntegerProgram,
  ) {
    super("highs-only", program);
    this.integers = program.integers;
    this.model = highs.createModel();
    this.model.options.set(OPTIONS);
  }

  solve(): LpResult {
    if (hasCrossedBounds(this.program)) return { status: "infeasible" };
    try {
      this.send();
    } catch (error) {
      if (!(error instanceof this.highs.errors.HighsError)) throw error;
      return { status: "failed", reason: `HiGHS refused the numbers. ${RANGES}` };
    }
    let result = this.run();
    for (const options of RETRIES) {
      // Told to use its interior-point method, HiGHS may ignore that columns are whole numbers.
      if ("solver" in options && this.integers) break;
      if (result.status !== "failed") break;
      this.model.clearSolver();
      this.model.options.set(options);
      result = this.run();
      this.model.options.reset();
      this.model.options.set(OPTIONS);
    }
    return result;
  }

  /** HiGHS's status of each column, then of each row, after an optimal solve. */
  basis(): Uint8Array {
    const { colStatus, rowStatus } = this.model.getBasis();
    const statuses = new Uint8Array(colStatus.length + rowStatus.length);
    statuses.set(colStatus);
    statuses.set(rowStatus, colStatus.length);
    return statuses;
  }

  dispose(): void {
    this.model.dispose();
  }

  private pass(): void {
    const { matrix, costs, lower, upper, rowLower, rowUpper } = this.program;
    const size = { numRows: matrix.rows, numCols: columnCount(matrix) };
    this.model.passModel({
      ...size,
      colCost: costs,
      colLower: lower,
      colUpper: upper,
      rowLower,
      rowUpper,
      ...(this.integers && { integrality: Int32Array.from(this.integers) }),
      matrix: { format: "csc", ...size, ...matrix, indices: matrix.indexes },
    });
    this.isPassed = true;
  }

  private send(): void {
    const { costs, lower, upper, rowLower, rowUpper } = this.program;
    if (!this.isPassed) return this.pass();
    if (costs.length > 0) {
      const columns = { kind: "range", from: 0, to: costs.length - 1 } as const;
      this.model.changeColsCost(columns, costs);
      this.model.changeColsBounds(columns, lower, upper);
    }
    if (rowLower.length > 0) {
      const rows = { kind: "range", from: 0, to: rowLower.length - 1 } as const;
      this.model.changeRowsBounds(rows, rowLower, rowUpper);
    }
  }

  private run(): LpResult {
    const codes = this.highs.constants.modelStatus;
    this.model.raw.run();
    const code = this.model.getModelStatus();
    if (code === codes.infeasible) return { status: "infeasible" };
    if (code === codes.unbounded) return { status: "unbounded" };
    if (code === codes.unboundedOrInfeasible) return this.unboundedOrInfeasible();
    if (code === codes.empty) {
      const { rowLower, rowUpper } = this.program;
      if (rowLower.some((lower, row) => lower > 0 || rowUpper[row] < 0)) {
        return { status: "infeasible" };
      }
      const duals = new Float64Array(rowLower.length);
      return { status: "optimal", objective: 0, values: new Float64Array(0), duals };
    }
    if (code !== codes.optimal) {
      const name = Object.entries(codes).find(([, value]) => value === code)?.[0];
      return { status: "failed", reason: `HiGHS ended with the status "${name ?? code}"` };
    }
    const { colValue: values, rowDual } = this.model.getSolution();
    const duals = this.integers?.includes(1) ? null : rowDual;
    return { status: "optimal", objective: this.model.getObjectiveValue(), values, duals };
  }

  /** HiGHS leaves this open for integer programmes. Without costs, none is unbounded. */
  private unboundedOrInfeasible(): LpResult {
    const { costs } = this.program;
    if (costs.every((cost) => cost === 0)) return { status: "infeasible" };
    const free = {
      ...this.program,
      costs: new Float64Array(costs.length),
      integers: this.integers,
    };
    const result = solveOnce(new HighsProblem(this.highs, free));
    return result.status === "optimal" ? { status: "unbounded" } : result;
  }
}

export interface HighsSolver extends Solver {
  load(program: LinearProgram): HighsProblem;
}

let runtime: Promise<Highs> | undefined;

async function instantiate({ wasmUrl, wasmBinary }: WasmSource): Promise<Highs> {
  try {
    const { default: load } = await import("highs");
    return await load({
      ...(wasmBinary && { wasmBinary }),
      ...(wasmUrl !== undefined && { locateFile: () => wasmUrl }),
    });
  } catch (error) {
    runtime = undefined;
    throw error;
  }
}

/** All problems of a thread share one WebAssembly instance. */
export async function loadHighs(source: WasmSource): Promise<HighsSolver> {
  const highs = await (runtime ??= instantiate(source));
  return {
    name: "highs-only",
    solve: (program) => solveOnce(new HighsProblem(highs, program)),
    load: (program) => new HighsProblem(highs, program),
  };
}
