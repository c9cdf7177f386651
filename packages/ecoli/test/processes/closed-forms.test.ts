import { memoryEmitter } from "@wc/engine";
import { RNA_TYPE } from "@wc/ecoli";
import { expect, test } from "vitest";
import { cellWithOnly, compact, indexOf, rowsOf, sum } from "../cell/support.js";

const { monomers, molecules, transcriptionUnits: units, constants, chromosome } = compact;

/** Checks the number left of molecules that each survive with their own probability. */
function expectSurvivors(found, counts, probabilities) {
  const mean = sum(counts.map((count, i) => count * probabilities[i]));
  const variance = sum(counts.map((count, i) => count * probabilities[i] * (1 - probabilities[i])));
  expect(sum(counts) - mean).toBeGreaterThan(20 * Math.sqrt(variance));
  expect(Math.abs(found - mean)).toBeLessThan(4 * Math.sqrt(variance));
}

test("free monomers decay exponentially, and complexes not at all", async () => {
  const sim = await cellWithOnly(compact, ["ecoli-protein-degradation"]);
  const before = sim.state().bulk;
  const after = sim.run(600).state().bulk;
  const free = (bulk) => Array.from(monomers.species, (species) => bulk[species]);
  expectSurvivors(
    sum(free(after)),
    free(before),
    monomers.decayRates.map((rate) => Math.exp(-600 * rate)),
  );
  for (const complex of compact.complexation.products) expect(after[complex]).toBe(before[complex]);
});

test("each mRNA decays at its unit's rate", async () => {
  const sim = await cellWithOnly(compact, ["ecoli-rna-degradation"]);
  const intact = () => rowsOf(sim.get("unique/RNA")).filter((rna) => rna.can_translate);
  const survival = intact().map(({ TU_index }) => Math.exp(-300 * units.decayRates[TU_index]));
  sim.run(300);
  expectSurvivors(
    intact().length,
    survival.map(() => 1),
    survival,
  );
});

test("a cut mRNA lasts until its transcription is complete", async () => {
  const sim = await cellWithOnly(compact, ["ecoli-rna-degradation"]);
  const nascent = () => rowsOf(sim.get("unique/RNA")).filter((rna) => !rna.is_full_transcript);
  const before = nascent().length;
  sim.run(300);
  expect(nascent()).toHaveLength(before);
  expect(nascent().filter((rna) => rna.is_mRNA && !rna.can_translate).length).toBeGreaterThan(0);
});

test("a ribosome spends exactly its protein's sequence, at 22 residues a second", async () => {
  const [start, end] = monomers.sequences.starts;
  const active_ribosome = { columns: { protein_index: [0] } };
  const overrides = [{ unique: { active_ribosome } }];
  const sim = await cellWithOnly(compact, ["ecoli-polypeptide-elongation"], { overrides });
  const expected = sim.state().bulk;
  for (const letter of monomers.sequences.letters.subarray(start, end))
    expected[molecules.aminoAcids[letter]]--;
  expected[molecules.water] += end - start - 1;
  for (const made of [monomers.species[0], molecules.smallSubunit, molecules.largeSubunit])
    expected[made]++;

  expect(sim.run(Math.ceil((end - start) / 22) - 1).get("unique/active_ribosome").ids).toHaveLength(
    1,
  );
  expect(sim.run(1).get("bulk")).toEqual(expected);
});

test("polymerases use up a scarce NTP and then wait for it", async () => {
  const overrides = [{ bulk: { "UTP[c]": 500 } }];
  const sim = await cellWithOnly(compact, ["ecoli-transcript-elongation"], { overrides });
  const stalled = sim.run(3).state();
  expect(stalled.bulk[indexOf(compact, "UTP[c]")]).toBe(0);
  for (const rna of rowsOf(stalled.unique.RNA).filter((rna) => !rna.is_full_transcript)) {
    const unit = rna.TU_index;
    const first = units.leftEnds[unit] - 1;
    const next = units.forward[unit]
      ? chromosome.bases[first + rna.transcript_length]
      : 3 - chromosome.bases[first + units.lengths[unit] - 1 - rna.transcript_length];
    expect("ACGU"[next]).toBe("U");
  }
});

test("an rRNA operon becomes one each of 16S and 23S, in the form that ribosomes take", async () => {
  const operon = units.types.lastIndexOf(RNA_TYPE.rRNA);
  const overrides = [{ bulk: { [compact.species.ids[units.species[operon]]]: 10 } }];
  const sim = await cellWithOnly(compact, ["ecoli-rna-maturation"], { overrides });
  const before = sim.state().bulk;
  const after = sim.run(1).get("bulk");
  expect(after[units.species[operon]]).toBe(0);
  for (const id of ["RRSA-RRNA[c]", "RRLA-RRNA[c]"]) {
    expect(after[indexOf(compact, id)] - before[indexOf(compact, id)]).toBe(10);
  }
});

test("division comes a D period after the slower fork arrives", async () => {
  const plenty = Array.from(molecules.dntps, (dntp) => [compact.species.ids[dntp], 1e8]);
  const overrides = [{ bulk: Object.fromEntries(plenty) }];
  const running = ["ecoli-chromosome-replication", "ecoli-chromosome-structure", "division"];
  const sim = await cellWithOnly(compact, running, { overrides });
  const left = rowsOf(sim.get("unique/active_replisome")).map(
    ({ coordinates, right_replichore }) =>
      right_replichore ? chromosome.rightLength - coordinates : chromosome.leftLength + coordinates,
  );
  expect(sim.run(10_000).stopped).toBe("division");
  expect(sim.time).toBe(Math.ceil(Math.max(...left) / constants.forkSpeed) + constants.dPeriod);
});

test("forks stop when one dNTP runs out", async () => {
  const sim = await cellWithOnly(compact, ["ecoli-chromosome-replication"], {
    overrides: [{ bulk: { "DGTP[c]": 100 } }],
  });
  const position = () => sim.get("unique/active_replisome").columns.coordinates[0];
  const start = position();
  sim.run(10);
  expect(sim.get("bulk")[indexOf(compact, "DGTP[c]")]).toBeLessThan(10);
  expect(position() - start).toBeGreaterThan(50);
  expect(position() - start).toBeLessThan(200);
});

test("stable RNA and mRNA get their fitted shares of the initiations", async () => {
  const emitter = memoryEmitter();
  const sim = await cellWithOnly(compact, ["ecoli-transcript-initiation"], {}, { emitter });
  sim.run(1);
  const shares = emitter.rows()[1].state.listeners.rna_synth_prob.target_rna_synth_prob;
  for (const [type, share] of Object.entries(compact.conditions.basal.initiationShares)) {
    expect(sum(shares.filter((_, unit) => units.types[unit] === RNA_TYPE[type]))).toBeCloseTo(
      share,
      9,
    );
  }
});
