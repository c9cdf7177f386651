import { AVOGADRO } from "@wc/units";
import type { Molecule } from "../knowledge-base/reconstruction/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import { RNA_TYPE } from "../parameters.js";
import type { BalancedCell } from "./fixed-point.js";
import type { Physiology } from "./growth-laws.js";
import type { Proteome } from "./proteome.js";
import { cistronShares, type Transcriptome } from "./transcriptome.js";
import { FG_PER_DALTON } from "../numerics/conversions.js";
import { dot, multiply, sparseLists, vectorOf } from "../numerics/vectors.js";

/**
 * How fast ribosomes must use each amino acid, in mol per g dry mass per second, for protein to
 * keep pace with growth. Two losses come on top of dilution: peptides abandoned when their mRNA
 * decays, and monomers that decay because no complex takes them in.
 */
export function aminoAcidSupply(
  cell: Reconstruction,
  transcriptome: Transcriptome,
  proteome: Proteome,
  physiology: Physiology,
  { proteins, expression }: BalancedCell,
  dryMassFg: number,
): Float64Array {
  const { monomers, cistrons, blocks } = cell;
  const { growthRate, ribosomeSpeed, birthMass } = physiology;
  const { decayRates, lengths, molarMasses } = proteome;

  const shares = sparseLists(cistronShares(cell, transcriptome.incidence, expression));
  const mrnaDecay = multiply(shares, transcriptome.decayRates, cistrons.length);
  // The expected number of cuts to its mRNA while one peptide is made.
  const cuts = vectorOf(
    monomers,
    ({ cistron }, i) => (mrnaDecay[cistron.index] * lengths[i]) / ribosomeSpeed,
  );
  const started = proteins.map((count, i) => count * (growthRate + decayRates[i]));
  const finished = started.map((rate, i) => rate * Math.exp(-cuts[i]));
  const polymerized = started.map((rate, i) =>
    cuts[i] > 0 ? (rate * -Math.expm1(-cuts[i])) / cuts[i] : rate,
  );
  const leftFree = unassembled(cell, finished);
  const kept = finished.map(
    (rate, i) => rate - (leftFree[i] * decayRates[i]) / (growthRate + decayRates[i]),
  );

  const needed = (growthRate * birthMass.protein) / (dot(kept, molarMasses) * FG_PER_DALTON);
  const perGram = needed / AVOGADRO / (dryMassFg * 1e-15);
  return vectorOf(blocks.aminoAcids, (_, a) => {
    const counts = monomers.map(({ protein }) => protein.composition[a]);
    return perGram * dot(polymerized, counts);
  });
}

/** What is left of each monomer once every complex has taken all that its scarcest subunit allows. */
function unassembled({ monomers, complexation }: Reconstruction, made: Float64Array): Float64Array {
  const stock = new Map<Molecule, number>(monomers.map(({ protein }, i) => [protein, made[i]]));
  // Ribosomal proteins are fitted to the supply of rRNA; other RNAs that complexes need are not made.
  const stockOf = (part: Molecule): number =>
    stock.get(part) ?? (part.kind === "RNA" && part.masses[RNA_TYPE.rRNA] > 0 ? Infinity : 0);
  for (const { product } of complexation) {
    const formed = Math.min(...product.parts.map(([part, copies]) => stockOf(part) / copies));
    for (const [part, copies] of product.parts) stock.set(part, stockOf(part) - copies * formed);
    stock.set(product, formed);
  }
  return vectorOf(monomers, ({ protein }) => stockOf(protein));
}
