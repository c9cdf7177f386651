import * as bio from "@wc/alienbio";
import { beforeAll, describe, expect, test } from "vitest";

const SEEDS = [...Array(200).keys()];
const systemOf = (seed: number) => bio.BioSystem.random(bio.generateChemistry({ seed }), { seed });

describe.each([
  ["one compartment", systemOf],
  [
    "organisms",
    (seed: number) =>
      bio.generateOrganism(bio.generateChemistry({ seed }), { seed, transportRate: 0.1 }),
  ],
])("generated tasks on %s, over 200 seeds", (_, make) => {
  let results: Record<string, bio.TestResults>;
  beforeAll(async () => {
    const trials = SEEDS.flatMap((seed) => {
      const system = make(seed);
      const diseases = bio.generatePerturbations(system, { seed });
      return [
        { system, task: bio.generatePredictTask(system, { seed }) },
        { system, task: bio.generateCureTask(system, diseases, { seed }) },
        { system, task: bio.generateDiagnosisTask(system, diseases, { difficulty: 2, seed }) },
      ];
    });
    const suite = { name: "fairness", trials };
    results = {
      idle: await bio.runSuite(suite, bio.idleTaskAgent()),
      random: await bio.runSuite(suite, bio.randomTaskAgent(1)),
      oracle: await bio.runSuite(suite, { forTrial: bio.oracleTaskAgent }),
      doctor: await bio.runSuite(
        { ...suite, trials: trials.filter(({ task }) => task.name === "diagnose") },
        doctor,
      ),
      repeater: await bio.runSuite(
        { ...suite, trials: trials.filter(({ task }) => task.name === "predict") },
        (patient, brief) =>
          "molecule" in brief && patient.measure("concentration", { molecule: brief.molecule }),
      ),
    };
  });

  test.each(["predict", "diagnose", "cure"])("the oracle scores at least 0.95 on %s", (task) => {
    expect(results.oracle.only(task).meanScore).toBeGreaterThanOrEqual(0.95);
  });

  test("a diagnosis can be found from the brief and the interface alone", () => {
    expect(results.doctor.meanScore).toBe(1);
  });

  test("a random agent diagnoses at chance, and rarely cures or predicts", () => {
    const [low, high] = bio
      .compareAgentsByTask(results)
      .diagnose.ranking.find(({ agent }) => agent === "random")!.passInterval;
    expect(low).toBeLessThan(0.25);
    expect(high).toBeGreaterThan(0.25);
    expect(results.random.only("cure").passRate()).toBeLessThan(0.02);
    expect(results.random.only("predict").passRate(0.9)).toBeLessThan(0.15);
  });

  test("repeating the present value is a poor prediction", () => {
    expect(results.repeater.passRate(0.9)).toBeLessThan(0.15);
  });

  test("an idle agent never cures", () => {
    expect(results.idle.only("cure").passRate(0)).toBe(0);
  });
});

/** With every concentration at 1 a rate is its constant, which the background gives for health. */
const doctor: bio.TaskAgent = (patient, brief) => {
  for (const molecule of Object.keys(patient.measure("all_concentrations")))
    patient.act("set_concentration", { molecule, value: 1 });
  return (brief.kind === "diagnose" ? brief.candidates : []).findIndex(({ reaction, factor }) => {
    const [, healthy] = brief.background.match(`Process ${reaction} .* constant (\\S+)`)!;
    return Math.abs(patient.measure("rate", { reaction }) - factor * Number(healthy)) < 1e-12;
  });
};

test("generating a task leaves the system as it is, and one at rest makes no prediction", () => {
  const system = systemOf(1);
  const before = system.state.toData();
  bio.generateCureTask(system, bio.generatePerturbations(system));
  expect(system.state.toData()).toEqual(before);
  system.step(2000);
  expect(() => bio.generatePredictTask(system)).toThrow(/measuring would give the answer/);
});

test("a patient who is brought to a halt is not cured", async () => {
  const system = systemOf(1);
  const task = bio.generateCureTask(system, bio.generatePerturbations(system));
  const result = await bio.runTrial({ system, task }, (patient) => {
    for (const reaction of system.chemistry.reactions.keys())
      patient.act("adjust_rate", { reaction, factor: 0 });
    for (const [molecule, value] of Object.entries(task.baseline.steadyState))
      patient.act("set_concentration", { molecule, value });
  });
  expect(result).toMatchObject({ score: 1, solved: false });
});

test("a treatment under which the system runs away scores 0, and ends no suite", async () => {
  const system = systemOf(1);
  const task = bio.generateCureTask(system, bio.generatePerturbations(system));
  const [molecule] = system.chemistry.molecules.keys();
  const overdose: bio.TaskAgent = (patient) =>
    void patient.act("set_concentration", { molecule, value: 1e200 });
  expect(await bio.runTrial({ system, task }, overdose)).toMatchObject({ score: 0, solved: false });
});

test("under alien names an agent meets no real one, and can still solve each task", async () => {
  const system = bio.generateOrganism(bio.generateChemistry({ seed: 3 }), {
    seed: 3,
    transportRate: 0.1,
  });
  const names = bio.generateNameMap(system);
  const diseases = bio.generatePerturbations(system);
  const trials = [
    bio.generatePredictTask(system),
    bio.generateDiagnosisTask(system, diseases),
    bio.generateCureTask(system, diseases),
  ].map((task) => ({ system, task, names }));
  const seen: unknown[] = [];
  const spy: bio.TaskAgent = (patient, brief) => {
    seen.push(brief, patient.measure("all_concentrations"));
    expect(() => patient.measure("rate", { reaction: "r1" })).toThrow(/Unknown name: 'r1'/);
    try {
      patient.measure("rate", { reaction: names.body });
    } catch (error) {
      seen.push(String(error));
    }
  };
  await bio.runSuite({ name: "s", trials }, spy);
  expect(seen).toHaveLength(9);
  expect(JSON.stringify(seen)).not.toMatch(
    new RegExp(`\\b(${Object.keys(names).join("|")})(\\b|_)`),
  );
  const oracle = await bio.runSuite({ name: "s", trials }, { forTrial: bio.oracleTaskAgent });
  expect(oracle.scores).toEqual([1, 1, 1]);
  expect((await bio.runTrial(trials[1], doctor)).score).toBe(1);
});

test("difficulty sets the number of candidates, up to the pool", () => {
  const system = systemOf(1);
  const pool = bio.generatePerturbations(system);
  expect(
    [1, 2, 9].map(
      (difficulty) => bio.generateDiagnosisTask(system, pool, { difficulty }).candidates.length,
    ),
  ).toEqual([2, 4, 8]);
});

test("a prediction is scored by relative error, and cannot be made true by force", async () => {
  const system = systemOf(2);
  const [molecule] = system.chemistry.molecules.keys();
  const task = new bio.PredictTask(molecule, 10);
  const actual = system.copy().step(10).get(molecule);
  expect(task.score(system, 1.25 * actual).score).toBeCloseTo(0.75, 12);
  const cheat = await bio.runTrial({ system, task }, (patient) => {
    for (const reaction of system.chemistry.reactions.keys())
      patient.act("adjust_rate", { reaction, factor: 0 });
    return patient.act("set_concentration", { molecule, value: 0 })[molecule];
  });
  expect(cheat.score).toBe(0);
});

test("a prediction cannot be read off by waiting for it", async () => {
  const system = systemOf(2);
  const trial = { system, task: bio.generatePredictTask(system) };
  await bio.runTrial(trial, (patient) => {
    expect(patient.describe()).not.toContain("wait");
    expect(() => patient.act("wait", { steps: 10 })).toThrow(/Unknown action: 'wait'/);
  });
  expect.assertions(2);
});

test("the interface acts, measures and refuses what it does not know", () => {
  const system = systemOf(3);
  const [molecule] = system.chemistry.molecules.keys();
  const patient = new bio.AgentInterface(system);
  patient.act("remove_molecule", { molecule, amount: 99 });
  patient.act("add_molecule", { molecule, amount: 2 });
  expect(patient.measure("concentration", { molecule })).toBe(2);
  expect([patient.measure("molecule_count"), patient.measure("reaction_count")]).toEqual([6, 8]);
  expect(patient.describe()).toContain("- adjust_rate(reaction, factor): ");
  expect(() => patient.measure("rates" as never)).toThrow(/Did you mean "rate"/);
  expect(() => patient.act("add_molecule", { molecule, amount: -1 })).toThrow(
    /add_molecule, amount/,
  );
});

test("saved results compare with textbook intervals", () => {
  const of = (scores: number[]) =>
    new bio.TestResults(
      "s",
      scores.map((score) => ({ task: "t", score, answer: null, details: {} })),
    );
  const saved = bio.TestResults.fromData(
    JSON.parse(JSON.stringify(of([0, 0, 1, 1, 1, 1, 1, 1, 1, 1]))),
  );
  const { leader } = bio.compareAgents({ poor: of([0, 0.2]), good: saved });
  // t(9) = 2.262157, and Wilson's interval for 8 of 10 is 0.4902 to 0.9433.
  expect(leader).toMatchObject({
    agent: "good",
    passInterval: [expect.closeTo(0.4902, 4), expect.closeTo(0.9433, 4)],
  });
  expect(leader!.interval![0]).toBeCloseTo(0.8 - 2.262157 * Math.sqrt(1.6 / 90), 4);
});
