import { Random } from "@wc/engine";
import { describe, expect, it } from "vitest";

const DRAWS = 100_000;

/**
 * How many standard deviations the chi-squared statistic lies above its mean. The probabilities come
 * from the ratio of neighbours, `ratio(k)` = P(k + 1)/P(k), so they share nothing with the samplers.
 */
function misfit(draw, mean, sd, ratio) {
  const low = Math.max(0, Math.floor(mean - 8 * sd - 12));
  const weights = [1];
  for (let k = low; k < mean + 8 * sd + 12; k++)
    weights.push(weights.at(-1) * Math.max(0, ratio(k)));
  const total = weights.reduce((a, b) => a + b);
  const seen = new Float64Array(weights.length);
  for (let i = 0; i < DRAWS; i++) seen[draw() - low]++;
  let [statistic, bins, expected, observed] = [0, 0, 0, 0];
  weights.forEach((weight, k) => {
    expected += (DRAWS * weight) / total;
    observed += seen[k];
    if (expected < 300) return;
    statistic += (observed - expected) ** 2 / expected;
    [bins, expected, observed] = [bins + 1, 0, 0];
  });
  return (statistic - bins) / Math.sqrt(2 * bins);
}

describe("Random", () => {
  it.each([
    [5, 0.3],
    [19, 0.5],
    [20, 0.5],
    [100, 0.93],
    [1000, 0.02],
    [1e10, 3e-10],
    [1e10, 2e-9],
    [2.6e10, 0.5],
  ])("draws binomial(%s, %s) exactly", (n, p) => {
    const random = new Random([n, p]);
    expect(
      misfit(
        () => random.binomial(n, p),
        n * p,
        Math.sqrt(n * p * (1 - p)),
        (k) => ((n - k) * p) / ((k + 1) * (1 - p)),
      ),
    ).toBeLessThan(4);
  });

  it.each([0.2, 9.9, 10, 47.5, 1e4, 1e10])("draws poisson(%s) exactly", (mean) => {
    const random = new Random(mean);
    expect(
      misfit(
        () => random.poisson(mean),
        mean,
        Math.sqrt(mean),
        (k) => mean / (k + 1),
      ),
    ).toBeLessThan(4);
  });

  it.each([3, 40, 1e10])("shares %s events out multinomially", (n) => {
    const random = new Random(n);
    const weights = [0, 3, 0, 5, 2, 0];
    const out = new Float64Array(6);
    const draw = () => {
      random.multinomial(n, weights, out);
      return out[1] + out[3] + out[4] === n && out[0] + out[2] + out[5] === 0 ? out[1] : NaN;
    };
    expect(
      misfit(draw, 0.3 * n, Math.sqrt(0.21 * n), (k) => ((n - k) * 3) / ((k + 1) * 7)),
    ).toBeLessThan(4);
  });

  it("draws integers, permutations, normals, waiting times and roundings with the right law", () => {
    const random = new Random(1);
    const flat = (n) => (k) => Number(k + 1 < n);
    expect(misfit(() => random.integer(7), 3, 1, flat(7))).toBeLessThan(4);
    expect(misfit(() => Math.floor(random.integer(1e12) / 1e11), 5, 1, flat(10))).toBeLessThan(4);
    const orders = ["012", "021", "102", "120", "201", "210"];
    expect(
      misfit(() => orders.indexOf(random.shuffle([0, 1, 2]).join("")), 3, 1, flat(6)),
    ).toBeLessThan(4);
    expect(
      misfit(
        () => Math.floor(4 * random.exponential()),
        4,
        4,
        () => Math.exp(-1 / 4),
      ),
    ).toBeLessThan(4);
    expect(
      misfit(
        () => Math.round(random.normal(500, 40)),
        500,
        40,
        (k) => Math.exp(-(k - 499.5) / 1600),
      ),
    ).toBeLessThan(4);
    expect(
      misfit(
        () => random.round(-0.8) + 1,
        0,
        1,
        (k) => (k === 0 ? 0.25 : 0),
      ),
    ).toBeLessThan(4);
  });

  it("starts neighbouring seeds at unrelated places", () => {
    let seed = 0;
    const agreement = () => {
      const [a, b] = [new Random([1, `${seed}`]), new Random([1, `${++seed}`])];
      return Number(a.uniform() < 0.5 === b.uniform() < 0.5) + 2 * Number(a.uniform() < 0.5);
    };
    expect(misfit(agreement, 2, 1, (k) => Number(k < 3))).toBeLessThan(4);
    const seeds = [0, "0", "00", ["0", "0"], [0, 0], "", [], ["ab", "c"], ["a", "bc"], 0.5, "\0"];
    expect(new Set(seeds.map((one) => new Random(one).uniform())).size).toBe(seeds.length);
  });

  it("forks by name whatever has been drawn, and continues from a saved state", () => {
    const random = new Random(1);
    random.uniform();
    expect(random.fork("a").uniform()).toBe(new Random([1, "a"]).uniform());
    expect(new Random(2).restore(random.save()).uniform()).toBe(random.uniform());
  });

  it("is xoshiro128**", () => {
    // The first two outputs from the state 1, 2, 3, 4 are 11520 and 0; the next two 5927040 and 70819200.
    const random = new Random(0).restore([0, 0, 0, 0, 1, 2, 3, 4]);
    expect([random.uniform(), random.uniform()]).toEqual([
      (11520 >>> 5) * 2 ** -27,
      ((5927040 >>> 5) * 2 ** 26 + (70819200 >>> 6)) * 2 ** -53,
    ]);
  });

  it.each([
    (r) => r.binomial(1.5, 0.5),
    (r) => r.binomial(3, NaN),
    (r) => r.poisson(-1),
    (r) => r.integer(0),
    (r) => r.multinomial(1, [0, 0]),
    (r) => r.multinomial(1, [1, NaN]),
  ])("refuses impossible arguments (%#)", (draw) => {
    expect(() => draw(new Random(0))).toThrow(RangeError);
  });
});
