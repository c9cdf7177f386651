import type { LiveChange } from "@wc/ecoli/live";

const MEDIA: Record<string, string> = {
  minimal: "Glucose",
  minimal_plus_amino_acids: "Glucose and amino acids",
  minimal_minus_oxygen: "Glucose, no oxygen",
  minimal_acetate: "Acetate",
  minimal_succinate: "Succinate",
  minimal_no_glucose: "No carbon source",
};

export const mediumName = (id: string): string =>
  Object.hasOwn(MEDIA, id)
    ? MEDIA[id]
    : id.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());

/** Factors on the expression of a barely expressed gene. */
export const GFP_LEVELS = new Map([
  [0, "Off"],
  [1e6, "Low"],
  [1e7, "Medium"],
  [1e8, "High"],
]);

export function describeChange({
  medium,
  knockout,
  degrade,
  restore,
  newGenes,
}: LiveChange): string {
  const level = newGenes && (GFP_LEVELS.get(newGenes.expression) ?? `${newGenes.expression}×`);
  return [
    medium && mediumName(medium),
    knockout && `Knock out ${knockout.join(", ")}`,
    degrade && `Knock out and degrade ${degrade.join(", ")}`,
    restore && `Restore ${restore.join(", ")}`,
    level && `GFP ${level.toLowerCase()}`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** The genes that are out of action after the changes up to `time`. */
export function lostGenes(changes: readonly LiveChange[], time: number): Set<string> {
  const lost = new Set<string>();
  for (const { knockout = [], degrade = [], restore = [] } of changes.filter(
    (one) => one.time <= time,
  )) {
    for (const gene of restore) lost.delete(gene);
    for (const gene of [...knockout, ...degrade]) lost.add(gene);
  }
  return lost;
}
