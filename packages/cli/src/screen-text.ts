import type { ConfusionMatrix, KnockoutFate, ScreenReport } from "@wc/ecoli/plugin";
import { formatTable } from "./output.js";
import { shellPath, shortPath } from "./paths.js";

/** Of a longer screen, only the knockouts that did not grow are listed, and only this many. */
const ROWS = 40;

const FATES: Record<KnockoutFate["fate"], string> = {
  grew: "grew",
  died: "died",
  too_slow: "too slow",
  failed: "failed",
  pending: "not yet run",
};

export function screenText(report: ScreenReport): string {
  const { run, knockouts, counts, confusion, table } = report;
  if (run.handed_on) {
    const where = shellPath(run.location);
    return `${run.handed_on}\nFollow it with: wholecell status ${where}\nThen add --resume to this command for the table.`;
  }
  const shown =
    knockouts.length <= ROWS
      ? knockouts
      : knockouts.filter(({ fate }) => fate !== "grew" && fate !== "pending").slice(0, ROWS);
  const hidden = knockouts.length - shown.length;
  const tally = Object.entries(counts).flatMap(([fate, count]) =>
    count > 0 ? `${count} ${FATES[fate as KnockoutFate["fate"]]}` : [],
  );
  const setting = report.medium ? JSON.stringify(report.medium) : `condition ${report.condition}`;
  const source = report.fitted_from === undefined ? "" : `, fitted from: ${report.fitted_from}`;
  return [
    `${run.experiment_id}: knockouts in ${setting}${source}`,
    fatesText([...report.wild_type, ...shown]) + (hidden > 0 ? `\n… and ${hidden} more.` : ""),
    ...(confusion ? [confusionText(confusion)] : []),
    [
      `Knockouts: ${tally.join(", ")}.`,
      ...report.notes,
      `Wrote ${shortPath(table)} in ${run.seconds.toFixed(1)} s.`,
    ].join("\n"),
  ].join("\n\n");
}

function fatesText(fates: readonly KnockoutFate[]): string {
  const seeded = new Set(fates.map(({ lineage_seed }) => lineage_seed)).size > 1;
  const measured = fates.some(({ measured_essential }) => measured_essential !== null);
  const columns: Record<string, false | ((fate: KnockoutFate) => string)> = {
    gene: (it) => it.gene,
    seed: seeded && ((it) => String(it.lineage_seed)),
    fate: (it) => FATES[it.fate],
    measured:
      measured &&
      (({ measured_essential: is }) => (is === null ? "" : is ? "essential" : "not essential")),
    "doubling, min": (it) => it.doubling_time_min?.toFixed(1) ?? "-",
    reason: (it) => it.reason?.split("\n")[0] ?? "",
  };
  const cells = Object.values(columns).filter((cell) => cell !== false);
  return formatTable(
    Object.keys(columns).filter((name) => columns[name]),
    fates.map((fate) => cells.map((cell) => cell(fate))),
  );
}

function confusionText(confusion: ConfusionMatrix): string {
  const { true_positive, false_negative, false_positive, true_negative, accuracy, mcc } = confusion;
  const table = formatTable(
    ["measured", "did not grow", "grew"],
    [
      ["essential", String(true_positive), String(false_negative)],
      ["not essential", String(false_positive), String(true_negative)],
    ],
  );
  const correlation = mcc === null ? "" : ` (Matthews correlation ${mcc.toFixed(2)})`;
  return `${table}\n${(100 * accuracy).toFixed(1)}% agree with ${shortPath(confusion.source)}${correlation}.`;
}
