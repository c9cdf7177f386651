import { InputError } from "@wc/units";
import { rnaMass } from "../knowledge-base/reconstruction/building-blocks.js";
import { coordinateOf, fivePrimeEnd } from "../knowledge-base/genome.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import type { RnaType, TranscriptionUnit } from "../knowledge-base/reconstruction/transcripts.js";
import { polyline } from "../numerics/curves.js";
import type { Physiology } from "./growth-laws.js";
import { nnls } from "../numerics/nnls.js";
import type { Transcriptome } from "./transcriptome.js";
import { HOUR, FG_PER_DALTON } from "../numerics/conversions.js";
import { dot, scaleToMass, sum, vectorOf } from "../numerics/vectors.js";

/** g/mol, of the cistrons of one type that a unit carries. */
function massCarried({ blocks }: Reconstruction, unit: TranscriptionUnit, type: RnaType): number {
  const carried = unit.cistrons.filter((cistron) => cistron.type === type);
  return sum(carried.map(({ baseCounts }) => rnaMass(baseCounts, blocks)));
}

/** g/mol, for each unit. Stable RNA weighs what is left of its own type once it is cut. */
export function effectiveMasses(cell: Reconstruction): Float64Array {
  return vectorOf(cell.units, (unit) =>
    unit.isPrecursor ? massCarried(cell, unit, unit.type) : rnaMass(unit.baseCounts, cell.blocks),
  );
}

/** Of the mass of all RNA. */
export type RnaShares = Record<"rRNA" | "tRNA" | "mRNA", number>;

export function tabulatedRnaShares({ kb: { parameters } }: Reconstruction): RnaShares {
  const { rrna23SShare, rrna16SShare, rrna5SShare, trnaShare, mrnaShare } = parameters;
  return { rRNA: rrna23SShare + rrna16SShare + rrna5SShare, tRNA: trnaShare, mRNA: mrnaShare };
}

/** @param counts For each unit. */
export function rnaSharesOf(cell: Reconstruction, counts: Float64Array): RnaShares {
  const weigh = (massOf: (unit: TranscriptionUnit) => number): number =>
    dot(counts, vectorOf(cell.units, massOf));
  const rRNA = weigh((unit) => massCarried(cell, unit, "rRNA"));
  const tRNA = weigh((unit) => massCarried(cell, unit, "tRNA"));
  const mRNA = weigh((unit) => (unit.type === "mRNA" ? rnaMass(unit.baseCounts, cell.blocks) : 0));
  const all = rRNA + tRNA + mRNA;
  return { rRNA: rRNA / all, tRNA: tRNA / all, mRNA: mRNA / all };
}

export function geneDosages(cell: Reconstruction, { dosageAt }: Physiology): Float64Array {
  return vectorOf(cell.units, (unit) =>
    dosageAt(coordinateOf(fivePrimeEnd(unit), cell.chromosome)),
  );
}

/** A newborn's count of each rRNA and tRNA unit. Sequencing says nothing reliable about these. */
export function stableRnaCounts(
  cell: Reconstruction,
  { operons }: Transcriptome,
  physiology: Physiology,
  masses: Float64Array,
  shares: RnaShares,
): Float64Array {
  const { units, kb } = cell;
  const only = (type: RnaType, values: Float64Array): Float64Array =>
    values.map((value, j) => (units[j].type === type ? value : 0));

  const rrnaMass = shares.rRNA * physiology.birthMass.rna;
  const rrna = scaleToMass(only("rRNA", geneDosages(cell, physiology)), masses, rrnaMass);

  const carried = vectorOf(units, (unit) => massCarried(cell, unit, "tRNA"));
  const trnaMass = shares.tRNA * physiology.birthMass.rna - dot(rrna, carried) * FG_PER_DALTON;
  const proportions = only("tRNA", nnls(operons, trnaLevels(cell, physiology), units.length));
  if (!(trnaMass > 0 && sum(proportions) > 0)) {
    const problem = "The cell needs some tRNA from outside the rRNA operons, and these give none.";
    throw new InputError(problem, { file: kb.trnaAbundances[0].rows[0]?.file ?? "trna_data" });
  }
  return scaleToMass(proportions, masses, trnaMass).map((count, j) => count + rrna[j]);
}

/** For each cistron. The tRNAs within rRNA operons follow those operons instead. */
function trnaLevels({ kb, cistrons, units }: Reconstruction, physiology: Physiology): Float64Array {
  const doublingsPerHour = (HOUR * physiology.growthRate) / Math.LN2;
  const withRrna = new Set(units.flatMap((unit) => (unit.type === "rRNA" ? unit.cistrons : [])));
  return vectorOf(cistrons, (cistron) => {
    if (cistron.type !== "tRNA" || withRrna.has(cistron)) return 0;
    const abundance = polyline(
      kb.trnaAbundances.map((table) => [
        table.doublingsPerHour,
        table.rows.find(({ id }) => id === cistron.id)?.ratio ?? 0,
      ]),
    );
    return abundance(doublingsPerHour);
  });
}
