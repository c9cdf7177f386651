import { loadHighs } from "./highs.js";
import type { Solver } from "./problem.js";

export async function loadSolver(): Promise<Solver> {
  return loadHighs({});
}
