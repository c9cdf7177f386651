import { Random } from "@wc/engine";
import { describe, expect, it } from "vitest";
import { cubicSpline, polyline, regressionLine } from "../../src/numerics/curves.js";
import { findBlocks, nnls } from "../../src/numerics/nnls.js";
import { type Entry, multiply, sparseLists } from "../../src/numerics/vectors.js";

describe("curves", () => {
  const through = (f: (x: number) => number, xs: number[]) => xs.map((x) => [x, f(x)] as const);

  it("a not-a-knot spline is any cubic that it is given, even beyond its points", () => {
    const cubic = (x: number) => 2 - x + 0.3 * x ** 2 - 0.01 * x ** 3;
    const spline = cubicSpline(through(cubic, [100, 60, 40, 30, 24]), "not-a-knot");
    for (const x of [10, 27, 44, 82, 136]) expect(spline(x)).toBeCloseTo(cubic(x), 6);
  });

  it("a natural spline passes through its points, with no curvature at its ends", () => {
    const points = through(Math.sqrt, [1, 2, 5, 6, 9]);
    const spline = cubicSpline(points, "natural");
    for (const [x, y] of points) expect(spline(x)).toBeCloseTo(y, 12);
    for (const x of [1, 9])
      expect(spline(x - 0.1) + spline(x + 0.1)).toBeCloseTo(2 * spline(x), 12);
  });

  it("a regression line is the least-squares one", () => {
    const line = regressionLine(through((x) => x * x, [0, 1, 2]));
    expect([line(0), line(1)]).toEqual([expect.closeTo(-1 / 3), expect.closeTo(5 / 3)]);
  });

  it("a polyline is level beyond its ends", () => {
    expect([0, 1.5, 9].map(polyline(through((x) => 2 * x, [2, 1])))).toEqual([2, 3, 4]);
  });
});

describe("non-negative least squares", () => {
  it("meets the conditions for an optimum on random operons, dependent units included", () => {
    const random = new Random(1);
    for (let trial = 0; trial < 500; trial++) {
      const genes = 1 + random.integer(12);
      const units = Array.from({ length: 1 + random.integer(10) }, () => {
        const first = random.integer(genes);
        const length = 1 + random.integer(genes - first);
        return Array.from({ length }, (_, i): Entry => [first + i, 1]);
      });
      const matrix = sparseLists(units);
      const scale = 10 ** -random.integer(10);
      const b = Float64Array.from({ length: genes }, () => scale * random.normal(1, 1));
      const x = nnls(findBlocks(matrix), b, units.length);
      const fitted = multiply(matrix, x, genes);
      units.forEach((unit, j) => {
        const gradient = unit.reduce((sum, [i]) => sum + b[i] - fitted[i], 0) / scale;
        expect(x[j]).toBeGreaterThanOrEqual(0);
        expect(x[j] > 0 ? Math.abs(gradient) : gradient).toBeLessThan(1e-8);
      });
    }
  });

  it("gives a tie to the first unit, whatever the rounding", () => {
    const blocks = findBlocks(sparseLists([[[0, 1]], [[0, 1 + 1e-15]]]));
    expect([...nnls(blocks, Float64Array.of(3), 2)]).toEqual([3, 0]);
  });
});
