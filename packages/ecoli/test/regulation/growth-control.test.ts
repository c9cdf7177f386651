import { memoryEmitter, simulate } from "@wc/engine";
import { countMonomers, ecoliCell, runCell, scaleGenes } from "@wc/ecoli";
import { needsShared } from "@wc/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { unmakeablePools } from "../../src/mechanisms/metabolism/unmakeable.js";
import { cellWithOnly, genomeScale, indexOf, rowsOf, sum } from "../cell/support.js";

describe.runIf(needsShared("data/ecoli-kb"))("a regulated cell", () => {
  let parameters;
  beforeAll(async () => (parameters = await genomeScale()), 60_000);

  const ppgppOf = (sim) =>
    sim.get("bulk")[parameters.molecules.ppgpp] / 602.214 / sim.get("listeners/mass/volume");

  test.each([
    {},
    { regulation: false, forkCollisions: true, endonucleaseKinetics: true },
    { regulation: false, trnaCharging: true },
    { mechanisticAaTransport: false, ppgppRegulation: false },
  ])("conserves mass and grows with the switches %j", async (switches) => {
    const timeline = "0 minimal, 12 minimal_plus_amino_acids";
    const { fate, summary } = await runCell(parameters, {
      switches,
      timeline,
      audit: true,
      maxDuration: 24,
    });
    expect(fate).toBe("max_duration");
    expect(summary.dryMass / summary.birthDryMass).toBeGreaterThan(2 ** (12 / 2640));
  });

  test("meets the loss of amino acids with ppGpp, and starts far fewer rRNAs", async () => {
    const emitter = memoryEmitter();
    const timeline = "0 minimal_plus_amino_acids, 60 minimal";
    await runCell(parameters, { timeline, emitter, emitStep: 60, maxDuration: 240 });
    const [, fed, , , starved] = emitter.rows().map(({ state }) => state.listeners);
    expect(starved.growth_limits.ppgpp_conc).toBeGreaterThan(3 * fed.growth_limits.ppgpp_conc);
    expect(starved.ribosome_data.rRNA16S_initiated).toBeLessThan(
      fed.ribosome_data.rRNA16S_initiated / 2,
    );
    expect(Math.min(...starved.growth_limits.fraction_trna_charged)).toBeLessThan(0.1);
  });

  test("without RelA, has SpoT alone hold ppGpp at the ratio of its two rates", async () => {
    const { relA, spoT, trnas, charged } = parameters.regulation.charging;
    const ids = parameters.species.ids;
    const bulk = Object.fromEntries(
      [relA.species, ...trnas.indexes, ...charged].map((i) => [ids[i], 0]),
    );
    const overrides = [{ bulk: { ...bulk, [ids[spoT.species]]: 100 } }];
    const sim = await cellWithOnly(parameters, ["ecoli-ppgpp-turnover"], { overrides });
    expect(ppgppOf(sim.run(400)) / (2.6 / 0.23)).toBeCloseTo(1, 1);
  });

  describe("without a gene", () => {
    const verdict = (gene, options) =>
      runCell(scaleGenes(parameters, [gene], 0), {
        stopWhenClear: true,
        processConfigs: { "ecoli-early-verdict": { interval: 100 } },
        ...options,
      });

    test("argG: stalls on glucose for want of arginine, and grows when it is fed that", async () => {
      expect((await verdict("b3172")).reason).toMatch(/^stalled.*ARG\[c\] at 0%/);
      expect((await verdict("argG", { condition: "with_aa" })).fate).toBe("growing");
    });

    test("lacZ: grows on glucose, and still makes the rest of its operon when that is turned up", async () => {
      const { cistrons, transcriptionUnits: units } = parameters;
      const [lacZ, lacY] = ["lacZ", "lacY"].map((symbol) => cistrons.symbols.indexOf(symbol));
      const { starts, indexes } = units.cistrons;
      const modifiers = units.ids.map((_, j) =>
        indexes.subarray(starts[j], starts[j + 1]).includes(lacZ) ? 1e3 : 1,
      );
      const { fate, sim } = await verdict("lacZ", {
        overrides: [{ process_state: { promoters: { modifiers } } }],
      });
      expect(fate).toBe("growing");
      const { bulk, unique } = sim.state();
      const translated = rowsOf(unique.active_ribosome).map(({ protein_index }) => protein_index);
      const none = { size: 0 };
      const counts = countMonomers(parameters, bulk, { active_ribosome: none, active_RNAP: none });
      expect(counts[cistrons.monomers[lacZ]]).toBe(0);
      expect(translated).not.toContain(cistrons.monomers[lacZ]);
      expect(translated).toContain(cistrons.monomers[lacY]);
    });

    test("alaS: stalls with amino acids too, and names the tRNA", async () => {
      const { reason } = await verdict("alaS", { condition: "with_aa" });
      expect(reason).toMatch(/^stalled.*uncharged for L-ALPHA-ALANINE/);
    });

    test("murA: is doomed while it still grows, since it can make no wall", async () => {
      expect((await verdict("murA")).reason).toMatch(/^doomed: it cannot make/);
    });

    test("trpT: stalls without its only tryptophan tRNA, and conserves mass as it discards it", async () => {
      const { sim } = await runCell(scaleGenes(parameters, ["trpT"], 0), {
        audit: true,
        maxDuration: 30,
      });
      const bulk = sim.get("bulk");
      expect(bulk[indexOf(parameters, "trpT-tRNA[c]")]).toBe(0);
      expect(bulk[indexOf(parameters, "charged-aspT-tRNA[c]")]).toBeGreaterThan(0);
      expect(sim.get("listeners/ribosome_data/effective_elongation_rate")).toBeLessThan(1);
    });
  });

  test("is not cleared as growing before its last shift", async () => {
    const processConfigs = { "ecoli-early-verdict": { interval: 20 } };
    const timeline = "0 minimal, 70 minimal_no_glucose";
    const { fate } = await runCell(parameters, { stopWhenClear: true, processConfigs, timeline });
    expect(fate).toBe("died");
  });

  test.each([
    [true, false],
    [false, true],
  ])("that was saved with regulation %s goes on with it %s", async (before, after) => {
    const mother = await runCell(parameters, { switches: { regulation: before }, maxDuration: 3 });
    const birth = mother.sim.state();
    const { summary } = await runCell(parameters, {
      birth,
      switches: { regulation: after },
      maxDuration: 10,
    });
    expect(summary.dryMass).toBeGreaterThan(mother.summary.dryMass);
  });

  test("can make every vital pool in every condition, so that no chance loss of an enzyme kills it", () => {
    for (const [name, condition] of Object.entries(parameters.conditions)) {
      expect([...unmakeablePools(parameters, condition)], name).toEqual([]);
    }
  });

  test("dies of a vital pool that stays depleted", async () => {
    const processConfigs = { "ecoli-viability": { starvation_time: 20, least_vital_share: 0.99 } };
    const { reason } = await runCell(scaleGenes(parameters, ["murA"], 0), { processConfigs });
    expect(reason).toMatch(/^depleted/);
  });

  test("cuts mRNA in proportion to its endonucleases, and keeps the pieces without exonucleases", async () => {
    const { endonucleases, fragments } = parameters.regulation.nucleases;
    const start = async (options) => cellWithOnly(parameters, ["ecoli-rna-degradation"], options);
    const intact = (sim) => rowsOf(sim.get("unique/RNA")).filter((rna) => rna.can_translate).length;
    const usual = await start();
    const times = (factor) => {
      const counts = usual.get("bulk");
      const entries = Array.from(endonucleases, (i) => [
        parameters.species.ids[i],
        factor * counts[i],
      ]);
      return { overrides: [{ bulk: Object.fromEntries(entries) }] };
    };
    const [none, thrice] = [await start(times(0)), await start(times(3))];
    const before = intact(usual);
    expect(intact(none.run(30))).toBe(before);
    const [slow, fast] = [intact(usual.run(180)), intact(thrice.run(60))].map(
      (left) => before - left,
    );
    expect(slow).toBeGreaterThan(before / 4);
    expect(Math.abs(fast - slow)).toBeLessThan(4 * Math.sqrt(2 * slow));
    expect(sum(Array.from(fragments, (i) => usual.get("bulk")[i]))).toBeGreaterThan(500 * slow);
  });

  test("leaves rRNA precursors uncut while it lacks one of their enzymes", async () => {
    const { transcriptionUnits: units, species, regulation } = parameters;
    const precursor = units.species[units.types.indexOf(0)];
    const left = async (enzymes) => {
      const bulk = {
        [species.ids[precursor]]: 5,
        [species.ids[regulation.maturationEnzymes.indexes[0]]]: enzymes,
      };
      const sim = await cellWithOnly(parameters, ["ecoli-rna-maturation"], {
        overrides: [{ bulk }],
      });
      return sim.run(2).get("bulk")[precursor];
    };
    expect([await left(0), await left(1)]).toEqual([5, 0]);
  });

  test("loses exactly the polymerases that stand in the path of its forks", async () => {
    const names = [
      "ecoli-chromosome-replication",
      "ecoli-fork-collisions",
      "ecoli-chromosome-structure",
    ];
    const overrides = [
      { bulk: Object.fromEntries(["DATP", "DCTP", "DGTP", "TTP"].map((id) => [`${id}[c]`, 1e6])) },
    ];
    const sim = await cellWithOnly(parameters, names, { overrides });
    const before = rowsOf(sim.get("unique/active_RNAP"));
    const free = sim.get("bulk")[parameters.molecules.rnap];
    const forks = rowsOf(sim.run(300).get("unique/active_replisome"));
    const [left, right] = forks.map(({ coordinates }) => coordinates).sort((a, b) => a - b);
    const isHit = (rnap) =>
      rnap.domain_index === 0 && rnap.coordinates >= left && rnap.coordinates <= right;
    expect(before.filter(isHit).length).toBeGreaterThan(10);
    const ids = (rows) => rows.map(({ id }) => id).sort();
    expect(ids(rowsOf(sim.get("unique/active_RNAP")))).toEqual(
      ids(before.filter((rnap) => !isHit(rnap))),
    );
    expect(sim.get("bulk")[parameters.molecules.rnap] - free).toBe(before.filter(isHit).length);
  });

  test("stops as many attenuated transcripts as its charged tRNA says", async () => {
    const emitter = memoryEmitter();
    const cell = await ecoliCell(parameters, { condition: "with_aa" });
    await simulate({ ...cell, emitter, emitStep: 100 })
      .run(100)
      .end();
    const { listeners } = emitter.rows().at(-1).state;
    const { transcript_elongation_listener: attenuation, rnap_data } = listeners;
    const starts = Array.from(
      parameters.regulation.attenuation.units,
      (unit) => rnap_data.rna_init_event[unit],
    );
    const expected = sum(starts.map((count, i) => count * attenuation.attenuation_probability[i]));
    expect(expected).toBeGreaterThan(50);
    expect(Math.abs(sum([...attenuation.counts_attenuated]) - expected)).toBeLessThan(
      3 * Math.sqrt(expected),
    );
  });
});
