import { compactFiles, filesInMemory, fitParameters, loadKnowledgeBase } from "@wc/ecoli";
import { fuzz } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { concentrationOf, parseLaw } from "../../src/fit/regulation/rate-law.js";
import { sparseLists } from "../../src/numerics/vectors.js";
import { KineticRates } from "../../src/mechanisms/metabolism/kinetic-rates.js";
import { splitReactions } from "../../src/mechanisms/metabolism/split-reactions.js";

describe("a rate law", () => {
  /** With S at 30 µM. */
  function evaluate(text) {
    const law = parseLaw(text, (name) => (name === "S" ? concentrationOf(0) : undefined));
    if (!law) return undefined;
    const one = { ids: ["r"], enzymes: [0], kcats: [1, 1, 1], firstLaws: [0, 1] };
    const rates = new KineticRates({ ...one, laws: sparseLists([law]) });
    rates.update([1], Float64Array.of(0.03), 1);
    return rates.targets[0];
  }

  test.each([
    ["S/(10 + S)", 0.75],
    ["S^2/(S**2+1e2)", 0.9],
    ["1/2/4", 0.125],
    ["1-.5-.25", 0.25],
    ["2^-1^2", 0.5],
    ["1 + -2^-2", 0.75],
    ["S", 1],
    ["0/0", 0],
  ])("%s is %d", (text, value) => expect(evaluate(text)).toBeCloseTo(value, 12));

  test.each(["", "(S", "S)", "(S)(S)", "S +", "T", "process.exit()", "S; 1", "(".repeat(1e5)])(
    "number %# is refused",
    (text) => expect(evaluate(text)).toBeUndefined(),
  );

  test("a mutated one is refused, or gives a rate of zero or more", async () => {
    const check = (rate) => expect(rate === undefined || rate >= 0).toBe(true);
    await fuzz("2.5*S^2/(S**2 + 1e2) - -S", evaluate, { tokens: ["S", "**", "e"], check });
  });
});

describe("assays", () => {
  const original = compactFiles();
  const { metabolism, species } = fitParameters(
    loadKnowledgeBase(filesInMemory("compact", original)),
  );
  const enzymesOf = (id) => {
    const { starts, indexes } = metabolism.catalysts;
    const r = metabolism.reactions.indexOf(id);
    return Array.from(indexes.subarray(starts[r], starts[r + 1]), (e) =>
      species.ids[e].slice(0, -3),
    );
  };
  const [[pykF, pykA], [adk], [pgi]] = [
    "PEPDEPHOS-RXN (reverse)",
    "ADENYL-KIN-RXN",
    "PGLUCISOM-RXN",
  ].map(enzymesOf);
  const rows = [
    [
      "reactionID",
      "enzymeID",
      "substrateIDs",
      "Temp",
      "direction",
      "kcat (1/units.s)",
      "kM (units.mmol/units.L)",
      "kI (units.umol/units.L)",
    ],
    ["PEPDEPHOS-RXN", pykF, ["ADP", "ATP"], 27, null, [100], [0.5], [20_000]],
    ["PEPDEPHOS-RXN", pykF, ["ADP"], 37, null, [400], [2], []],
    ["PEPDEPHOS-RXN", pykA, ["ATP"], 37, null, [1], [], []],
    ["ADENYL-KIN-RXN", adk, ["AMP", "ATP"], 37, null, [10, 30], [1, 1], []],
    ["PGLUCISOM-RXN", pgi, [], null, "reverse", [10], [], []],
    ["PGLUCISOM-RXN", pgi, [], 37, null, [1], [], []],
    ["PGLUCISOM-RXN", adk, [], 37, "forward", [1], [], []],
  ];
  const table = rows.map((row) => row.map((cell) => JSON.stringify(cell)).join("\t")).join("\n");
  const files = filesInMemory("assayed", { ...original, "metabolism_kinetics.tsv": table });
  const parameters = fitParameters(loadKnowledgeBase(files));
  const { kinetics } = parameters.regulation;

  test("count if they name an enzyme of the reaction and a direction that it has", () => {
    expect(kinetics.ids).toEqual([
      `PEPDEPHOS-RXN__${pykF} (reverse)`,
      "ADENYL-KIN-RXN",
      "PGLUCISOM-RXN (reverse)",
    ]);
  });

  test("give rates at 37 °C, from the least to the greatest", () => {
    const rates = new KineticRates(kinetics);
    const levels = new Float64Array(metabolism.pools.species.length).fill(1);
    levels[metabolism.pools.species.indexOf(species.ids.indexOf("ATP[c]"))] = 4;
    rates.update(
      species.ids.map(() => 3),
      levels,
      0.5,
    );
    const [inhibited, plain, warmed] = [1 / 1.5 / 1.2, 1 / 3, 10 * 2 ** 1.2];
    const expected = [
      [200 * plain, (300 * (inhibited + plain)) / 2, 400 * inhibited],
      [10 * 0.5, 20 * 0.65, 30 * 0.8],
      [0, warmed / 2, warmed],
    ];
    expected.forEach((three, k) =>
      expect([rates.lower[k], rates.targets[k], rates.upper[k]]).toEqual(
        three.map((rate) => expect.closeTo(1.5 * rate, 9)),
      ),
    );
  });

  test("hold for the measured enzyme alone, which gets its own copy of the reaction", () => {
    const { reactions, catalysts, constrained, originals } = splitReactions(metabolism, kinetics);
    const catalystsOf = (r) =>
      Array.from(catalysts.indexes.subarray(catalysts.starts[r], catalysts.starts[r + 1]), (e) =>
        species.ids[e].slice(0, -3),
      );
    expect(Array.from(constrained, (r) => reactions[r])).toEqual(kinetics.ids);
    expect([constrained[0], ...originals].map(catalystsOf)).toEqual([[pykF], [pykA]]);
  });
});
