import { runCell } from "@wc/ecoli";
import type { LinearProgram, Problem } from "@wc/fba";
import { needsShared } from "@wc/testing";
import { expect, test, vi } from "vitest";
import { genomeScale } from "../cell/support.js";

/** Each checked step's cost above that of HiGHS's cold optimum, as a share of its own. */
const gaps = vi.hoisted((): number[] => []);

vi.mock("@wc/fba", async (original) => {
  const fba = await original<typeof import("@wc/fba")>();
  const solver = await fba.loadSolver();
  const load = (start: LinearProgram): Problem => {
    const problem = solver.load(start);
    const program = structuredClone(start);
    let steps = 0;
    return Object.assign(Object.create(problem), {
      setBounds(column, lower, upper) {
        [program.lower[column], program.upper[column]] = [lower, upper];
        problem.setBounds(column, lower, upper);
      },
      setRowBounds(row, lower, upper) {
        [program.rowLower[row], program.rowUpper[row]] = [lower, upper];
        problem.setRowBounds(row, lower, upper);
      },
      setCost(column, cost) {
        problem.setCost(column, (program.costs[column] = cost));
      },
      solve() {
        const warm = problem.solve();
        if (steps++ % 20 !== 0) return warm;
        const cold = solver.solve(program);
        if (warm.status !== "optimal" || cold.status !== "optimal") throw new Error("No optimum.");
        let [gap, size] = [0, 0];
        program.costs.forEach((cost, j) => {
          gap += cost * (warm.values[j] - cold.values[j]);
          size += Math.max(0, cost) * warm.values[j];
        });
        gaps.push(gap / size);
        return warm;
      },
    });
  };
  return { ...fba, loadSolver: async () => ({ ...solver, load }) };
});

test.runIf(needsShared("data/ecoli-kb"))(
  "along a cell's life, the warm pivots reach the optimum that HiGHS finds cold",
  async () => {
    await runCell(await genomeScale(), { maxDuration: 500 });
    expect(gaps).toHaveLength(25);
    expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-7);
  },
);
