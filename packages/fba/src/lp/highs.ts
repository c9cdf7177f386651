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
  mip_rel_gap: 1e-9,
  // The default, 1e-9, would drop trace cofactors from merged biomass reactions.
  small_matrix_value: 1e-12,
};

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

  constructor(
    private readonly highs: Highs,
    program: MixedIntegerProgram,
  ) {
    super("highs-only", program);
    const { matrix, costs, lower, upper, rowLower, rowUpper } = program;
    const size = { numRows: matrix.rows, numCols: columnCount(matrix) };
    this.model = highs.createModel();
    this.model.options.set(OPTIONS);
    this.model.passModel({
      ...size,
      colCost: costs,
      colLower: lower,
      colUpper: upper,
      rowLower,
      rowUpper,
      ...(program.integers && { integrality: Int32Array.from(program.integers) }),
      matrix: { format: "csc", ...size, ...matrix, indices: matrix.indexes },
    });
  }

  solve(): LpResult {
    if (hasCrossedBounds(this.program)) return { status: "infeasible" };
    this.send();
    let result = this.run();
    for (const options of RETRIES) {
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

  private send(): void {
    const { costs, lower, upper, rowLower, rowUpper } = this.program;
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
    const { colValue: values, rowDual: duals } = this.model.getSolution();
    return { status: "optimal", objective: this.model.getObjectiveValue(), values, duals };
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
