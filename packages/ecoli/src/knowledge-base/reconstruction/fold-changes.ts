import { cistronsBySymbol } from "./gene-symbols.js";
import type { Reconstruction } from "./reconstruction.js";

/** By cistron index, how many times more RNA there is. */
export type FoldChanges = Map<number, number>;

/** Beyond this, `Regulation_direct` marks an effect as indirect or contradictory. */
const MOST_INDIRECT = 2;

/** The effect of each transcription factor on its targets, by the id of its active form. */
export function findFoldChanges(cell: Reconstruction): Map<string, FoldChanges> {
  const { foldChanges, inferredFoldChanges, factorForms } = cell.kb.tables;
  const cistrons = cistronsBySymbol(cell);
  const forms = new Map(factorForms.map((row) => [row.symbol, row.activeForms?.split(", ")[0]]));
  const found = new Map<string, FoldChanges>();
  // A later row replaces an earlier one for the same pair.
  for (const row of [...foldChanges, ...inferredFoldChanges]) {
    const [form, target] = [forms.get(row.factor), cistrons.get(row.target)];
    // A factor that activates its own gene would run away.
    const feedsItself = row.factor === row.target && row.log2FoldChange > 0;
    if (!form || !target || feedsItself || (row.directness ?? 0) > MOST_INDIRECT) continue;
    const changes = found.get(form) ?? new Map<number, number>();
    found.set(form, changes.set(target.index, 2 ** row.log2FoldChange));
  }
  return found;
}

/** The joint effect of some factors turning on and others turning off. */
export function combineFoldChanges(
  byFactor: Map<string, FoldChanges>,
  active: string[],
  inactive: string[],
): FoldChanges {
  const joint: FoldChanges = new Map();
  const apply = (factor: string, power: number): void => {
    for (const [cistron, change] of byFactor.get(factor) ?? []) {
      joint.set(cistron, (joint.get(cistron) ?? 1) * change ** power);
    }
  };
  for (const factor of active) apply(factor, 1);
  for (const factor of inactive) apply(factor, -1);
  return joint;
}
