import { Random } from "@wc/engine";
import { expect, test } from "vitest";
import { Loading } from "../../src/mechanisms/loading.js";
import { poissonEvents } from "../../src/numerics/poisson-clock.js";

function loadingOf(durations, target, copies) {
  const loading = new Loading(Float64Array.from(durations));
  loading.target.set(target);
  loading.copies.set(copies);
  return loading;
}

test("the share of machines at work settles at the active fraction", () => {
  const durations = [20, 60];
  const loading = loadingOf(durations, [0.7, 0.3], [1000, 1000]);
  const random = new Random(1);
  const returning = new Float64Array(3100);
  let free = 10_000;
  let atWork = 0;
  for (let step = 0; step < 3000; step++) {
    free += returning[step];
    if (step >= 1000) atWork += (10_000 - free) / 2000;
    free -= loading.load(
      { free, activeFraction: 0.2, stepsPerDuration: 1, startsPerCopy: 1 },
      random,
    );
    durations.forEach((steps, i) => (returning[step + steps + 1] += loading.started[i]));
  }
  expect(atWork / 10_000).toBeCloseTo(0.2, 2);
});

test("crowding caps a template, and the surplus may crowd the next", () => {
  const loading = loadingOf([1, 1, 1, 1], [0.6, 0.25, 0.1, 0.05], [1, 1, 1, 1]);
  const machines = { free: 100, activeFraction: 1, stepsPerDuration: 1, startsPerCopy: 35 };
  expect(loading.load(machines, new Random(1))).toBe(100);
  [0.35, 0.35, 0.2, 0.1].forEach((share, i) => expect(loading.actual[i]).toBeCloseTo(share, 12));
  expect([...loading.overcrowded]).toEqual([1, 1, 0, 0]);
});

test("no more machines start than the templates have room for", () => {
  const loading = loadingOf([1, 1], [0.9, 0.1], [2, 1]);
  const machines = { free: 100, activeFraction: 1, stepsPerDuration: 1, startsPerCopy: 2 };
  expect(loading.load(machines, new Random(1))).toBe(6);
  expect(loading.actual[0]).toBeCloseTo(2 / 3, 12);
});

test("nothing starts without a template", () => {
  const machines = { free: 100, activeFraction: 0.8, stepsPerDuration: 1, startsPerCopy: 2 };
  expect(loadingOf([1], [0], [0]).load(machines, new Random(1))).toBe(0);
});

test("the Poisson clock gives each entry its own mean and variance", () => {
  const random = new Random(2);
  const expected = [0.01, 3, 0, 0.5];
  const draws = Array.from({ length: 40_000 }, () => {
    const rates = Float64Array.from([...expected, 50], (mean) => mean / 2);
    const { places, counts } = poissonEvents(rates, 4, 2, random);
    return expected.map((_, place) => counts[places.indexOf(place)] ?? 0);
  });
  expected.forEach((mean, i) => {
    const found = draws.reduce((sum, draw) => sum + draw[i], 0) / draws.length;
    const variance = draws.reduce((sum, draw) => sum + (draw[i] - mean) ** 2, 0) / draws.length;
    expect(Math.abs(found - mean)).toBeLessThanOrEqual(4 * Math.sqrt(mean / draws.length));
    const error = Math.sqrt((mean + 2 * mean ** 2) / draws.length);
    expect(Math.abs(variance - mean)).toBeLessThanOrEqual(4 * error);
  });
});
