import {
  type PlanReport,
  type RunReport,
  openExperiment,
  planExperiment,
  runExperiment,
} from "@wc/workflow";
import type { EcoliConfig } from "../config.js";
import { NO_ESSENTIAL_GENES } from "./essential.js";
import {
  type ConfusionMatrix,
  type KnockoutFate,
  confusionOf,
  fatesOf,
  wildTypeNotes,
} from "./fates.js";
import { type Screen, type ScreenOptions, prepareScreen } from "./prepare.js";

const FORMAT_VERSION = 1;
const [TABLE_FILE, SUMMARY_FILE] = ["screen/fates.csv", "screen/screen.json"];

/** What `screen.json` holds. */
export interface ScreenResult {
  format_version: number;
  fitted_from?: string;
  /** Null if it is left to the medium. */
  condition: string | null;
  /** The medium or the timeline, if the config names one. */
  medium?: EcoliConfig["timeline"];
  counts: Record<KnockoutFate["fate"], number>;
  confusion?: ConfusionMatrix;
  /** What the reader should know before trusting it. */
  notes: string[];
  /** The control, unless the config skips the baseline. */
  wild_type: KnockoutFate[];
  knockouts: KnockoutFate[];
}

/** A screen's result, with the state of its experiment. */
export interface ScreenReport extends ScreenResult {
  /** Where the knockouts were written as CSV. */
  table: string;
  run: Omit<RunReport, "cells" | "lineages" | "variants">;
}

/** Grows one lineage for each knockout, beside the wild type, and says which of them grow. */
export async function screenKnockouts(options: ScreenOptions = {}): Promise<ScreenReport> {
  const screen = await prepareScreen(options);
  const { length } = screen.strains;
  options.log?.(`Screening ${length} ${length === 1 ? "knockout" : "knockouts"}.`);
  const report = await runExperiment(screen.run);
  const result = resultOf(screen, report);
  const run = { ...report, cells: undefined, lineages: undefined, variants: undefined };

  const { toCsv } = await import("@wc/analysis");
  const { storage } = await openExperiment(report.location, screen.run);
  await storage.write(TABLE_FILE, toCsv(result.knockouts.map((fate) => ({ ...fate }))));
  await storage.write(SUMMARY_FILE, `${JSON.stringify(result, null, 2)}\n`);
  return { ...result, table: `${storage.location}/${TABLE_FILE}`, run };
}

/** The knockouts that a screen would grow, and its plan. It writes no experiment. */
export async function planScreen(
  options: ScreenOptions = {},
): Promise<{ genes: string[]; plan: PlanReport }> {
  const { run, strains, genes } = await prepareScreen(options);
  return {
    genes: strains.map((strain) => strain.map((gene) => genes.name(gene)).join("+")),
    plan: await planExperiment(run),
  };
}

function resultOf({ strains, genes, measured, config }: Screen, report: RunReport): ScreenResult {
  const fates = fatesOf(report, strains, genes, measured);
  const wildType = fates.filter(({ variant }) => variant === 0);
  const knockouts = fates.filter(({ variant }) => variant > 0);
  const counts = { grew: 0, died: 0, too_slow: 0, failed: 0, pending: 0 };
  for (const { fate } of knockouts) counts[fate]++;
  const confusion = measured && confusionOf(knockouts, measured.file);

  const { condition, fixed_media, timeline } = config.modelConfig as EcoliConfig;
  const isGlucose =
    (condition ?? "basal") === "basal" && (timeline ?? fixed_media ?? "minimal") === "minimal";
  const notes = [
    ...wildTypeNotes(report).map((note) => `Wild type: ${note}`),
    !measured && `Nothing was compared with measurements: ${NO_ESSENTIAL_GENES}`,
    wildType.some(({ essential }) => essential) &&
      "The wild type did not grow either, so a death here says nothing of its gene.",
    confusion &&
      !isGlucose &&
      "The essential genes were measured on glucose minimal medium, which this screen did not use.",
  ];
  return {
    format_version: FORMAT_VERSION,
    fitted_from: report.fitted_from,
    condition: condition ?? (isGlucose ? "basal" : null),
    medium: timeline ?? fixed_media,
    counts,
    confusion,
    notes: notes.filter((note) => typeof note === "string"),
    wild_type: wildType,
    knockouts,
  };
}
