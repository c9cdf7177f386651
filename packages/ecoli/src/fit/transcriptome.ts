import { InputError } from "@wc/units";
import { lengthOf } from "../knowledge-base/genome.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import type { Row } from "../knowledge-base/tables/tables.js";
import type { SparseLists } from "../parameters.js";
import { type Block, blockOf, findBlocks, nnls, solveBlock } from "../numerics/nnls.js";
import { rateOf } from "../numerics/conversions.js";
import {
  dot,
  type Entry,
  mean,
  multiply,
  normalize,
  sparseLists,
  vectorOf,
} from "../numerics/vectors.js";

/** Measurements are of genes, but the cell makes and destroys whole transcription units. */
export interface Transcriptome {
  /** For each unit, a 1 for each of its cistrons. */
  incidence: SparseLists;
  operons: Block[];
  /** For each unit, its share of RNA molecules as sequenced, after the hand adjustments. */
  expression: Float64Array;
  /** For each unit, in 1/s. */
  decayRates: Float64Array;
  /** min, of the mRNAs that were measured. */
  meanHalfLife: number;
  /** The short genes whose expression was inferred from their operon. */
  repaired: number;
}

export function fitTranscriptome(cell: Reconstruction): Transcriptome {
  const { tables } = cell.kb;
  const incidence = sparseLists(
    cell.units.map(({ cistrons }) => cistrons.map(({ index }) => [index, 1])),
  );
  const operons = findBlocks(incidence);
  const { levels, repaired } = cistronExpression(cell, operons);
  const expression = normalize(nnls(operons, levels, cell.units.length));
  const { rates, meanHalfLife } = unitDecayRates(cell, incidence, expression);
  return {
    incidence,
    operons,
    expression: normalize(adjusted(cell, expression, tables.expressionAdjustments)),
    decayRates: adjusted(cell, rates, tables.rnaDecayAdjustments),
    meanHalfLife,
    repaired,
  };
}

function cistronExpression(
  { kb, cistrons }: Reconstruction,
  operons: Block[],
): { levels: Float64Array; repaired: number } {
  const tpm = new Map(kb.tables.expression.map((row) => [row.id, row.tpm]));
  const measured = vectorOf(cistrons, ({ gene }) => tpm.get(gene.id) ?? 0);
  const seen = cistrons.filter(({ index }) => measured[index] > 0);
  if (!seen.some(({ type }) => type === "mRNA")) {
    const place = { file: kb.tables.expression[0]?.file ?? "rna_seq_data", column: "Gene" };
    throw new InputError("No mRNA is expressed. Each row needs an id from genes.tsv.", place);
  }

  // Sequencing misses the shortest genes. Their neighbours in the operon say how much there is.
  const shortestSeen = Math.min(...seen.map(lengthOf));
  const levels = measured.slice();
  let repaired = 0;
  for (const { rows, columns, dense } of operons.filter((operon) => operon.rows.length > 1)) {
    rows.forEach((index, row) => {
      const cistron = cistrons[index];
      const missed = tpm.get(cistron.gene.id) === 0 && lengthOf(cistron) < shortestSeen;
      if (!missed || cistron.type !== "mRNA") return;
      const others = dense.map((column) => column.with(row, 0));
      const units = solveBlock(blockOf(rows, columns, others), measured);
      levels[index] = dot(
        units,
        dense.map((column) => column[row]),
      );
      repaired++;
    });
  }
  return { levels: normalize(levels), repaired };
}

/** For each unit, the share of each of its cistrons' copies that lie on it. */
export function cistronShares(
  { units, cistrons }: Reconstruction,
  incidence: SparseLists,
  expression: Float64Array,
): Entry[][] {
  const totals = multiply(incidence, expression, cistrons.length);
  const carriers = multiply(
    incidence,
    expression.map(() => 1),
    cistrons.length,
  );
  return units.map((unit, j) =>
    unit.cistrons.map(({ index }) => [
      index,
      totals[index] > 0 ? expression[j] / totals[index] : 1 / carriers[index],
    ]),
  );
}

function unitDecayRates(
  cell: Reconstruction,
  incidence: SparseLists,
  expression: Float64Array,
): { rates: Float64Array; meanHalfLife: number } {
  const { kb, cistrons, units } = cell;
  const usable = kb.tables.rnaHalfLives.filter(({ halfLife }) => halfLife > 0);
  const halfLives = new Map(usable.map(({ id, halfLife }) => [id, halfLife]));
  const mrnas = cistrons.filter(({ type }) => type === "mRNA");
  const measured = mrnas.flatMap(({ gene }) => halfLives.get(gene.id) ?? []);
  if (measured.length === 0) {
    const place = { file: kb.tables.rnaHalfLives[0]?.file ?? "rna_half_lives.tsv", column: "id" };
    throw new InputError("At least one mRNA needs a half-life, under its gene's id.", place);
  }
  const meanHalfLife = mean(measured);
  const [slowest, fastest] = [rateOf(Math.max(...measured)), rateOf(Math.min(...measured))];

  // A unit with its own measurement keeps it. The others are solved for, above a floor.
  const floors = vectorOf(units, ({ id, type }) => {
    const own = halfLives.get(id);
    if (own !== undefined) return rateOf(own);
    return type === "mRNA" ? slowest : 0;
  });
  const shares = cistronShares(cell, incidence, expression);
  const explained = multiply(sparseLists(shares), floors, cistrons.length);
  const unexplained = vectorOf(
    cistrons,
    ({ gene }, i) => rateOf(halfLives.get(gene.id) ?? meanHalfLife) - explained[i],
  );
  const unknown = sparseLists(shares.map((list, j) => (halfLives.has(units[j].id) ? [] : list)));
  const excess = nnls(findBlocks(unknown), unexplained, units.length);
  const rates = vectorOf(units, ({ type }, j) => {
    if (type === "rRNA" || type === "tRNA") return rateOf(kb.parameters.stableRnaHalfLife);
    return Math.min(floors[j] + excess[j], type === "mRNA" ? fastest : Infinity);
  });
  return { rates, meanHalfLife };
}

/** A unit with several adjusted cistrons takes the largest factor, once. */
function adjusted(
  { units }: Reconstruction,
  values: Float64Array,
  adjustments: Row<"expressionAdjustments">[],
): Float64Array {
  const factors = new Map(adjustments.map(({ id, factor }) => [id, factor]));
  return vectorOf(units, ({ cistrons }, j) => {
    const applying = cistrons.flatMap(({ id }) => factors.get(id) ?? []);
    return values[j] * (applying.length > 0 ? Math.max(...applying) : 1);
  });
}
