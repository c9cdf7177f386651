import { IntegrationError, OdeSolver } from "@wc/engine";
import { describe, expect, it } from "vitest";

function solve(options, start, end) {
  const solver = new OdeSolver({ size: start.length, ...options });
  const y = Float64Array.from(start);
  solver.advance(y, 0, end);
  return { y, steps: solver.steps };
}

describe.each([
  ["explicit", 5],
  ["stiff", 4],
])("the %s method", (method, order) => {
  // y' = y² cos t has the solution 1/(2 − sin t): nonlinear, and dependent on time.
  const derivative = (t, y, out) => (out[0] = y[0] ** 2 * Math.cos(t));

  it.each([1e-4, 1e-7, 1e-10])("keeps close to a tolerance of %s", (rtol) => {
    const { y } = solve({ method, derivative, rtol, atol: rtol / 100 }, [0.5], 10);
    expect(Math.abs(y[0] * (2 - Math.sin(10)) - 1)).toBeLessThan(30 * rtol);
  });

  it(`takes steps as a method of order ${order} should`, () => {
    const [few, many] = [1e-6, 1e-10].map(
      (rtol) => solve({ method, derivative, rtol, atol: 1e-14 }, [0.5], 30).steps,
    );
    expect(many / few).toBeLessThan(1.3 * 1e4 ** (1 / order));
  });

  it("names the time and the variable of a blow-up", () => {
    const exploding = (t, y, out) => (out[1] = y[1] ** 2);
    let error;
    try {
      solve({ method, derivative: exploding }, [1, 1], 2);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(IntegrationError);
    expect(error.index).toBe(1);
    expect(error.time).toBeCloseTo(1, 4);
  });

  it("refuses a derivative that is not a number", () => {
    expect(() => solve({ method, derivative: (t, y, out) => (out[0] = NaN) }, [1], 1)).toThrow(
      "is not a number",
    );
  });
});

describe("stiff systems", () => {
  function robertson(t, [a, b, c], out) {
    out[0] = -0.04 * a + 1e4 * b * c;
    out[2] = 3e7 * b * b;
    out[1] = -out[0] - out[2];
  }

  it("solves Robertson's problem to the published values, conserving mass", () => {
    const { y, steps } = solve(
      { method: "stiff", derivative: robertson, rtol: 1e-8, atol: 1e-14 },
      [1, 0, 0],
      40,
    );
    [0.7158270687, 9.185534764e-6, 0.2841637457].forEach((value, i) =>
      expect(y[i] / value).toBeCloseTo(1, 6),
    );
    expect(y[0] + y[1] + y[2]).toBeCloseTo(1, 9);
    expect(steps).toBeLessThan(1000);
  });

  it("points the explicit method to the stiff one", () => {
    expect(() => solve({ derivative: robertson, maxSteps: 2000 }, [1, 0, 0], 1e4)).toThrow(
      'may need method: "stiff"',
    );
  });

  it.each(["differences", "a Jacobian"])(
    "diffuses a wave round a ring of 3,000 cells, with %s",
    (kind) => {
      const size = 3000;
      const rate = 1e5;
      const near = (i) => [(i + size - 1) % size, i, (i + 1) % size];
      const wave = (i) => Math.sin((2 * Math.PI * i) / size);
      let evaluations = 0;
      const options = {
        method: "stiff",
        sparsity: Array.from({ length: size }, (_, i) => near(i)),
        derivative(t, y, out) {
          evaluations++;
          for (let i = 0; i < size; i++)
            out[i] = rate * (y[(i + size - 1) % size] - 2 * y[i] + y[(i + 1) % size]);
        },
        ...(kind === "a Jacobian" && {
          jacobian(t, y, add) {
            for (let i = 0; i < size; i++)
              for (const j of near(i)) add(i, j, i === j ? -2 * rate : rate);
          },
        }),
      };
      const { y } = solve(
        options,
        Array.from({ length: size }, (_, i) => 2 + wave(i)),
        2,
      );
      const decay = Math.exp(-2 * rate * 4 * Math.sin(Math.PI / size) ** 2);
      for (const i of [0, 400, 750, 2222]) expect(y[i]).toBeCloseTo(2 + decay * wave(i), 5);
      expect(evaluations).toBeLessThan(size);
    },
  );
});
