import { memoryEmitter, simulate } from "@wc/engine";
import { dynamicFba } from "@wc/fba/dynamic-fba";
import { expect, it } from "vitest";
import { twoPaths } from "./support.js";

/** The cells make 1 g from 1 mmol, so biomass + food stays constant. */
async function culture(substrate, hours, timeStep, model = twoPaths()) {
  const process = await dynamicFba(model, {
    substrates: { food: { exchange: "EX_a", ...substrate } },
    timeStep,
  });
  const emitter = memoryEmitter();
  simulate({ processes: { process }, state: { biomass: 0.1, medium: { food: 5 } }, emitter }).run(
    3600 * hours,
  );
  const [biomass, food, starving] = ["biomass", "medium/food", "starving"].map(
    (path) => emitter.series(path).values,
  );
  biomass.forEach((mass, k) => expect(mass + food[k]).toBeCloseTo(5.1, 10));
  expect(Math.min(...food)).toBeGreaterThanOrEqual(0);
  return { biomass, food, starving };
}

it("grows exactly exponentially, even in long steps, until the food is gone", async () => {
  const { biomass, food } = await culture({ maxUptake: 1 }, 10, 3600);
  expect(biomass[3]).toBeCloseTo(0.1 * Math.exp(3), 10);
  expect(food.at(-1)).toBeLessThan(1e-6);
});

it("follows the integrated Monod equation", async () => {
  const { biomass, food } = await culture({ maxUptake: 1, halfSaturation: 2 }, 5, 10);
  const share = 2 / 5.1;
  const hours = (1 + share) * Math.log(biomass.at(-1)! / 0.1) - share * Math.log(food.at(-1)! / 5);
  expect(hours).toBeCloseTo(5, 2);
});

it("stops, and says so, when a demand cannot be met", async () => {
  const model = twoPaths();
  model.setBounds("growth", 0.5);
  const { food, starving } = await culture({ maxUptake: 1, halfSaturation: 2 }, 10, 60, model);
  expect([starving[1], starving.at(-1)]).toEqual([0, 1]);
  expect(food.at(-1)).toBeCloseTo(2, 1);
});

it("refuses a substrate that is no exchange", async () => {
  const substrates = { food: { exchange: "uptake" } };
  await expect(dynamicFba(twoPaths(), { substrates })).rejects.toThrow("is not an exchange");
});
