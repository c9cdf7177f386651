import { InputError } from "@wc/units";
import { lengthOf } from "../knowledge-base/genome.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import type { Physiology } from "./growth-laws.js";
import { nnls } from "../numerics/nnls.js";
import type { Proteome } from "./proteome.js";
import { effectiveMasses, type RnaShares, stableRnaCounts } from "./stable-rna.js";
import type { Transcriptome } from "./transcriptome.js";
import {
  dot,
  multiply,
  normalize,
  scale,
  scaleToMass,
  sum,
  vectorOf,
} from "../numerics/vectors.js";

const MOST_PASSES = 200;

/** The root-mean-square change in expression over one pass, below which it has settled. */
const SETTLED = 1e-9;

/** A newborn whose polymerases and ribosomes can double it in time. Counts are real numbers. */
export interface BalancedCell {
  passes: number;
  /** For each transcription unit, its share of RNA molecules. */
  expression: Float64Array;
  /** For each transcription unit. */
  rnas: Float64Array;
  /** For each transcription unit, in initiations per second. */
  synthesisRates: Float64Array;
  /** For each monomer, wherever it is. */
  proteins: Float64Array;
  rnapDemand: number;
  ribosomeDemand: number;
}

/**
 * Measured expression does not give the machinery that measured growth needs. Each pass works out
 * the demand for polymerases and ribosomes, and shifts mRNA towards their subunits to meet it.
 */
export function balanceExpression(
  cell: Reconstruction,
  transcriptome: Transcriptome,
  proteome: Proteome,
  physiology: Physiology,
  start: { expression: Float64Array; shares: RnaShares },
): BalancedCell {
  const { units, cistrons, monomers } = cell;
  const { parameters } = cell.kb;
  const { incidence, operons } = transcriptome;
  const { growthRate, birthMass } = physiology;

  const masses = effectiveMasses(cell);
  const stable = stableRnaCounts(cell, transcriptome, physiology, masses, start.shares);
  const isMrna = vectorOf(units, ({ type }) => Number(type === "mRNA"));
  const mrnaOf = (values: Float64Array): Float64Array => values.map((v, j) => v * isMrna[j]);
  const rnaLoss = transcriptome.decayRates.map((rate) => growthRate + rate);
  const proteinLoss = proteome.decayRates.map((rate) => growthRate + rate);
  // Complexes never decay. Were their subunits' half-lives counted, polymerases would be overmade.
  for (const [subunit] of proteome.machines.rnap) proteinLoss[subunit] = growthRate;
  const proteinsPerMrna = proteome.efficiencies.map((efficiency, i) => efficiency / proteinLoss[i]);
  const cistronOf = Int32Array.from(monomers, ({ cistron }) => cistron.index);

  // How many machines it takes to keep up one copy of each molecule.
  const rnapsPerRna = vectorOf(units, (unit, j) => {
    const speed =
      unit.type === "rRNA" ? parameters.rrnaTranscriptionSpeed : Math.round(physiology.rnapSpeed);
    return (rnaLoss[j] * lengthOf(unit)) / speed / physiology.activeRnapFraction;
  });
  const ribosomeSpeed = Math.round(physiology.ribosomeSpeed) * physiology.activeRibosomeFraction;
  const ribosomesPerProtein = proteinLoss.map(
    (loss, i) => (loss * proteome.lengths[i]) / ribosomeSpeed,
  );
  const [rrna16S, rrna23S, rrna5S] = [16, 23, 5].map((kind) =>
    vectorOf(units, (unit) => unit.cistrons.filter(({ rrnaKind }) => rrnaKind === kind).length),
  );

  function steadyState(expression: Float64Array): Omit<BalancedCell, "passes" | "synthesisRates"> {
    const rnas = scaleToMass(expression, masses, birthMass.rna);
    const levels = multiply(incidence, expression, cistrons.length);
    const made = proteinsPerMrna.map((each, i) => each * levels[cistronOf[i]]);
    const proteins = scaleToMass(made, proteome.molarMasses, birthMass.protein);
    // Demands are not rounded up to whole machines: the steps could keep the passes from settling.
    const [rnapDemand, ribosomeDemand] = [
      dot(rnas, rnapsPerRna),
      dot(proteins, ribosomesPerProtein),
    ];
    return { expression, rnas, proteins, rnapDemand, ribosomeDemand };
  }

  function pass(previous: Float64Array): Float64Array {
    const mrna = scaleToMass(mrnaOf(previous), masses, start.shares.mRNA * birthMass.rna);
    const expression = normalize(mrna.map((count, j) => count + stable[j]));
    const { rnas, proteins, rnapDemand, ribosomeDemand } = steadyState(expression);

    const { rnap, smallSubunit, largeSubunit } = proteome.machines;
    for (const [i, copies] of rnap) proteins[i] = copies * rnapDemand;
    const small = Math.max(ribosomeDemand, dot(rnas, rrna16S));
    const large = Math.max(ribosomeDemand, Math.min(dot(rnas, rrna23S), dot(rnas, rrna5S)));
    for (const [i, copies] of smallSubunit) proteins[i] = Math.max(proteins[i], copies * small);
    for (const [i, copies] of largeSubunit) proteins[i] = Math.max(proteins[i], copies * large);

    // Genes in one operon share their transcripts, so subunits end near their demands, not on them.
    const wanted = new Float64Array(cistrons.length);
    proteins.forEach((count, i) => (wanted[cistronOf[i]] = count / proteinsPerMrna[i]));
    const solved = mrnaOf(nnls(operons, wanted, units.length));
    const rescaled = scale(solved, dot(expression, isMrna) / sum(solved));
    return expression.map((share, j) => (isMrna[j] ? rescaled[j] : share));
  }

  let { expression } = start;
  for (let passes = 1; passes <= MOST_PASSES; passes++) {
    const next = pass(expression);
    const change = next.map((share, j) => share - expression[j]);
    expression = next;
    if (Math.sqrt(dot(change, change) / change.length) < SETTLED) {
      const state = steadyState(expression);
      return { ...state, passes, synthesisRates: state.rnas.map((n, j) => n * rnaLoss[j]) };
    }
  }
  throw new InputError(
    `Expression did not settle in ${MOST_PASSES} passes: no amount of mRNA gives the polymerases ` +
      "and ribosomes that this growth rate needs. Check their genes' operons and efficiencies.",
  );
}
