import { dot, mean, solveLinear } from "./vectors.js";

export type Point = readonly [x: number, y: number];

export type Curve = (x: number) => number;

/** The least-squares straight line. */
export function regressionLine(points: Point[]): Curve {
  const [meanX, meanY] = [mean(points.map(([x]) => x)), mean(points.map(([, y]) => y))];
  const dx = points.map(([x]) => x - meanX);
  const dy = points.map(([, y]) => y - meanY);
  const slope = dot(dx, dy) / dot(dx, dx);
  return (x) => meanY + slope * (x - meanX);
}

/** Straight lines between the points, and level beyond them. */
export function polyline(points: Point[]): Curve {
  const sorted = points.toSorted((a, b) => a[0] - b[0]);
  return (x) => {
    const next = sorted.findIndex(([knot]) => knot >= x);
    if (next <= 0) return sorted[next === 0 ? 0 : sorted.length - 1][1];
    const [[x0, y0], [x1, y1]] = [sorted[next - 1], sorted[next]];
    return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  };
}

/**
 * The cubic spline through four or more points, continued beyond them by its end pieces. A natural
 * spline has no curvature at its ends; a not-a-knot one is a single cubic over its first two
 * intervals, and over its last two.
 */
export function cubicSpline(points: Point[], ends: "natural" | "not-a-knot"): Curve {
  const sorted = points.toSorted((a, b) => a[0] - b[0]);
  const [xs, ys] = [sorted.map(([x]) => x), sorted.map(([, y]) => y)];
  const n = xs.length;
  const widths = xs.slice(1).map((x, i) => x - xs[i]);
  const slopes = widths.map((width, i) => (ys[i + 1] - ys[i]) / width);

  const equation = (first: number, coefficients: number[], value = 0): number[] => {
    const row = new Array<number>(n + 1).fill(0);
    row.splice(first, coefficients.length, ...coefficients);
    row[n] = value;
    return row;
  };
  const smoothAt = (i: number): number[] =>
    equation(i - 1, [widths[i], -(widths[i - 1] + widths[i]), widths[i - 1]]);
  const rows =
    ends === "natural" ? [equation(0, [1]), equation(n - 1, [1])] : [smoothAt(1), smoothAt(n - 2)];
  for (let i = 1; i < n - 1; i++) {
    const [before, after] = [widths[i - 1], widths[i]];
    const bend = 6 * (slopes[i] - slopes[i - 1]);
    rows.push(equation(i - 1, [before, 2 * (before + after), after], bend));
  }
  const curvatures = solveLinear(rows);

  return (x) => {
    let i = 0;
    while (i < n - 2 && x > xs[i + 1]) i++;
    const [t, h, left, right] = [x - xs[i], widths[i], curvatures[i], curvatures[i + 1]];
    const gradient = slopes[i] - (h * (2 * left + right)) / 6;
    return ys[i] + t * (gradient + t * (left / 2 + (t * (right - left)) / (6 * h)));
  };
}

/** The two coefficients with which `a` and `b` add up nearest to `y`, and the squared error left. */
export function fitTwoTerms(a: number[], b: number[], y: number[]): [number, number, number] {
  const [p, q] = solveLinear([
    [dot(a, a), dot(a, b), dot(a, y)],
    [dot(a, b), dot(b, b), dot(b, y)],
  ]);
  const errors = y.map((value, i) => p * a[i] + q * b[i] - value);
  return [p, q, dot(errors, errors)];
}

/** Where a curve with one dip between `low` and `high` is lowest, by golden-section search. */
export function lowestPoint(curve: Curve, low: number, high: number): number {
  const golden = (Math.sqrt(5) - 1) / 2;
  for (let round = 0; round < 50; round++) {
    const [left, right] = [high - golden * (high - low), low + golden * (high - low)];
    if (curve(left) < curve(right)) high = right;
    else low = left;
  }
  return (low + high) / 2;
}
