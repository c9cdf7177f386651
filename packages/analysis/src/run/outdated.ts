import { forEachConcurrently, listFiles, type Storage } from "@wc/emitters";
import { matchesFilters } from "../filters.js";
import { REPORT_FILE } from "../report/gather.js";
import type { CellKeys } from "../scopes.js";
import { readRecord, RECORD_FILE } from "./record.js";

/**
 * Removes the results under an experiment's `analyses/` that could have read any of some cells, and
 * the page that shows them. Keys that are left out stand for every value, as for a colony.
 */
export async function removeResultsOf(
  analyses: Storage,
  cells: readonly Partial<CellKeys>[],
): Promise<void> {
  const byLineage = new Map<string, Partial<CellKeys>[]>();
  for (const cell of cells) {
    const id = `${cell.variant}/${cell.lineage_seed}`;
    byLineage
      .set(id, byLineage.get(id) ?? [])
      .get(id)
      ?.push(cell);
  }
  const records = (await listFiles(analyses)).filter(({ key }) => key.endsWith(`/${RECORD_FILE}`));
  await forEachConcurrently(records, async ({ key }) => {
    const path = key.slice(0, -RECORD_FILE.length - 1);
    const record = await readRecord(analyses.at(path));
    if (!record || record.analysis_type === "parca") return;
    const [, variant, seed] = /^variant=(\d+)\/lineage_seed=(\d+)\//.exec(path) ?? [];
    const candidates = seed ? (byLineage.get(`${variant}/${seed}`) ?? []) : cells;
    if (!candidates.some((cell) => matchesFilters(cell, record.data_filters))) return;
    await analyses.remove(REPORT_FILE);
    await analyses.remove(key);
    await analyses.removeFolder(path);
  });
}
