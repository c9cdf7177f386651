import * as bio from "@wc/alienbio";
import { BioSystem, Chemistry, Reaction, State } from "@wc/alienbio";
import { expect, test } from "vitest";

/** -> glucose -> pyruvate ->, which settles at glucose 10 and pyruvate 5. */
function pipeline(...more: Reaction[]) {
  const chemistry = new Chemistry({
    molecules: ["glucose", "pyruvate", "waste"],
    reactions: [
      new Reaction("feed", { products: ["glucose"], rate: 1 }),
      new Reaction("glycolysis", {
        reactants: ["glucose"],
        products: ["pyruvate"],
        rate: "0.1 * glucose",
      }),
      new Reaction("drain", { reactants: ["pyruvate"], rate: "0.2 * pyruvate" }),
      ...more,
    ],
  });
  return new BioSystem(new State(chemistry));
}
const settled = () => ((system) => (system.step(500), system))(pipeline());
const leak = new Reaction("leak", { products: ["waste"], rate: 0.5 });

test("variance is the population variance of the window", () => {
  expect(bio.computeVariance(pipeline(leak).run(20), 5).waste).toBeCloseTo(0.25 * 2, 12);
  expect(() => bio.checkStability(pipeline().run(3))).toThrow(/window of 100/);
});

test("equilibrium is found at the closed-form steady state, or not at all", () => {
  const system = pipeline();
  expect(bio.runToEquilibrium(system).stability).toMatchObject({ stable: true, stepsRun: 200 });
  const targets = [
    { molecule: "glucose", target: 10 },
    { molecule: "pyruvate", target: 6 },
  ];
  expect(bio.checkHomeostasis(system.state, targets)).toEqual({ glucose: true, pyruvate: false });
  expect(bio.runToEquilibrium(pipeline(leak), { maxSteps: 250 }).stability).toMatchObject({
    stable: false,
    stepsRun: 250,
    unstable: ["waste"],
  });
});

test("only the reaction that causes instability is blamed", () => {
  expect(bio.findUnstableRates(pipeline())).toEqual({});
  expect(bio.findUnstableRates(pipeline(leak))).toEqual({ leak: 0.5 });
  const growth = new Reaction("growth", { products: ["waste"], rate: "1 + 2 * waste" });
  expect(bio.findUnstableRates(pipeline(growth))).toEqual({ growth: 1 });
});

test("quiescence comes a span after the change falls to delta", () => {
  // Glucose changes by 0.9^(n - 1) in step n, which is at most 0.01 from step 45.
  expect(
    bio.runUntilQuiet(pipeline(), {
      measure: "concentration",
      params: { molecule: "glucose" },
      span: 10,
    }),
  ).toBe(54);
  expect(() => bio.runUntilQuiet(pipeline(leak), { timeout: 200 })).toThrow(bio.QuiescenceTimeout);
});

test("a disease shows as symptoms outside the baseline", () => {
  const system = pipeline();
  const baseline = bio.measureBaseline(system);
  expect(baseline.ranges.waste).toEqual({ low: 0, high: 0.1 });
  expect(bio.isHealthy(system.state, baseline)).toBe(true);
  const ill = bio.applyPerturbation(system.copy(), bio.perturbation("drain", 0.5)).step(500);
  expect(bio.detectSymptoms(ill, baseline)).toMatchObject([
    { molecule: "pyruvate", deviation: expect.closeTo(4, 9) },
  ]);
  expect(bio.isHealthy(system.step(100), baseline)).toBe(true);
  const removals = bio.generatePerturbations(system, { kinds: ["reaction_removal"] });
  expect(removals.map(({ name }) => name)).toEqual([
    "feed_removed",
    "glycolysis_removed",
    "drain_removed",
  ]);
});

test("spike, removal and intervention follow their closed forms", () => {
  // 5 × 0.8^n is within 10% of 5 from n = 11.
  expect(bio.injectSpike(settled(), "pyruvate", 5)).toMatchObject({
    recovered: true,
    recoveryStep: 11,
    maxDeviation: expect.closeTo(5, 9),
  });
  expect(bio.injectSpike(settled(), "waste", 5).recovered).toBe(false);
  expect(bio.removeReactionDrift(settled(), "drain", { steps: 7 })).toMatchObject({
    drifted: true,
    maxDrift: expect.closeTo(7, 9),
  });
  expect(
    bio.measureInterventionResponse(settled(), { glucose: 20 }, { steps: 3 }).glucose,
  ).toBeCloseTo(7.29, 9);
});

test("an organism has each reaction in one or two organs, and conserves its atoms", () => {
  for (let seed = 0; seed < 20; seed++) {
    const chemistry = bio.generateChemistry({ seed });
    const organism = bio.generateOrganism(chemistry, { organs: 4, seed });
    for (const name of chemistry.reactions.keys()) {
      expect(organism.organs.filter(({ reactions }) => reactions.includes(name)).length).toBeOneOf([
        1, 2,
      ]);
    }
    expect(organism.links).toHaveLength(6);
    expect(organism.state.toData()).toEqual(
      bio.generateOrganism(chemistry, { organs: 4, seed }).state.toData(),
    );
    const { Xn } = organism.state.atomTotals();
    expect(organism.step(200).atomTotals().Xn).toBeCloseTo(Xn, 9);
  }
});

test("descriptions and skinned tasks hold no Earth term", () => {
  const system = settled();
  const names = bio.generateNameMap(system, { seed: 1 });
  expect(new Set(Object.values(names)).size).toBe(6);
  const texts = ([1, 2, 3] as const).map((detail) =>
    bio.generateDescription(system, { detail, names }),
  );
  const task = new bio.PredictTask("glucose", 5);
  expect(bio.findEarthTerms(task.description)).toEqual(["glucose"]);
  expect(bio.findEarthTerms([...texts, bio.skinDescription(task, names)].join("\n"))).toEqual([]);
  expect(texts[2]).toContain(`turns ${names.glucose} into ${names.pyruvate}`);
  expect(bio.findEarthTerms("For example, Enzymes and atp_synthase")).toEqual(["atp", "enzyme"]);
  expect(bio.skinDescription("A AB B", { A: "B", B: "A" })).toBe("B AB A");
});
