import {
  compactKnowledgeBase,
  findGene,
  fitParameters,
  loadKnowledgeBase,
  type SparseLists,
} from "@wc/ecoli";
import { describe, expect, it } from "vitest";
import { dot, sum } from "../../src/numerics/vectors.js";
import { edited, type Edits, tsv } from "../knowledge-base/miniature.js";

const entries = ({ starts, indexes, values }: SparseLists, i: number) =>
  Array.from(indexes.subarray(starts[i], starts[i + 1]), (index, k) => [
    index,
    values[starts[i] + k],
  ]);

describe("the fitted compact cell", () => {
  const parameters = fitParameters(loadKnowledgeBase(compactKnowledgeBase()));
  const { species, molecules, monomers, transcriptionUnits: units, complexation } = parameters;
  const { basal } = parameters.conditions;
  const massOf = (i: number) => sum(entries(species.masses, i).map(([, mass]) => mass));
  const growth = Math.LN2 / basal.doublingTime;

  it("weighs each complex as its subunits, which come before it", () => {
    complexation.products.forEach((product, r) => {
      const subunits = entries(complexation.subunits, r);
      expect(massOf(product)).toBeCloseTo(sum(subunits.map(([i, n]) => n * massOf(i))), 5);
      for (const [i] of subunits) expect(complexation.products.indexOf(i)).toBeLessThan(r);
    });
  });

  it("weighs each RNA and protein as its monomers, less what bonding releases", () => {
    units.species.forEach((index, j) => {
      const span = parameters.chromosome.bases
        .subarray(units.leftEnds[j] - 1)
        .slice(0, units.lengths[j]);
      const ntps = sum(
        Array.from(span, (b) => massOf(molecules.ntps[units.forward[j] ? b : 3 - b])),
      );
      expect(massOf(index)).toBeCloseTo(
        ntps - (span.length - 1) * massOf(molecules.pyrophosphate),
        4,
      );
    });
    const { starts, letters } = monomers.sequences;
    monomers.species.forEach((index, i) => {
      const chain = Array.from(letters.subarray(starts[i], starts[i + 1]));
      const free = sum(chain.map((letter) => massOf(molecules.aminoAcids[letter])));
      expect(massOf(index)).toBeCloseTo(free - (chain.length - 1) * massOf(molecules.water), 4);
    });
  });

  it("fills the cell to its density", () => {
    const { protein, rna, dna, dry } = basal.birthMass;
    const pools = [...parameters.metabolism.pools.species];
    const grams = pools.map((index, i) => (massOf(index) * basal.targetConcentrations[i]) / 1e3);
    const water = grams[pools.indexOf(molecules.water)];
    const volume = (dry - protein - rna - dna) / (sum(grams) - water);
    expect(dry / volume + water).toBeCloseTo(1100, 6);
  });

  it("makes each RNA as fast as it is diluted and destroyed", () => {
    const losses = basal.expression.map((share, j) => share * (growth + units.decayRates[j]));
    basal.synthesisProbabilities.forEach((p, j) =>
      expect(p).toBeCloseTo(losses[j] / sum(losses), 12),
    );
    expect(sum(Object.values(basal.initiationShares))).toBeCloseTo(1, 12);
  });

  it("divides gene dosage out of promoter strength", () => {
    const dosage = (id: string) => {
      const j = units.ids.indexOf(id);
      return basal.synthesisProbabilities[j] / basal.promoterStrengths[j];
    };
    // Cooper and Helmstetter: 2^((C + D)/τ) at the origin, and 2^(D/τ) at the terminus.
    expect(dosage("TU-atpB")).toBeCloseTo(2 ** (60 / 44), 1);
    expect(dosage("TU-fumA")).toBeCloseTo(2 ** (20 / 44), 1);
  });

  it("supplies amino acids for dilution, and a little more for what is lost", () => {
    const residues = Array.from(molecules.aminoAcids, (i) => massOf(i) - massOf(molecules.water));
    const dilution = (growth * basal.birthMass.protein) / basal.birthMass.dry;
    const ratio = dot(basal.aminoAcidSupply, residues) / dilution;
    expect(ratio).toBeGreaterThan(1.03);
    expect(ratio).toBeLessThan(1.15);
  });
});

describe("measurements and adjustments", () => {
  const fit = (edits: Edits) => fitParameters(loadKnowledgeBase(edited(edits)));
  const plain = fit({});
  const unit = (id: string) => plain.transcriptionUnits.ids.indexOf(id);
  const monomer = (symbol: string) => plain.cistrons.monomers[findGene(plain.cistrons, symbol)];
  const adjusting = (file: string, ...rows: string[][]) => ({
    [`adjustments/${file}_adjustments.tsv`]: tsv(["name", "value"], ...rows),
  });

  it("multiplies an operon's expression once, by its genes' largest factor", () => {
    const changed = fit(adjusting("rna_expression", ['"G-ackA_RNA"', "3"], ['"G-pta_RNA"', "2"]));
    const ratio = ({ conditions }: typeof plain) =>
      conditions.basal.expression[unit("TU-ackA")] / conditions.basal.expression[unit("TU-pgi")];
    expect(ratio(changed) / ratio(plain)).toBeCloseTo(3, 6);
  });

  it("prefers a unit's own half-life, and gives an unmeasured one the mean", () => {
    const { decayRates } = fit({
      "rna_half_lives.tsv": tsv(
        ["id", "half_life (units.min)"],
        ['"G-pgi"', "2"],
        ['"G-icd"', "6"],
        ['"TU-icd"', "3"],
      ),
    }).transcriptionUnits;
    const minutes = ["TU-pgi", "TU-icd", "TU-mdh", "TU-selC"].map(
      (id) => Math.LN2 / decayRates[unit(id)] / 60,
    );
    expect(minutes).toEqual([2, 3, 4, 2880].map((value) => expect.closeTo(value, 6)));
  });

  it("adjusts efficiencies, and then evens out each balanced group", () => {
    const { translationEfficiencies } = fit({
      ...adjusting("translation_efficiencies", ['"PGI-MONOMER[c]"', "5"]),
      "adjustments/balanced_translation_efficiencies.tsv":
        'proteins\n["PGI-MONOMER", "ICD-MONOMER"]',
    }).monomers;
    expect(["pgi", "icd", "mdh"].map((gene) => translationEfficiencies[monomer(gene)])).toEqual([
      3, 3, 1,
    ]);
  });

  it("applies the N-end rule to the second residue when methionine is cleaved", () => {
    const { decayRates } = fit({
      "proteins_modified.tsv": tsv(
        ["id", "seq", "cleavage_of_initial_methionine"],
        ['"PGI-MONOMER"', '"MKAA"', "1"],
        ['"ICD-MONOMER"', '"MKAA"', "0"],
      ),
    }).monomers;
    const minutes = ["pgi", "icd"].map((gene) => Math.LN2 / decayRates[monomer(gene)] / 60);
    expect(minutes).toEqual([expect.closeTo(2), expect.closeTo(600)]);
  });

  it("supplies no more than dilution needs when nothing decays", () => {
    const { conditions, molecules, species } = fit({
      "protein_half_lives_n_end_rule.tsv": [/\t\d+$/gm, "\t1e12"],
      "rna_half_lives.tsv": [/\t[\d.]+$/gm, "\t1e12"],
    });
    const { aminoAcidSupply, birthMass, doublingTime } = conditions.basal;
    const massOf = (i: number) => species.masses.values[species.masses.starts[i]];
    // Each chain of 20 residues keeps one water.
    const residues = Array.from(
      molecules.aminoAcids,
      (i) => massOf(i) - 0.95 * massOf(molecules.water),
    );
    const dilution = (Math.LN2 / doublingTime) * (birthMass.protein / birthMass.dry);
    expect(dot(aminoAcidSupply, residues) / dilution).toBeCloseTo(1, 8);
  });
});
