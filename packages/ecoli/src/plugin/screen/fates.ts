import type { CellReport, ExperimentReport, LineageReport } from "@wc/workflow";
import type { EssentialGenes } from "./essential.js";
import type { Genes, Strain } from "./genes.js";

/** What became of one lineage. Its keys are the columns of `fates.csv`. */
export interface KnockoutFate {
  /** Several are joined by `+`, here and in the next two. */
  gene: string;
  gene_id: string;
  b_number: string;
  /** `too_slow`: it was alive, but had not divided by `max_duration`. */
  fate: "grew" | "died" | "too_slow" | "failed" | "pending";
  /** The model's verdict, if it has one: whether the strain did not grow. */
  essential: boolean | null;
  /** Null without the measurements, and for several genes at once. */
  measured_essential: boolean | null;
  /** Why it did not grow, with the pools that ran out. */
  reason: string | null;
  doubling_time_min: number | null;
  divisions: number;
  simulated_min: number;
  variant: number;
  lineage_seed: number;
}

/** Lineages of single knockouts with a verdict. "Positive" is essential. */
export interface ConfusionMatrix {
  /** The list of essential genes. */
  source: string;
  true_positive: number;
  false_negative: number;
  false_positive: number;
  true_negative: number;
  /** The share that is right. */
  accuracy: number;
  /** Matthews' correlation, which a lopsided list does not flatter. Null if a row or column is empty. */
  mcc: number | null;
}

const FATES: Record<LineageReport["outcome"], KnockoutFate["fate"]> = {
  complete: "grew",
  stopped: "grew",
  died: "died",
  max_duration: "too_slow",
  failed: "failed",
  blocked: "pending",
  pending: "pending",
};

/** `strains[n - 1]` is variant `n`. The baseline's gene is `wild type`. */
export function fatesOf(
  report: ExperimentReport,
  strains: readonly Strain[],
  genes: Genes,
  measured?: EssentialGenes,
): KnockoutFate[] {
  const cellsOf = new Map<string, CellReport[]>();
  for (const cell of report.cells) {
    const key = `${cell.variant} ${cell.lineage_seed}`;
    cellsOf.set(key, [...(cellsOf.get(key) ?? []), cell]);
  }
  const common = wildTypeNotes(report);
  return report.lineages.map(({ variant, lineage_seed, outcome, reason, generations_done }) => {
    const strain = variant === 0 ? [] : strains[variant - 1];
    const cells = cellsOf.get(`${variant} ${lineage_seed}`) ?? [];
    const fate = FATES[outcome];
    const joined = (name: (gene: number) => string | undefined): string =>
      strain.map(name).join("+");
    return {
      gene: joined((gene) => genes.name(gene)) || "wild type",
      gene_id: joined((gene) => genes.id(gene)),
      b_number: joined((gene) => genes.bNumber(gene)),
      fate,
      essential: fate === "failed" || fate === "pending" ? null : fate !== "grew",
      measured_essential: measured && strain.length === 1 ? measured.genes.has(strain[0]) : null,
      reason: fate === "grew" ? null : withNotes(reason, cells.at(-1), common),
      doubling_time_min: fate === "grew" ? rounded(doublingTime(cells[cells.length - 1])) : null,
      divisions: generations_done,
      simulated_min: rounded(cells.reduce((sum, cell) => sum + minutesOf(cell), 0)) ?? 0,
      variant,
      lineage_seed,
    };
  });
}

/** What is said of every cell, such as that the knowledge base lacks a mechanism. */
export function wildTypeNotes({ cells }: ExperimentReport): string[] {
  return cells.find(({ variant }) => variant === 0)?.notes ?? [];
}

/** A cell that ran out of time has her depleted pools in her notes. */
function withNotes(
  reason: string | undefined,
  last: CellReport | undefined,
  common: readonly string[],
): string | null {
  const own = last?.notes?.filter((note) => !common.includes(note)) ?? [];
  return reason === undefined ? null : [reason, ...own].join("; ");
}

function minutesOf({ birth_time = 0, end_time = birth_time }: CellReport): number {
  return (end_time - birth_time) / 60;
}

/** As the cell judged it when she was stopped, or else from her dry mass over her life. */
function doublingTime(cell: CellReport): number {
  const value = (name: string): number => cell.values?.[name]?.value ?? NaN;
  const doublings = Math.log2(value("final_dry_mass") / value("birth_dry_mass"));
  return value("doubling_time") || minutesOf(cell) / doublings;
}

function rounded(minutes: number): number | null {
  return Number.isFinite(minutes) ? Math.round(10 * minutes) / 10 : null;
}

export function confusionOf(
  fates: readonly KnockoutFate[],
  source: string,
): ConfusionMatrix | undefined {
  const count = (measured: boolean, predicted: boolean): number =>
    fates.filter((it) => it.measured_essential === measured && it.essential === predicted).length;
  const [tp, fn, fp, tn] = [
    count(true, true),
    count(true, false),
    count(false, true),
    count(false, false),
  ];
  if (tp + fn + fp + tn === 0) return undefined;
  const margins = (tp + fp) * (tp + fn) * (tn + fp) * (tn + fn);
  return {
    source,
    true_positive: tp,
    false_negative: fn,
    false_positive: fp,
    true_negative: tn,
    accuracy: (tp + tn) / (tp + fn + fp + tn),
    mcc: margins > 0 ? (tp * tn - fp * fn) / Math.sqrt(margins) : null,
  };
}
