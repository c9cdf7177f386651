import { findGene, FITTED_PARAMETERS, loadKnowledgeBase } from "@wc/ecoli";
import { readFolder } from "@wc/ecoli/node";
import { needsShared, sharedPath } from "@wc/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { fitBasal } from "../../src/fit/condition.js";
import { fitReconstruction } from "../../src/fit/fit.js";
import { physiologyAt } from "../../src/fit/growth-laws.js";
import { describeProteome } from "../../src/fit/proteome.js";
import { fitTranscriptome } from "../../src/fit/transcriptome.js";
import { dot, mean, sum } from "../../src/numerics/vectors.js";
import { text } from "../../src/knowledge-base/reading/cells.js";
import { countBases, lengthOf } from "../../src/knowledge-base/genome.js";
import { molarMass } from "../../src/knowledge-base/reconstruction/molecules.js";
import { Problems } from "../../src/knowledge-base/problems.js";
import { reconstruct } from "../../src/knowledge-base/reconstruction/reconstruction.js";
import { column, readTable, table } from "../../src/knowledge-base/reading/table.js";

function prepare() {
  const files = readFolder(sharedPath("data/ecoli-kb"));
  const kb = loadKnowledgeBase(files);
  const problems = new Problems();
  const cell = reconstruct(kb, problems);
  problems.throwIfAny();
  const [transcriptome, proteome] = [fitTranscriptome(cell), describeProteome(cell)];
  const basal = fitBasal({ cell, transcriptome, proteome }, kb.tables.conditions[0]);
  return { files, kb, cell, transcriptome, proteome, basal, parameters: fitReconstruction(cell) };
}

function tally<T>(items: Iterable<T>, key: (item: T) => string) {
  const counts: Record<string, number> = {};
  for (const item of items) counts[key(item)] = (counts[key(item)] ?? 0) + 1;
  return counts;
}

/** The expected values were worked out from the same tables by another program. */
function expectWithin2Percent(pairs: Record<string, [actual: number, expected: number]>) {
  for (const [name, [actual, expected]] of Object.entries(pairs)) {
    expect(Math.abs(actual / expected - 1), `${name} is ${actual}`).toBeLessThan(0.02);
  }
}

describe.runIf(needsShared("data/ecoli-kb"))("the published knowledge base", () => {
  let is: ReturnType<typeof prepare>;
  beforeAll(() => void (is = prepare()), 120_000);

  it("has the known number of rows after its overlays", () => {
    const rows = Object.entries(is.kb.tables).map(([name, { length }]) => [name, length]);
    expect(Object.fromEntries(rows)).toMatchObject({
      genes: 4747,
      rnas: 4747,
      proteins: 4434,
      transcriptionUnits: 3750,
      metabolites: 7597,
      reactions: 6676,
      complexation: 1118,
      equilibria: 156,
      charging: 86,
      concentrations: 125,
      foldChanges: 897,
      inferredFoldChanges: 4007,
      ppgppRegulation: 410,
      attenuation: 43,
      exchanges: 87,
      recipes: 20,
    });
    const count = (path: string, heading: string) =>
      readTable(is.files, table(path, { id: column(heading, text) }), new Problems()).length;
    expect(count("amino_acid_uptake_rates", "Amino acid")).toBe(19);
    expect(count("amino_acid_export_kms", "Amino Acid")).toBe(7);
  });

  it("has the chromosome of MG1655", () => {
    const { chromosome, chromosomeMass } = is.cell;
    const whole = { left: 1, right: 4_641_652, forward: true };
    expect(countBases(chromosome.bases, whole)).toEqual([1142742, 1180091, 1177437, 1141382]);
    expect([chromosome.origin, chromosome.rightLength, chromosome.leftLength]).toEqual([
      3_925_860, 2_324_960, 2_316_692,
    ]);
    expect(chromosome.dnaABoxCoordinates).toHaveLength(307);
    expect(chromosomeMass / 1e9).toBeCloseTo(2.85875, 5);
  });

  it("has the known cistrons, units and operons", () => {
    const { cistrons, units } = is.cell;
    expect(tally(cistrons, (c) => c.type)).toEqual({ mRNA: 4345, tRNA: 86, miscRNA: 85, rRNA: 22 });
    expect(tally(units, (u) => u.type)).toEqual({ mRNA: 3134, tRNA: 51, miscRNA: 85, rRNA: 7 });
    expect(sum(units.map(lengthOf))).toBe(5_140_367);
    expect(Math.max(...units.map(lengthOf))).toBe(15_025);
    expect(units.filter((unit) => unit.isPrecursor)).toHaveLength(49);
    expect(is.transcriptome.incidence.indexes).toHaveLength(5433);
    expect(is.transcriptome.operons).toHaveLength(2753);
  });

  it("turns every rRNA into the form that ribosomes take", () => {
    const { matureRnas, species } = is.parameters;
    expect(matureRnas.species).toHaveLength(99);
    const used = Array.from(matureRnas.usedAs, (i) => species.ids[matureRnas.species[i]]);
    expect(
      tally(
        used.filter((id) => id.includes("RRNA")),
        String,
      ),
    ).toEqual({
      "RRSA-RRNA[c]": 7,
      "RRLA-RRNA[c]": 7,
      "RRFA-RRNA[c]": 8,
    });
  });

  it("has the known proteins and species", () => {
    const { monomers, species } = is.cell;
    expect(tally(monomers, ({ protein }) => protein.compartment)).toEqual({
      ...{ c: 2639, i: 1011, m: 300, p: 204 },
      ...{ o: 87, e: 37, l: 21, j: 10 },
    });
    expect(Math.max(...is.proteome.lengths)).toBe(2339);
    const kinds = tally(species.values(), ({ kind }) => kind);
    expect([kinds.RNA, kinds.protein + kinds.complex]).toEqual([3433, 5708 + 86]);
    expect(species.size).toBe(16_321);
    const { rnap, smallSubunit, largeSubunit } = is.proteome.machines;
    expect([rnap.length, smallSubunit.length, largeSubunit.length]).toEqual([3, 21, 33]);
  });

  it("has the known network, with its defects repaired", () => {
    const { reactions, baseReactions, catalysts, closedReactions } = is.parameters.metabolism;
    expect([reactions.length, baseReactions.length]).toEqual([9332 + 1, 2821 + 1]);
    expect(new Set(catalysts.indexes).size).toBe(1562);
    expect(Array.from(closedReactions, (i) => reactions[i])).toEqual(
      expect.arrayContaining([
        "HYDROG-RXN (reverse)",
        "PYFLAVOXRE-RXN (reverse)",
        "TRANS-RXN-218",
        "TRANS-RXN-300",
      ]),
    );
    const unbalanced = is.cell.reactions.filter(({ stoichiometry }) => {
      const weigh = (id: string) => {
        const molecule = is.cell.species.get(id);
        return molecule?.kind === "metabolite" ? molarMass(molecule) : NaN;
      };
      return Math.abs(sum(stoichiometry.map(([id, n]) => n * weigh(id)))) > 0.5;
    });
    expect(new Set(unbalanced.map(({ row }) => row.id))).toEqual(
      new Set(["R170-RXN", "RXN0-2945", "RXN0-7363"]),
    );
  });

  it.each([
    [25, 820.5, 0.5266, 0.2377, 0.0137, 20.84, 54.44, 0.2887, 20.6, 975],
    [44, 380.6, 0.5541, 0.1728, 0.0175, 17.389, 49.24, 0.2075, 49.2, 975],
    [82, 183.7, 0.6958, 0.141, 0.0258, 14.0, 40.93, 0.1853, 92.9, 735],
    [100, 147.5, 0.6889, 0.1378, 0.0322, 12.0, 39.0, 0.17, 105.4, 590],
    [136, 105.8, 0.6801, 0.136, 0.0449, 8.31, 33.96, 0.1421, 120.6, 423],
  ])("gives the growth laws at %d min", (minutes, ...expected) => {
    const at = physiologyAt(is.cell, minutes);
    const actual = {
      averageDryMass: at.averageDryMass,
      protein: at.fractions.protein,
      rna: at.fractions.rna,
      dna: at.fractions.dna,
      ribosomeSpeed: at.ribosomeSpeed,
      rnapSpeed: at.rnapSpeed,
      activeRnap: at.activeRnapFraction,
      ppgpp: 1e3 * at.ppgpp,
      initiationMass: at.initiationMass,
    };
    expectWithin2Percent(
      Object.fromEntries(Object.entries(actual).map(([name, x], i) => [name, [x, expected[i]]])),
    );
  });

  it("gives the known targets, birth masses and maintenance", () => {
    const { targets, volume, parameters } = is.basal;
    expect(targets.size).toBe(173);
    expectWithin2Percent({
      atp: [targets.get("ATP[c]")!, 9.63],
      glutamate: [targets.get("GLT[c]")!, 24.9],
      cysteine: [targets.get("CYS[c]")!, 0.0217],
      dgtp: [targets.get("DGTP[c]")!, 0.0155],
      water: [targets.get("WATER[c]")!, 42_740],
      protein: [parameters.birthMass.protein, 155.5],
      rna: [parameters.birthMass.rna, 48.5],
      dna: [parameters.birthMass.dna, 4.9],
      dry: [parameters.birthMass.dry, 333.7],
      volume: [volume, 1.011],
      maintenance: [is.parameters.constants.residualGrowthMaintenance, 33.57],
    });
  });

  it("settles on the known newborn", () => {
    const { cell, proteome, transcriptome } = is;
    const { balanced, parameters } = is.basal;
    const carrying = (type: string) =>
      dot(
        balanced.rnas,
        cell.units.map((u) => u.cistrons.filter((c) => c.type === type).length),
      );
    const total = (type: string) =>
      sum(balanced.rnas.filter((_, j) => cell.units[j].type === type));
    const scarcest = (subunits: (readonly [number, number])[]) =>
      Math.min(...subunits.map(([i, copies]) => balanced.proteins[i] / copies));
    const { rnap, smallSubunit, largeSubunit } = proteome.machines;
    expect(transcriptome.repaired).toBe(15);
    expectWithin2Percent({
      meanHalfLife: [transcriptome.meanHalfLife, 5.191],
      meanEfficiency: [mean(proteome.efficiencies), 1.1125],
      rnapDemand: [balanced.rnapDemand, 3084],
      rnap: [scarcest(rnap), 3050],
      ribosomeDemand: [balanced.ribosomeDemand, 19_200],
      ribosomes: [scarcest([...smallSubunit, ...largeSubunit]), 17_900],
      rrnaOperons: [total("rRNA"), 16_370],
      mrnas: [total("mRNA"), 2620],
      trnas: [carrying("tRNA"), 172_000],
      monomers: [sum(balanced.proteins), 3.8e6],
      residues: [dot(balanced.proteins, proteome.lengths), 8.5e8],
      mrnaShare: [parameters.initiationShares.mRNA, 0.232],
      trnaShare: [parameters.initiationShares.tRNA, 0.65],
      rrnaShare: [parameters.initiationShares.rRNA, 0.118],
      initiations: [sum(balanced.synthesisRates), 37],
    });
  });

  it("finds a gene by symbol, EcoCyc id and b-number", () => {
    const { cistrons } = is.parameters;
    const found = ["argG", "EG10068", "b3172"].map(
      (name) => cistrons.ids[findGene(cistrons, name)],
    );
    expect(found).toEqual(Array(3).fill("EG10068_RNA"));
  });

  it("fits in a file under 10 MB", () => {
    expect(FITTED_PARAMETERS.encode(is.parameters).length).toBeLessThan(10e6);
  });

  it("takes gfp just past the unit at 400,000", { timeout: 60_000 }, () => {
    const { tables, genome } = loadKnowledgeBase(is.files, { newGenes: "gfp" });
    expect(tables.genes.at(-1)).toMatchObject({ id: "NG001", left: 400_925, right: 401_641 });
    expect(genome).toHaveLength(4_641_652 + 717);
  });
});
