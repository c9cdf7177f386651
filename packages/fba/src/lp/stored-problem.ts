import { InputError } from "@wc/units";
import type { LinearProgram, LpResult, Problem, SavedProblem } from "./problem.js";

type Arrays = SavedProblem["arrays"];

export function copyArrays(arrays: Arrays): Arrays {
  return Object.fromEntries(Object.entries(arrays).map(([name, array]) => [name, array.slice()]));
}

/** Fills `arrays` from a saved problem, after checking that it belongs to them. */
export function restoreArrays(solver: string, arrays: Arrays, saved: SavedProblem): void {
  if (saved.version !== 1 || saved.solver !== solver) {
    throw new InputError(
      `This problem was saved by the solver "${saved.solver}" in format ${String(saved.version)}, ` +
        `and "${solver}" reads its own format 1. Restore it with the solver that saved it.`,
    );
  }
  for (const name in arrays) {
    if (saved.arrays[name]?.length !== arrays[name].length) {
      throw new InputError(
        `The saved problem's "${name}" has the wrong size. Restore it into the network that it was saved from.`,
      );
    }
  }
  for (const name in arrays) arrays[name].set(saved.arrays[name]);
}

export function solveOnce(problem: Problem): LpResult {
  try {
    return problem.solve();
  } finally {
    problem.dispose();
  }
}

/** Whether some column or row has its lower bound above its upper one. */
export function hasCrossedBounds({ lower, upper, rowLower, rowUpper }: LinearProgram): boolean {
  return lower.some((bound, j) => bound > upper[j]) || rowLower.some((b, i) => b > rowUpper[i]);
}

/** The part of a backend that only remembers bounds and costs. */
export abstract class StoredProblem implements Problem {
  protected readonly program: LinearProgram;
  private readonly arrays: Arrays;

  constructor(
    private readonly solver: string,
    { matrix, costs, lower, upper, rowLower, rowUpper }: LinearProgram,
  ) {
    this.arrays = copyArrays({ costs, lower, upper, rowLower, rowUpper });
    this.program = { matrix, ...this.arrays } as LinearProgram;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.program.lower[column] = lower;
    this.program.upper[column] = upper;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.program.rowLower[row] = lower;
    this.program.rowUpper[row] = upper;
  }

  setCost(column: number, cost: number): void {
    this.program.costs[column] = cost;
  }

  save(): SavedProblem {
    return { version: 1, solver: this.solver, arrays: copyArrays(this.arrays) };
  }

  restore(saved: SavedProblem): void {
    restoreArrays(this.solver, this.arrays, saved);
  }

  abstract solve(): LpResult;
  abstract dispose(): void;
}
