import {
  Chemistry,
  Molecule,
  buildScenario,
  buildSpec,
  expandSpec,
  generateChemistry,
  loadSpec,
  memoryFiles,
  parseYaml,
  simulateScenario,
  standardRegistry,
  toYaml,
} from "@wc/alienbio";
import { describe, expect, test } from "vitest";

const load = (text: string, more = {}) =>
  loadSpec("main.yaml", memoryFiles({ "main.yaml": text, ...more }));
const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i + 1)).join("\n");
const DECAY =
  "molecules: {A: {}, B: {}}\ninitial_state: {A: 8}\nreactions:\n  r: {reactants: [A], products: [B], rate: 0.1}\n";

describe("scopes", () => {
  test("extends inherits keys, shadows them whole, and evaluates them with the child's constants", () => {
    const spec = expandSpec(`
      top: 7
      scenario.base: {constants: {k: 1, j: 5}, sim: {steps: !ev k * 10 + j, dt: 2}, globals: {a: 1}, note: !ref top}
      scenario.child: {extends: base, constants: {k: !ev k + 1}, globals: {b: 2}}`);
    expect(spec).toMatchObject({
      base: { sim: { steps: 15 } },
      child: { sim: { steps: 25, dt: 2 }, note: 7 },
    });
    expect((spec as { child: { globals: object } }).child.globals).toEqual({ b: 2 });
  });

  test("a draw is made once, is shared by references, and does not depend on other keys", () => {
    const draw = (text: string, seed: number) =>
      expandSpec(text, { seed }) as Record<string, number>;
    const { a, b, c } = draw("a: !ev normal(0, 1)\nb: !ref a\nc: !ev normal(0, 1)", 1);
    expect([b === a, c === a]).toEqual([true, false]);
    expect(draw("z: !ev uniform(0, 1)\na: !ev normal(0, 1)", 1).a).toBe(a);
    expect(draw("a: !ev normal(0, 1)", 2).a).not.toBe(a);
  });

  test("a built scenario carries what its expressions need, through a file and back", () => {
    const built = buildSpec(
      `
      constants: {k: 0.5, half: !ev "lambda x: x * k"}
      suite.all:
        defaults: {sim: {steps: 2}, initial_state: {A: 8}}
        scenario.s:
          molecules: {A: {}}
          reactions: {r: {reactants: [A], rate: !_ k * A}}
          scoring: {score: !_ "half(trace.timeline['A'][-1])"}`,
      { name: "all.s" },
    );
    expect(simulateScenario(buildScenario(toYaml(built))).scores).toEqual({ score: 1 });
  });

  test("a misspelt default is not passed over", () => {
    const text = "suite.all: {defaults: {scorign: {}}, scenario.s: {}}";
    expect(() => buildSpec(text, { name: "all.s" })).toThrow(/all.defaults.scorign: .*"scoring"/);
  });

  test("YAML keeps awkward values", () => {
    const data = {
      small: 1e-7,
      big: 2e21,
      no: "no",
      text: "1e-7",
      comma: "0,5",
      "\u00a0key": "value\u200b",
      quote: { "!_": 'a: "b" #c' },
      endless: Infinity,
    };
    expect(parseYaml(toYaml(data))).toEqual(data);
    expect(toYaml(data)).toContain('small: 1.0e-7\nbig: 2.0e+21\n"no": "no"');
  });
});

test.each([
  ["a:\n  b: !ev nothing + 1", /main.yaml, line 2, a.b: Unknown name "nothing"/],
  ["a: !ref b\nb: !ref a", /line \d, .: ".*" depends on itself/],
  ["scenario.a: {extends: b}\nscenario.b: {extends: a}", /depends on itself/],
  ["a: !ref constructor", /line 1, a: .*not allowed/],
  ["a: {__proto__: 1}", /line 1, a.__proto__/],
  ["a: 1\na: 2", /line 2, a: .*twice/],
  ["a: !eval 1", /Unknown tag !eval/],
  ["a: !py os.system", /Python is never run/],
  ["\na: !include other.yaml", /other.yaml, line 1, b: Includes form a cycle/],
  ["a: !include ../secret.txt", /outside the source roots/],
  ["a:\u00a01\nb: 2", /line 1: .*no-break space/],
  ["constants:\n  k: 0,5", /line 2, constants.k: 0,5 is not a number. It has a decimal comma/],
  ["constants: {k: 0,5, j: 1}", /line 1, constants.k: .*decimal comma/],
  ["constants: {wet: no}", /constants.wet: Write true or false/],
  ["constants:\n  k:\u00a01", /line 2, .*no-break space/],
  ["constants:\n\u00a0\u00a0k: 1", /line 2, .*no-break space/],
  ["a: {k: !ev uniform(0, 1)}", /line 1, a.k: .*Put quotes around it/],
  ["a: !ev lambda x: x", /line 1: .*Put quotes around the expression/],
  ["a: 1\n---\nb: 2", /line 2: A file holds one document/],
  [`a: !ref ${"a.".repeat(200)}a`, /may have 100 parts/],
  ["```yaml\na: 1\n```", /line 1: .*Remove the ``` lines/],
  ['// Mine\n{\n  "a": 1\n}', /line 1: .*Start a comment with #/],
  ["a: [1", /main.yaml, line 1: This is not valid YAML/],
  [
    `a0: &a0 [1, 1]\n${lines(60, (i) => `a${i}: &a${i} [*a${i - 1}, *a${i - 1}]`)}`,
    /over 1000000 values/,
  ],
  [
    `a0: [1, 1]\n${lines(60, (i) => `a${i}: [!ref a${i - 1}, !ref a${i - 1}]`)}`,
    /over 1000000 values/,
  ],
  [`${lines(2000, (i) => `a${i}: !ref a${i + 1}`)}\na2001: 1`, /too deeply/],
  [`a: ${"[".repeat(3000)}${"]".repeat(3000)}`, /nested over|not valid YAML/],
])("bad spec %# is refused with its place", (text, message) => {
  expect(() => expandSpec(load(text, { "other.yaml": "b: !include main.yaml" }))).toThrow(message);
});

test.each([
  [`${DECAY}sim: {stpes: 3}`, /line 5, sim.stpes: .*Did you mean "steps"/],
  [`${DECAY}scorign: {}`, /line 5, scorign: .*Did you mean "scoring"/],
  [DECAY.replace("[B]", "[C]"), /line 4, reactions.r.products: Unknown molecule: 'C'/],
  [DECAY.replace("0.1", ""), /line 4, reactions.r.rate: The rate is empty/],
  [DECAY.replace("0.1", "-1"), /line 4, reactions.r.rate: The rate must be/],
  [DECAY.replace("0.1", "!_ k * A"), /line 4, reactions.r.rate: .*'k'/],
  [DECAY.replace("{A: 8}", "{Q: 8}"), /line 2, initial_state.Q: Unknown molecule/],
  [
    `${DECAY}scoring: {score: !_ populaton_health(trace)}`,
    /line 5, scoring.score: .*Did you mean "population_health"/,
  ],
  [
    `${DECAY}regions: {a: {parent: b}, b: {parent: a}}`,
    /line 5, regions: Compartments form a cycle/,
  ],
  [`${DECAY}regions: {a: {volume: -1}}`, /line 5, regions.a.volume/],
  [
    "molecules: {a: {species: krel}, b: {species: krel}}",
    /molecules.b: a already stands for the population of krel/,
  ],
  ["molecules: [A, B]", /line 1, molecules: Write each under its name/],
  ["molecules: {A: }\nreactions: {r: A -> B}", /line 2, reactions.r: .*reactants: \[A\]/],
  [`${DECAY}scoring: {score: !_ A / 2}`, /scoring.score: .* as state\['A'\]/],
  [`${DECAY}script: [wait 3]`, /script.0.*Write a request as/],
  [`${DECAY}interface: {actions: [fly]}`, /line 5, interface.actions.*Unknown action: 'fly'/],
  [DECAY.replace("0.1", '"0.1"'), /line 4, reactions.r.rate: The rate "0.1" is text/],
  [DECAY.replace("8", '"8"'), /initial_state.A: .*Write 8, without quotes/],
  [`${DECAY}regions: {a: }\ncontainers: {regions: {b: }}`, /line 6, .*given twice/],
  [
    "molecules: {krel: {role: population}}\nregions: {a: {populations: {krell: 1}}}",
    /line 2, .*Did you mean "krel"/,
  ],
  [`${DECAY}interface: {actions: {pour: {params: {durée: float}}}}`, /Rename the parameter/],
  [`${DECAY}sim: {steps: 1000000}`, /Set sim.sample_every to 5 or more/],
  [
    "molecules:\n  M{i in 1..600}: {}\nparameters: {containers: {regions: {count: 500}}}",
    /500 regions of 600 molecules/,
  ],
  [`constants: {xs: ["{x in xs}"]}\nmolecules:\n  M{x in xs}: {}`, /cannot hold \{/],
  [
    `m0: [1, 1]\n${lines(60, (i) => `m${i}: [!ref m${i - 1}, !ref m${i - 1}]`)}\n_metadata_: {a: !ref m60}`,
    /over 1000000 values/,
  ],
  ["scenario.a: {}\nscenario.b: {}", /several things to run here: a, b/],
  ["molecules:\n  M{i in 1..10**9}: {}", /line 2, .*over 20000 items/],
  ["molecules:\n  M{i in 1..9999}_{j in 1..19999}: {}", /over 20000 items/],
  [
    "template.t:\n  _instantiate_:\n    _as_ x: {_template_: t}\n_instantiate_:\n  _as_ x: {_template_: t}",
    /instantiate itself/,
  ],
])("bad scenario %# is refused with its place", (text, message) => {
  expect(() => buildScenario(load(text))).toThrow(message);
});

test("a closing ---, a YAML 1.1 line and a Windows path change nothing", () => {
  const text = "%YAML 1.1\n---\na: [NO, 2026-01-09, 0,5]\nb: !include parts\\b.txt\n---\n";
  expect(load(text, { "parts/b.txt": "B" }).data).toEqual({
    a: ["NO", "2026-01-09", 0, 5],
    b: "B",
  });
});

test.each(["A", "{name in [A]}"])(
  "an included chemistry's rates use its own constants: %s",
  (key) => {
    const chemistry = `
constants: {k: 0.5, enzyme: {scale: 1}}
molecules: {"${key}": {}}
reactions: {r: {reactants: [A], rate: !_ k * enzyme.scale * A}}`;
    const main =
      "constants: {k: 0.1}\nchemistry: !include c.yaml\ninitial_state: {A: 8}\nsim: {steps: 1}";
    const scenario = buildScenario(load(main, { "c.yaml": chemistry }));
    expect(simulateScenario(scenario).final_state).toEqual({ A: 4 });
  },
);

test("what is valid but seldom meant is warned of", () => {
  expect(buildScenario(`${DECAY}regions: {a: {populations: {krel: 3}}}`).warnings).toEqual([
    expect.stringMatching(/rate of r is a fixed flux/),
    expect.stringMatching(/No reaction changes the population of krel/),
  ]);
  expect(buildScenario(`${DECAY}sim: {simulator: reference}`).warnings).toEqual([]);
});

test.each(["trace.final.get('a', 0)", "lambda trace: max(trace.timeline['a'])", "state.a"])(
  "a misspelt molecule in a score is warned of before the run: %s",
  (score) => {
    const text = `initial_state: {A: 1}\nscoring: {Score: "${score}", fine: "sum(state.values()) + state.A"}`;
    expect(buildScenario(text).warnings).toEqual([
      expect.stringMatching(/Score does not/),
      expect.stringMatching(/reads 'a', which is no molecule here. Did you mean "A"/),
    ]);
  },
);

test("a simulation settles too, and is not passed if nothing judges it", () => {
  const result = simulateScenario(buildScenario(`${DECAY}sim: {steps: 2, settle_steps: 3}`));
  expect(result).toMatchObject({ steps: 5, passed: null, success: true });
});

test("a generated scenario takes a rate law by its name, and shows what a reaction leaves unsaid", () => {
  const { chemistry } = buildSpec(
    "molecules: {A: {}}\nreactions: {r: {reactants: [A], rate: mass_action}}\n_visibility_: {}",
  );
  expect(chemistry).toMatchObject({
    reactions: { RX1: { reactants: { M1: 1 }, products: {}, rate: { law: "mass_action" } } },
  });
});

test("a scoring error is reported, and is no zero", () => {
  const result = simulateScenario(
    buildScenario(load(`${DECAY}scoring: {score: !_ "trace.final['Z']", other: 1}`)),
  );
  expect(result).toMatchObject({
    success: false,
    scoring_errors: { score: expect.stringMatching(/line 5, scoring.score: There is no key "Z"/) },
  });
  expect(result.scores).toEqual({ other: 1 });
});

describe("generators", () => {
  const TEMPLATES = `
template.chain:
  _params_: {n: 2, k: !ev "uniform(0, 1)"}
  molecules:
    S{i in 0..<n + 1}: {}
  reactions:
    s{i in 1..n}: {reactants: ["S{i - 1}"], products: ["S{i}"], rate: !ref k}
  _ports_: {reactions.s1: energy.in}
template.ring:
  extends: chain
  reactions:
    back: {reactants: ["S{n}"], products: [S0], rate: !_ "k * S{n}"}
`;
  const truth = (text: string, seed = 0) =>
    buildScenario(TEMPLATES + text, { seed }).toData()._ground_truth_ as Record<
      string,
      Record<string, Record<string, unknown>>
    >;

  test("siblings draw apart, overrides survive guards, and a formula is bound to its instance", () => {
    const { reactions } = truth(
      "_guards_: [no_essential]\n_instantiate_:\n  _as_ {x in [a, b]}: {_template_: chain}\n  _as_ c: {_template_: ring, k: 3, n: 1}",
    );
    expect(reactions["r.a.s1"].rate).toBe(reactions["r.a.s2"].rate);
    expect(reactions["r.a.s1"].rate).not.toBe(reactions["r.b.s1"].rate);
    expect(reactions["r.c.back"].rate).toEqual({
      law: "formula",
      formula: "k * S1",
      bindings: { k: 3, S1: "m.c.S1" },
    });
  });

  test("guards reject, prune and retry", () => {
    const ring = (mode: string) =>
      `_instantiate_:\n  _as_ c: {_template_: ring, _guards_: [{name: no_new_cycles, mode: ${mode}}]}`;
    expect(() => truth(ring("reject"))).toThrow(/r.c.back closes a cycle/);
    expect(() => truth(ring("retry"))).toThrow(/after 10 attempts/);
    expect(Object.keys(truth(ring("prune")).reactions)).toEqual(["r.c.s1", "r.c.s2"]);
    const drawn =
      '_instantiate_:\n  _as_ c: {_template_: chain, n: !ev "choice([1, 9])", _guards_: [{max_pathway_length: {max_length: 2, mode: retry, max_attempts: 30}}]}';
    for (let seed = 0; seed < 8; seed++)
      expect(Object.keys(truth(drawn, seed).molecules)).toHaveLength(2);
  });

  test("ports must fit, and parameters must exist", () => {
    expect(() =>
      truth(
        "_instantiate_:\n  _as_ a: {_template_: chain}\n  _as_ b: {_template_: chain, reactions.s1: a.reactions.s1}",
      ),
    ).toThrow(/opposite directions/);
    expect(() => truth("_instantiate_:\n  _as_ a: {_template_: chain, kk: 1}")).toThrow(
      /no parameter "kk"/,
    );
  });

  test("visibility keeps the stated share, under other names", () => {
    const { chemistry, regions } =
      buildSpec(`${TEMPLATES}_instantiate_:\n  _as_ a: {_template_: ring, n: 5}
background: {molecules: {count: 4}, reactions: 2}
parameters: {containers: {regions: {count: 2}, populations: {per_species_per_region: !ev poisson(1000)}}}
_visibility_: {molecules: {fraction_known: 0.3}, reactions: {fraction_known: 0.5}}`) as Record<
        string,
        Record<string, object>
      >;
    expect(
      [chemistry.molecules, chemistry.reactions].map((part) => Object.keys(part).join()),
    ).toEqual(["M1,M2,M3", "RX1,RX2,RX3,RX4"]);
    expect(JSON.stringify(chemistry)).not.toMatch(/[mr]\.(a|bg)|S\d/);
    expect(regions.region1).not.toEqual(regions.region2);
  });
});

describe("registries", () => {
  test("a function keeps its metadata, and stays in its own registry", () => {
    const registry = standardRegistry();
    const left = registry.scoring.register(
      "left",
      { summary: "A left", range: [0, 8], reference: "none" },
      (trace) => trace.final.A,
    );
    registry.rates.register(
      "halving",
      { summary: "Half a step", range: [0, Infinity] },
      (_, { reactants }) => `0.5 * ${reactants[0]}`,
    );
    expect(left.meta).toMatchObject({ higherIsBetter: true, reference: "none" });
    const text = `${DECAY.replace("0.1", "!ev halving()")}sim: {steps: 3}\nscoring: {score: !ev left}`;
    expect(simulateScenario(buildScenario(text, { registry })).scores).toEqual({ score: 1 });
    expect(() => buildScenario(text)).toThrow(/Unknown name "halving"/);
  });

  test("entities hydrate from and save to _type data", () => {
    const registry = standardRegistry();
    const chemistry = generateChemistry();
    const entities = {
      chemistry,
      list: [[...chemistry.molecules.values()][3], chemistry.reaction("r1")],
    };
    const loaded = registry.hydrate(
      parseYaml(toYaml(registry.dehydrate(entities))),
    ) as typeof entities;
    expect(loaded).toEqual(entities);
    expect([loaded.chemistry instanceof Chemistry, loaded.list[0] instanceof Molecule]).toEqual([
      true,
      true,
    ]);
    expect(() => registry.hydrate({ _type: "Chemistri" })).toThrow(/Did you mean "Chemistry"/);
  });
});
