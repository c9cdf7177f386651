import type { FoldChanges } from "../../knowledge-base/reconstruction/fold-changes.js";
import { cistronsBySymbol } from "../../knowledge-base/reconstruction/gene-symbols.js";
import type { Reconstruction } from "../../knowledge-base/reconstruction/reconstruction.js";
import { type PpgppControl, boundShare } from "../../regulation/ppgpp.js";
import { type Physiology, physiologyAt } from "../growth-laws.js";
import { mean, vectorOf } from "../../numerics/vectors.js";
import { fitPpgppLaws } from "./ppgpp-laws.js";

/** min: the growth of the cells in which the fold changes were measured, before ppGpp was induced. */
const MEASURED_AT = 25;

/** The categories of measurement that stand out from noise. */
const USABLE = ["A", "B", "C", "D"];

/** How each transcription unit responds to ppGpp. Null without the tables that say so. */
export function fitPpgppResponse(cell: Reconstruction, basal: Physiology): PpgppControl | null {
  const fitted = cell.kb.tables.ppgppRegulation.length > 0 ? fitPpgppLaws(cell) : null;
  if (!fitted) return null;
  const { defaultRepression, ...laws } = fitted;
  const changes = ppgppFoldChanges(cell, defaultRepression);
  const atBasal = boundShare(laws, basal.ppgpp);
  const atMeasurement = boundShare(laws, physiologyAt(cell, MEASURED_AT).ppgpp);

  // A fold change compares full binding with the measured cells. The mixture must give 1 in basal.
  const eta = (1 - atMeasurement) / (1 - atBasal);
  const boundLevel = (change = 1): number => {
    const room = 1 - change * (atMeasurement - eta * atBasal);
    return Math.min((change * eta) / room, 1 / atBasal);
  };
  const bound = vectorOf(cell.units, ({ cistrons }) =>
    mean(cistrons.map(({ index }) => boundLevel(changes.get(index)))),
  );
  const free = bound.map((level) => Math.max(0, (1 - atBasal * level) / (1 - atBasal)));
  return { ...laws, basal: basal.ppgpp, free, bound };
}

/** A curated table gives each gene's direction, and a measured one the size where they agree. */
function ppgppFoldChanges(cell: Reconstruction, defaultRepression: number): FoldChanges {
  const { ppgppRegulation, ppgppFoldChanges: measurements } = cell.kb.tables;
  const cistrons = cistronsBySymbol(cell);
  const usable = measurements.filter(({ category }) => USABLE.includes(category ?? ""));
  const sizes = new Map(usable.map(({ gene, log2FoldChange }) => [gene, log2FoldChange]));

  const genes = new Map<number, { direction: number; size: number }>();
  for (const { gene, curatedGene, byPpgpp, byDksA } of ppgppRegulation) {
    const cistron = cistrons.get(gene);
    if (!cistron) continue;
    const before = genes.get(cistron.index)?.direction ?? 0;
    const size = sizes.get(gene) ?? sizes.get(curatedGene ?? "") ?? 0;
    genes.set(cistron.index, { direction: before + (byPpgpp ?? 0) + (byDksA ?? 0), size });
  }
  const regulated = [...genes].filter(([, { direction }]) => direction !== 0);
  const rises = regulated.flatMap(([, { size }]) => (size > 0 ? [size] : []));
  const defaultActivation = rises.length > 0 ? 2 ** mean(rises) : 1 / defaultRepression;
  return new Map(
    regulated.map(([cistron, { direction, size }]) => {
      if (size * direction > 0) return [cistron, 2 ** size];
      return [cistron, direction > 0 ? defaultActivation : defaultRepression];
    }),
  );
}
