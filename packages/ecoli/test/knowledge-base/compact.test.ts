import {
  checkKnowledgeBase,
  compactFiles,
  compactKnowledgeBase,
  loadKnowledgeBase,
} from "@wc/ecoli";
import { HomeostaticProblem, loadSolver } from "@wc/fba";
import { describe, expect, it } from "vitest";
import { conditionOn } from "../../src/cell/media.js";
import { REACTIONS } from "../../src/knowledge-base/compact/reactions.js";
import { Problems } from "../../src/knowledge-base/problems.js";
import { reconstruct } from "../../src/knowledge-base/reconstruction/reconstruction.js";

const files = compactKnowledgeBase();
const kb = loadKnowledgeBase(files);
const cell = reconstruct(kb, new Problems());
const report = checkKnowledgeBase(files, { newGenes: "gfp" });
const parameters = report.parameters!;

it("has 100 to 300 genes, hosts gfp, and draws no problem or warning", () => {
  expect([...report.problems, ...report.warnings]).toEqual([]);
  expect(kb.tables.genes.length).toBeGreaterThanOrEqual(100);
  expect(kb.tables.genes.length).toBeLessThanOrEqual(300);
  expect(parameters.monomers.ids).toContain("NG-GFP-MONOMER[c]");
});

it("is the same every time", () => {
  for (const [path, content] of Object.entries(compactFiles())) {
    expect(Buffer.from(content).equals(Buffer.from(files.read(path)!)), path).toBe(true);
  }
});

it("balances every element and the charge in every reaction", () => {
  const metabolites = new Map(kb.tables.metabolites.map((row) => [row.id, row]));
  for (const { id, stoichiometry } of cell.reactions) {
    const surplus: Record<string, number> = { charge: 0 };
    for (const [species, coefficient] of stoichiometry) {
      const { formula, charge } = metabolites.get(species.slice(0, -3))!;
      surplus.charge += coefficient * charge!;
      for (const [, element, count] of formula!.matchAll(/([A-Z][a-z]?)(\d*)/g)) {
        surplus[element] = (surplus[element] ?? 0) + coefficient * Number(count || 1);
      }
    }
    expect(
      Object.entries(surplus).filter(([, amount]) => amount !== 0),
      id,
    ).toEqual([]);
  }
});

it("has a gene for every enzyme that a reaction names", () => {
  const found = new Map(kb.tables.reactions.map(({ id, catalysts }) => [id, catalysts.length]));
  for (const [id, enzymes] of REACTIONS) {
    expect(found.get(id), id).toBe(enzymes.split(" ").filter(Boolean).length);
  }
});

it("encodes each protein in its gene, by the standard genetic code", () => {
  const code = "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";
  for (const { protein, cistron } of cell.monomers) {
    const span = kb.genome.slice(cistron.left - 1, cistron.right);
    const bases = cistron.forward ? span : span.reverse().map((base) => 3 - base);
    let translated = "";
    for (let i = 0; i < bases.length; i += 3) {
      translated += code[16 * bases[i] + 4 * bases[i + 1] + bases[i + 2]];
    }
    expect(translated).toBe(`${protein.row.sequence!.replace("U", "*")}*`);
  }
});

describe("its metabolism, at steady growth", async () => {
  const solver = await loadSolver();
  const { metabolism, constants, conditions, molecules } = parameters;
  const { basal } = conditions;
  const dryDensity = constants.density * constants.dryFraction;
  const perStep = dryDensity / 3600;

  function openProblem(limits: Float64Array, closed: number[]) {
    return new HomeostaticProblem(solver, {
      ...metabolism,
      closed,
      exchanges: { ...metabolism.exchanges, importable: limits.map((limit) => Number(limit > 0)) },
      pools: { metabolites: metabolism.pools.metabolites, targets: basal.targetConcentrations },
      maintenance: {
        ...metabolism.hydrolysis,
        perMassImported: constants.dryFraction * constants.residualGrowthMaintenance,
      },
    });
  }

  /** One second's demands, as mmol/g/h of each exchange, and the pools that fell short. */
  function grow(medium: string, minutes: number, closed: number[] = []) {
    const growth = Math.LN2 / (minutes * 60);
    const speed = (44 * 60 * growth) / Math.LN2;
    const targets = basal.targetConcentrations;
    const levels = targets.map((target) => target * (1 - growth));
    const draw = (species: number, amount: number) =>
      (levels[metabolism.pools.species.indexOf(species)] -= amount);
    const bonds = basal.aminoAcidSupply.map((supply) => 1e3 * supply * dryDensity * speed);
    molecules.aminoAcids.forEach((species, i) => draw(species, bonds[i]));
    const polymer = (fg: number) => (1e3 * growth * dryDensity * fg) / basal.birthMass.dry / 320;
    for (const species of molecules.ntps) draw(species, polymer(basal.birthMass.rna) / 4);
    for (const species of molecules.dntps) draw(species, polymer(basal.birthMass.dna) / 4);
    draw(molecules.pyrophosphate, -polymer(basal.birthMass.rna + basal.birthMass.dna));

    const limits = conditionOn(parameters, medium).uptakeLimits;
    const problem = openProblem(limits, closed);
    problem.setPools(levels, targets);
    limits.forEach((limit, k) => {
      const pool = metabolism.exchanges.aminoAcidPools[k];
      const lacking = pool < 0 ? Infinity : targets[pool] - levels[pool];
      problem.setUptakeLimit(k, Math.min(lacking, limit * perStep));
    });
    problem.setMaintenance(
      constants.nonGrowthMaintenance * perStep + 6.2 * bonds.reduce((a, b) => a + b),
    );
    const result = problem.solve();
    if (result.status !== "optimal") throw new Error(result.reason);
    const rates = metabolism.exchanges.ids.map((id, k) => [id, result.exchanges[k] / perStep]);
    const deviations = result.poolDeviations();
    const unmet = [...metabolism.pools.metabolites].filter(
      (_, i) => Math.abs(deviations[i]) > 1e-6,
    );
    const outcome = {
      released: Object.fromEntries(rates) as Record<string, number>,
      unmet: unmet.map((row) => metabolism.metabolites[row]),
      unpaid: result.maintenanceShortfall / perStep,
    };
    problem.dispose();
    return outcome;
  }

  it.each(kb.tables.conditions)("meets every demand in $id", ({ medium, doublingTime }) => {
    const { unmet, unpaid } = grow(medium, doublingTime);
    expect(unmet).toEqual([]);
    expect(unpaid).toBeCloseTo(0, 6);
  });

  it("respires glucose at the measured rate", () => {
    const { released } = grow("minimal", 44);
    expect(-released["GLC[p]"]).toSatisfy((rate: number) => rate > 8 && rate < 12);
    expect(-released["OXYGEN-MOLECULE[p]"]).toSatisfy((rate: number) => rate > 11 && rate < 22);
  });

  it("ferments to acetate and ethanol without oxygen", () => {
    const { released } = grow("minimal_minus_oxygen", 100);
    expect(released["OXYGEN-MOLECULE[p]"]).toBeCloseTo(0, 9);
    expect(Math.min(released["ACET[p]"], released["ETOH[p]"])).toBeGreaterThan(5);
  });

  it.each([
    ["minimal_acetate", 136],
    ["minimal_succinate", 82],
  ])("burns its carbon to CO₂ on %s", (medium, minutes) => {
    const { released } = grow(medium, minutes);
    expect(released["CARBON-DIOXIDE[p]"]).toBeGreaterThan(10);
    expect(released["FORMATE[p]"]).toBeCloseTo(0, 6);
  });

  it("needs argG on minimal medium, and not when amino acids are supplied", () => {
    const closed = [metabolism.reactions.indexOf("ARGININE-SYNTHESIS")];
    expect(grow("minimal", 44, closed).unmet).toEqual(["ARG[c]"]);
    expect(grow("minimal_plus_amino_acids", 25, closed).unmet).toEqual([]);
  });

  it("makes no ATP from nothing", () => {
    const problem = openProblem(new Float64Array(metabolism.exchanges.ids.length), []);
    problem.setPools(basal.targetConcentrations, basal.targetConcentrations);
    problem.setMaintenance(1);
    const result = problem.solve();
    // Whatever is paid must come out of the pools.
    const spent =
      result.status === "optimal" && result.poolChanges.some((change) => change < -1e-3);
    const unpaid = result.status === "optimal" && result.maintenanceShortfall > 0.999;
    expect(spent || unpaid).toBe(true);
    problem.dispose();
  });
});
