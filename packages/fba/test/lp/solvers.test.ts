import { type LinearProgram, type LpResult, MatrixBuilder, loadSolver } from "@wc/fba";
import { describe, expect, it } from "vitest";
import { uniformStream } from "../../src/random.js";

const reference = await loadSolver("highs-only");
const whole = (random, count) => Math.floor(random() * count);

/** Small whole numbers and many zeros, so that most problems are degenerate. */
function randomBounds(random): [number, number] {
  const size = 1 + whole(random, 9);
  const kinds = [
    [0, size],
    [0, size],
    [-size, size],
    [-size, 0],
    [0, Infinity],
    [0, 0],
    [-1000, 1000],
  ];
  const rare = [
    [-Infinity, Infinity],
    [1, size + 1],
    [-Infinity, -1],
  ];
  return (random() < 0.06 ? rare[whole(random, 3)] : kinds[whole(random, 7)]) as [number, number];
}

function randomProgram(random, largest): LinearProgram {
  const rows = 1 + whole(random, largest);
  const columns = rows + 1 + whole(random, 2 * rows + 3);
  const builder = new MatrixBuilder(rows);
  for (let j = 0; j < columns; j++) {
    for (let k = whole(random, 5); k >= 0; k--)
      builder.add(whole(random, rows), whole(random, 7) - 3);
    builder.endColumn();
  }
  const bounds = Array.from({ length: columns }, () => randomBounds(random));
  const rowBounds = Array.from({ length: rows }, () =>
    random() < 0.7 ? [0, 0] : randomBounds(random),
  );
  return {
    matrix: builder.build(),
    costs: Float64Array.from(bounds, () => (random() < 0.5 ? 0 : whole(random, 9) - 4)),
    lower: Float64Array.from(bounds, ([lower]) => lower),
    upper: Float64Array.from(bounds, ([, upper]) => upper),
    rowLower: Float64Array.from(rowBounds, ([lower]) => lower),
    rowUpper: Float64Array.from(rowBounds, ([, upper]) => upper),
  };
}

/** Makes the same random change to a programme and to the problems loaded from it. */
function change(random, program, ...problems) {
  const column = whole(random, program.costs.length);
  const row = whole(random, program.matrix.rows);
  const [lower, upper] = randomBounds(random);
  const kind = whole(random, 5);
  if (kind < 2) [program.lower[column], program.upper[column]] = [lower, upper];
  else if (kind < 4) program.costs[column] = whole(random, 9) - 4;
  else [program.rowLower[row], program.rowUpper[row]] = [lower, upper];
  for (const problem of problems) {
    problem.setBounds(column, program.lower[column], program.upper[column]);
    problem.setCost(column, program.costs[column]);
    problem.setRowBounds(row, program.rowLower[row], program.rowUpper[row]);
  }
}

/** The largest breach of feasibility or, given duals, of the conditions for optimality. */
function worstBreach(program: LinearProgram, { values, duals }) {
  const { starts, indexes, values: entries, rows } = program.matrix;
  const activities = new Float64Array(rows);
  let worst = 0;
  const check = (value, lower, upper, price) => {
    worst = Math.max(worst, lower - value, value - upper);
    if (duals && value > lower + 1e-6) worst = Math.max(worst, price);
    if (duals && value < upper - 1e-6) worst = Math.max(worst, -price);
  };
  values.forEach((value, j) => {
    let reducedCost = program.costs[j];
    for (let k = starts[j]; k < starts[j + 1]; k++) {
      activities[indexes[k]] += entries[k] * value;
      reducedCost -= entries[k] * (duals?.[indexes[k]] ?? 0);
    }
    check(value, program.lower[j], program.upper[j], reducedCost);
  });
  activities.forEach((sum, i) => check(sum, program.rowLower[i], program.rowUpper[i], duals?.[i]));
  return worst;
}

function expectSameOutcome(program: LinearProgram, result: LpResult) {
  const expected = reference.solve(program);
  expect(result.status).toBe(expected.status);
  if (result.status !== "optimal" || expected.status !== "optimal") return;
  expect(result.objective).toBeCloseTo(expected.objective, 5);
  expect(worstBreach(program, result)).toBeLessThan(1e-6);
}

describe("on seeded random problems", () => {
  it.each([
    ["simplex", 40],
    ["javascript-lp-solver", 8],
  ] as const)("%s agrees with HiGHS", async (name, size) => {
    const solver = await loadSolver(name);
    const seen = new Set();
    for (let seed = 0; seed < 300; seed++) {
      const program = randomProgram(uniformStream(seed), size);
      const result = solver.solve(program);
      expectSameOutcome(program, result);
      seen.add(result.status);
    }
    expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
  });

  it.each(["highs", "highs-only", "simplex"] as const)(
    "%s finds the same optimum after any history as HiGHS does cold",
    async (name) => {
      const solver = await loadSolver(name);
      for (let seed = 0; seed < 20; seed++) {
        const random = uniformStream(seed, 1);
        const program = randomProgram(random, 30);
        const problem = solver.load(program);
        for (let step = 0; step < 25; step++) {
          for (let k = 0; k < 4; k++) change(random, program, problem);
          expectSameOutcome(program, problem.solve());
        }
        problem.dispose();
      }
    },
  );

  it("a restored problem goes on bit for bit, and saving changes nothing", async () => {
    const solver = await loadSolver();
    const outcome = (result) => [result.status, result.values && Array.from(result.values)];
    for (let seed = 0; seed < 10; seed++) {
      const random = uniformStream(seed, 2);
      const program = randomProgram(random, 60);
      const [undisturbed, saved] = [solver.load(program), solver.load(program)];
      const pristine = structuredClone(program);
      let restored = solver.load(program);
      for (let step = 0; step < 100; step++) {
        for (let k = 0; k < 5; k++) change(random, program, undisturbed, saved, restored);
        if (step % 7 === 3) {
          restored = solver.load(pristine);
          restored.restore(structuredClone(saved.save()));
        }
        const expected = outcome(undisturbed.solve());
        expect(outcome(saved.solve())).toEqual(expected);
        expect(outcome(restored.solve())).toEqual(expected);
      }
    }
  });
});

describe("hard cases", () => {
  const single = (coefficient, bounds): LinearProgram => ({
    matrix: {
      rows: 1,
      starts: Int32Array.of(0, 1),
      indexes: Int32Array.of(0),
      values: Float64Array.of(coefficient),
    },
    costs: Float64Array.of(-1),
    lower: Float64Array.of(0),
    upper: Float64Array.of(1),
    rowLower: Float64Array.of(bounds[0]),
    rowUpper: Float64Array.of(bounds[1]),
  });

  it("go to HiGHS when the pivots cannot tell, and later solves go on from there", async () => {
    const barelyInfeasible = single(1, [1 + 1e-6, 2]);
    expect((await loadSolver("simplex")).solve(barelyInfeasible).status).toBe("failed");
    const problem = (await loadSolver()).load(barelyInfeasible);
    expect(problem.solve().status).toBe("infeasible");
    problem.setRowBounds(0, 0, 0.5);
    expect(problem.solve()).toMatchObject({ status: "optimal", objective: -0.5 });
  });

  it.each(["highs", "highs-only", "simplex", "javascript-lp-solver"] as const)(
    "%s calls crossed bounds infeasible, and recovers",
    async (name) => {
      const problem = (await loadSolver(name)).load(single(2, [0, 1]));
      problem.setBounds(0, 3, 2);
      expect(problem.solve().status).toBe("infeasible");
      problem.setBounds(0, 0, 2);
      expect(problem.solve()).toMatchObject({ status: "optimal", objective: -0.5 });
      problem.dispose();
    },
  );

  it("refuses a saved problem from another solver or of another size", async () => {
    const solver = await loadSolver();
    const problem = solver.load(single(1, [0, 1]));
    const other = randomProgram(uniformStream(1), 5);
    expect(() => problem.restore(reference.load(other).save())).toThrow(/saved by the solver/);
    expect(() => problem.restore(solver.load(other).save())).toThrow(/wrong size/);
  });

  it("suggests the nearest solver's name", async () => {
    await expect(loadSolver("hihgs" as never)).rejects.toThrow('Did you mean "highs"?');
  });
});
