import { CHECKPOINT, memoryEmitter, restore, simulate } from "@wc/engine";
import { ecoliCell, millimolarPerMolecule, runCell, scaleGenes } from "@wc/ecoli";
import { MatrixBuilder, SIMPLEX, loadSolver } from "@wc/fba";
import { needsShared } from "@wc/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { conditionOn } from "../../src/cell/media.js";
import { molarMassesOf } from "../../src/cell/molar-masses.js";
import { FluxBalanceModel, perStep } from "../../src/mechanisms/metabolism/flux-balance.js";
import { newbornScale, solveSteadyGrowth } from "../../src/mechanisms/metabolism/steady-growth.js";
import { metabolism } from "../../src/processes/metabolism.js";
import { compact, genomeScale, indexOf, knowledgeBases } from "../cell/support.js";
import { againstColdSolves } from "../mechanisms/cold-solves.js";

const highs = await loadSolver();

const everyEnzyme = ({ species }) => species.ids.map(() => 100);

/** One solve of steady growth: the exchanges in mmol/g/h by molecule, and the worst miss of a pool. */
function steadyExchanges(parameters, name, bulk, kinetics = null) {
  const condition = parameters.conditions[name];
  const model = new FluxBalanceModel(parameters, SIMPLEX, { kinetics });
  const optimum = solveSteadyGrowth(model, parameters, condition, bulk);
  const unit = perStep(newbornScale(parameters, condition));
  const rates = parameters.metabolism.exchanges.ids.map((id, k) => [
    id.slice(0, -3),
    optimum.exchanges[k] / unit,
  ]);
  const worstMiss = Math.max(...optimum.poolDeviations().map(Math.abs));
  return { ...Object.fromEntries(rates), worstMiss };
}

describe.each(knowledgeBases)("%s metabolism", (name, load) => {
  let parameters;
  beforeAll(async () => void (parameters = await load()));

  /** The share of 1 mM of ATP that is made with every enzyme, and with no pool to draw on. */
  function atpMade(limits, closedReactions = parameters.metabolism.closedReactions) {
    const changed = { ...parameters, metabolism: { ...parameters.metabolism, closedReactions } };
    const model = new FluxBalanceModel(changed, SIMPLEX);
    const empty = new Float64Array(parameters.metabolism.pools.species.length);
    model.setMoleculeLevels(empty, empty);
    model.setExchangeLimits(limits, newbornScale(parameters, parameters.conditions.basal));
    model.problem.setMaintenance(1);
    return 1 - model.problem.solve().maintenanceShortfall;
  }

  test("makes ATP from glucose, and none from oxygen, salts and protons or from nothing", () => {
    const { uptakeLimits } = parameters.conditions.basal;
    const glucose = parameters.metabolism.exchanges.ids.indexOf("GLC[p]");
    expect(atpMade(uptakeLimits)).toBeCloseTo(1, 9);
    expect(atpMade(uptakeLimits.with(glucose, 0))).toBeCloseTo(0, 9);
    expect(atpMade([])).toBeCloseTo(0, 9);
  });

  if (name === "genome-scale") {
    test("would make ATP from nothing with the free pumps", () => {
      expect(atpMade([], new Int32Array(0))).toBeCloseTo(1, 9);
    });
  }

  /** The most mass that any route can make or lose, beyond the rounding of the table's masses. */
  function largestLeak(closedReactions) {
    const { stoichiometry, metabolites, exchanges, pools, reactions } = parameters.metabolism;
    const masses = molarMassesOf(parameters.species);
    const ends = new Map([
      ...Array.from(pools.metabolites, (row, k) => [row, masses[pools.species[k]]]),
      ...Array.from(exchanges.metabolites, (row, k) => [row, exchanges.molarMasses[k]]),
    ]);
    const builder = new MatrixBuilder(metabolites.length);
    reactions.forEach((_, r) => builder.addColumn(stoichiometry, r).endColumn());
    for (const row of ends.keys()) builder.add(row, 1).endColumn();
    const vector = (ofReaction, ofEnd) =>
      Float64Array.from([
        ...reactions.map((_, r) => ofReaction(r)),
        ...[...ends.values()].map(ofEnd),
      ]);
    const zeros = new Float64Array(metabolites.length);
    const leaks = [1, -1].map((sign) =>
      highs.solve({
        matrix: builder.build(),
        costs: vector(
          () => 0.01,
          (mass) => sign * mass,
        ),
        lower: vector(
          () => 0,
          () => -Infinity,
        ),
        upper: vector(
          (r) => +!closedReactions.includes(r),
          () => Infinity,
        ),
        rowLower: zeros,
        rowUpper: zeros,
      }),
    );
    return Math.max(...leaks.map(({ objective }) => -objective));
  }

  test("has no route that makes or loses mass", () => {
    expect(largestLeak(parameters.metabolism.closedReactions)).toBeCloseTo(0, 6);
    if (name === "genome-scale") expect(largestLeak([])).toBeGreaterThan(50);
  });

  test.each(["basal", "with_aa", "succinate", "acetate"])(
    "meets every target in %s, and releases its spare carbon as CO₂",
    (condition) => {
      for (const kinetics of new Set([null, parameters.regulation.kinetics])) {
        const rates = steadyExchanges(parameters, condition, everyEnzyme(parameters), kinetics);
        expect(rates.worstMiss).toBeLessThan(1e-9);
        const acids = rates.FORMATE + 2 * Math.max(0, rates.ACET) + 2 * rates.ETOH;
        expect(rates["CARBON-DIOXIDE"]).toBeGreaterThan(10);
        expect(acids).toBeLessThan(0.05 * rates["CARBON-DIOXIDE"]);
      }
    },
  );

  test("meets every target without oxygen, by the mixed-acid fermentation", () => {
    for (const kinetics of new Set([null, parameters.regulation.kinetics])) {
      const rates = steadyExchanges(parameters, "no_oxygen", everyEnzyme(parameters), kinetics);
      expect(rates.worstMiss).toBeLessThan(1e-9);
      // Glucose → acetate + ethanol + 2 formate, or H₂ for formate, less what becomes cell.
      for (const product of [
        rates.ACET,
        rates.ETOH,
        (rates.FORMATE + rates["HYDROGEN-MOLECULE"]) / 2,
      ]) {
        expect(product / -rates.GLC).toBeGreaterThan(0.6);
        expect(product / -rates.GLC).toBeLessThan(1);
      }
    }
  });

  test("respires glucose, and reports fluxes that balance", async () => {
    const emitter = memoryEmitter();
    const { summary } = await runCell(parameters, { seed: 1, maxDuration: 60, emitter });
    expect(summary.glucoseUptake).toBeGreaterThan(8);
    expect(summary.glucoseUptake).toBeLessThan(12);

    const { stoichiometry, exchanges, pools, hydrolysis, metabolites } = parameters.metabolism;
    const fluxes = emitter.rows().at(-1).state.listeners.fba_results;
    expect(Math.max(...fluxes.homeostatic_objective_values)).toBeLessThan(1e-3);
    const net = new Float64Array(metabolites.length);
    fluxes.reaction_fluxes.forEach((flux, r) => {
      for (let k = stoichiometry.starts[r]; k < stoichiometry.starts[r + 1]; k++) {
        net[stoichiometry.indexes[k]] += flux * stoichiometry.values[k];
      }
    });
    exchanges.metabolites.forEach((metabolite, k) => {
      net[metabolite] -= (fluxes.external_exchange_fluxes[k] * fluxes.coefficient) / 3600;
    });
    for (const stocked of [...pools.metabolites, ...hydrolysis.metabolites]) net[stocked] = 0;
    expect(Math.max(...net.map(Math.abs))).toBeLessThan(1e-8);
  });

  test("reports its medium, and runs no reaction of which it reports no catalyst", async () => {
    const emitter = memoryEmitter();
    const timeline = "0 minimal, 2 minimal_minus_oxygen";
    await runCell(scaleGenes(parameters, ["argG"], 0), { timeline, maxDuration: 4, emitter });
    const [first, last] = [0, -1].map((row) => emitter.rows().at(row).state.listeners.fba_results);
    expect([first.media_id, last.media_id]).toEqual(["minimal", "minimal_minus_oxygen"]);

    const { starts, indexes } = parameters.metabolism.catalysts;
    const enzymes = [...new Set(indexes)].sort((a, b) => a - b);
    const countOf = new Map(enzymes.map((enzyme, k) => [enzyme, last.catalyst_counts[k]]));
    const unserved = [...last.reaction_fluxes].filter((_, r) => {
      const own = [...indexes.slice(starts[r], starts[r + 1])];
      return own.length > 0 && own.every((enzyme) => countOf.get(enzyme) === 0);
    });
    expect(unserved.length).toBeGreaterThan(0);
    expect(Math.max(...unserved)).toBeLessThan(1e-9);
  });

  test("reaches HiGHS's cold optimum in a mutant, and after its oxygen is taken away", async () => {
    const options = { timeline: "0 minimal, 10 minimal_minus_oxygen", maxDuration: 20 };
    const ratios = await againstColdSolves(
      (step) => [1, 11, 20].includes(step),
      () => runCell(scaleGenes(parameters, ["argG"], 0), options),
    );
    expect(ratios).toEqual(Array(3).fill(expect.closeTo(1, 5)));
  });

  test("starts from the programme that the fit prepared", () => {
    for (const kinetics of new Set([null, parameters.regulation.kinetics])) {
      const { layout } = new FluxBalanceModel(parameters, SIMPLEX, { kinetics }).problem.prepare();
      expect(parameters.metabolism.prepared.some((one) => one.layout === layout)).toBe(true);
    }
  });
});

/** A newborn's metabolism, with nothing else running but the clock and the scales. */
async function metabolismAlone(parameters, { switches = {}, settings = {}, ...options } = {}) {
  const cell = await ecoliCell(parameters, {
    varySize: false,
    switches: { regulation: false },
    ...options,
  });
  const steps = {
    "ecoli-metabolism": metabolism(parameters, SIMPLEX, switches).with(settings),
    "ecoli-mass-listener": cell.steps["ecoli-mass-listener"],
  };
  const flow = { "ecoli-metabolism": [], "ecoli-mass-listener": ["ecoli-metabolism"] };
  const composite = { ...cell, steps, flow, emitter: memoryEmitter() };
  const sim = simulate(composite);
  const count = (id) => sim.get("bulk")[indexOf(parameters, id)];
  const pool = (id) => parameters.metabolism.pools.species.indexOf(indexOf(parameters, id));
  return {
    sim,
    composite,
    count,
    pool,
    level: (id) => count(id) * millimolarPerMolecule(sim.get("listeners/mass/volume")),
    status: (name, id) => sim.get(`process_state/metabolism/${name}`)[pool(id)],
    exchanged: (id) =>
      sim.get("environment/exchange")[parameters.metabolism.exchanges.ids.indexOf(id)],
    order: (orders) => sim.applyUpdate({ process_state: { polypeptide_elongation: orders } }),
    add: (id, n) => sim.applyUpdate({ bulk: { [id]: n } }),
  };
}

describe("moving targets", () => {
  const basal = compact.conditions.basal.targetConcentrations;
  const charging = { trnaCharging: true };

  test("an amino acid gains or loses what its enzymes supplied, and no debt is kept", async () => {
    const { sim, count, order } = await metabolismAlone(compact, { switches: charging });
    const [arginine, alanine] = ["ARG[c]", "L-ALPHA-ALANINE[c]"];
    const before = count(arginine);
    order({ aa_supply: { [arginine]: 5000.25, [alanine]: -1e9 } });
    sim.run(1);
    expect([count(arginine), count(alanine)]).toEqual([before + 5000, 0]);
    order({ aa_supply: { [arginine]: 0, [alanine]: 100.25 } });
    sim.run(3);
    expect([count(arginine), count(alanine)]).toEqual([before + 5000, 300]);
  });

  test("what a mutant cannot make is published as that pool's shortfall", async () => {
    const mutant = scaleGenes(compact, ["argG"], 0);
    const { sim, order, status } = await metabolismAlone(mutant, { switches: charging });
    const perMolecule = millimolarPerMolecule(sim.get("listeners/mass/volume"));
    order({ aa_supply: { "ARG[c]": 5000, "LYS[c]": 5000 } });
    sim.run(1);
    expect(status("shortfalls", "ARG[c]") / perMolecule).toBeCloseTo(5000, 3);
    expect(status("shortfalls", "LYS[c]") / perMolecule).toBeCloseTo(0, 3);
  });

  test("transporters fix the exchange of an amino acid only while the medium holds it", async () => {
    const switches = { ...charging, mechanisticAaTransport: true };
    for (const [condition, expected] of [
      ["with_aa", -2000],
      ["basal", 0],
    ]) {
      const { sim, order, exchanged } = await metabolismAlone(compact, { switches, condition });
      order({ aa_supply: { "ARG[c]": 5000, "LYS[c]": 5000 }, aa_import: { "ARG[c]": 2000 } });
      sim.run(1);
      expect([exchanged("ARG[p]"), exchanged("LYS[p]")]).toEqual([
        expect.closeTo(expected, 3),
        expect.closeTo(0, 3),
      ]);
    }
  });

  test("ppGpp is refilled unless it is regulated", async () => {
    const id = compact.species.ids[compact.molecules.ppgpp];
    for (const ppgppRegulation of [false, true]) {
      const { sim, count, add } = await metabolismAlone(compact, { switches: { ppgppRegulation } });
      const full = count(id);
      add(id, -10_000);
      sim.run(2);
      expect(count(id) / (ppgppRegulation ? full - 10_000 : full)).toBeCloseTo(1, 3);
    }
  });

  test("a pool whose target jumps gets there at a tenth of the rate of growth", async () => {
    const { sim, level, pool } = await metabolismAlone(compact);
    const rich = conditionOn(compact, "minimal_plus_amino_acids");
    sim
      .run(1)
      .applyUpdate({ environment: { media_id: rich.medium, uptake_limits: rich.uptakeLimits } });
    const before = level("GLT[c]");
    sim.run(20);
    const grams = (0.1 * 330 * Math.LN2 * 20) / rich.doublingTime;
    expect(((level("GLT[c]") - before) * 0.146) / grams).toBeCloseTo(1, 1);
    sim.run(600);
    expect(level("GLT[c]") / rich.targetConcentrations[pool("GLT[c]")]).toBeCloseTo(1, 2);
  });

  test("a target can be scaled, and a bad setting is named", async () => {
    const settings = { target_factors: { "ATP[c]": 1.01 } };
    const { sim, status, pool } = await metabolismAlone(compact, { settings });
    sim.run(1);
    expect(status("targets", "ATP[c]")).toBe(1.01 * basal[pool("ATP[c]")]);
    for (const [bad, message] of [
      [{ target_factors: { "ATP[x]": 1 } }, /no pool "ATP\[x\]". Did you mean.*ATP\[c\]/],
      [{ target_factors: [] }, /target_factors.*give an object/],
      [{ aa_targets_not_updated: ["ATP[c]"] }, /no amino acid "ATP\[c\]"/],
      [{ ngam: "8" }, /ngam.*"8". Give a number of at least 0/],
      [{ kinetic_objective_weight_in_range: 2 }, /from 0 to 1/],
    ]) {
      await expect(metabolismAlone(compact, { settings: bad })).rejects.toThrow(message);
    }
  });

  test("an enzyme that returns just after a checkpoint reopens its reaction", async () => {
    const mutant = scaleGenes(compact, ["argG"], 0);
    const { reactions, catalysts } = compact.metabolism;
    const enzyme = catalysts.indexes[catalysts.starts[reactions.indexOf("ARGININE-SYNTHESIS")]];
    const { sim, composite, add, pool } = await metabolismAlone(mutant);
    add("ARG[c]", -1000);
    sim.run(1);
    add(compact.species.ids[enzyme], 1);
    const saved = CHECKPOINT.decode(CHECKPOINT.encode(sim.checkpoint()));
    const resumed = restore(saved, { ...composite, emitter: undefined }).run(1);
    expect(resumed.get("process_state/metabolism/shortfalls")[pool("ARG[c]")]).toBeCloseTo(0, 9);
    expect(resumed.state()).toEqual(sim.run(1).state());
  });
});

describe.runIf(needsShared("data/ecoli-kb"))("in the genome-scale cell", () => {
  test("S-adenosylmethionine follows methionine, and murein the RNA/protein ratio", async () => {
    const parameters = await genomeScale();
    const targets = parameters.conditions.basal.targetConcentrations;
    const cell = await metabolismAlone(parameters, { switches: { trnaCharging: true } });
    const relative = (id) => cell.status("targets", id) / targets[cell.pool(id)];
    cell.order({ aa_supply: { "MET[c]": 0.2 * cell.count("MET[c]") } });
    // Far below the table's least ratio, whose row has 1.76% murein to the basal cell's 3.2%.
    cell.sim.applyUpdate({ process_state: { metabolism: { rna_to_protein: 0.1 } } });
    cell.sim.run(1);
    expect(relative("S-ADENOSYLMETHIONINE[c]")).toBeCloseTo(1.2, 2);
    expect(relative("CPD-12261[p]")).toBeCloseTo(1.76 / 3.2, 1);
    expect(relative("ATP[c]")).toBe(1);
  });

  test("a pool that the new medium does not supply is drained", async () => {
    const parameters = await genomeScale();
    const { sim, count } = await metabolismAlone(parameters);
    const { medium, uptakeLimits } = parameters.conditions.no_oxygen;
    expect(count("OXYGEN-MOLECULE[p]")).toBeGreaterThan(10_000);
    sim.run(1).applyUpdate({ environment: { media_id: medium, uptake_limits: uptakeLimits } });
    sim.run(3);
    expect(count("OXYGEN-MOLECULE[p]")).toBe(0);
  });

  test("kinetic targets bring fluxes nearer their enzymes' rates at next to no cost in glucose", async () => {
    const parameters = await genomeScale();
    const { kinetics } = parameters.regulation;
    const rows = [];
    for (const kinetic_objective_weight of [0, 1e-7]) {
      const emitter = memoryEmitter();
      const processConfigs = { "ecoli-metabolism": { kinetic_objective_weight } };
      await runCell(parameters, { maxDuration: 5, emitter, processConfigs });
      rows.push(emitter.rows().at(-1).state.listeners);
    }
    const [free, drawn] = rows.map(({ enzyme_kinetics: k, fba_results }) => ({
      glucose: fba_results.external_exchange_fluxes[0],
      inRange: kinetics.ids.filter(
        (_, i) =>
          k.actual_fluxes[i] > 0.999 * k.target_fluxes_lower[i] &&
          k.actual_fluxes[i] <= 1.001 * k.target_fluxes_upper[i],
      ).length,
    }));
    expect(drawn.inRange).toBeGreaterThan(3 * free.inRange);
    expect(drawn.glucose / free.glucose).toBeCloseTo(1, 1);
  });
});
