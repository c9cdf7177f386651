import { generationOf, parseCellPartition, TABLES, type TableName } from "@wc/emitters";
import { compareCells, type CellKeys } from "../scopes.js";

/** A cell that has output, and the files that hold it. */
export interface CellFiles extends CellKeys {
  /** False for a cell that died, ran out of time or is still running. */
  divided: boolean;
  files: Record<TableName, string[]>;
}

/**
 * Sorts an experiment's files into cells, leaving out half-written files and cells with no rows.
 *
 * @param keys Paths inside the experiment.
 * @param root Where DuckDB finds the experiment.
 */
export function cellsFromKeys(keys: Iterable<string>, root: string): CellFiles[] {
  const cells = new Map<string, CellFiles>();
  for (const key of keys) {
    const table = TABLES.find((name) => key.startsWith(`${name}/`));
    const identity = parseCellPartition(key);
    if (!table || !identity || !/\/agent_id=[^/]+\/[^/.][^/]*\.pq$/.test(key)) continue;
    const id = JSON.stringify(identity);
    const cell = cells.get(id) ?? {
      experiment_id: identity.experimentId,
      variant: identity.variant,
      lineage_seed: identity.lineageSeed,
      generation: generationOf(identity),
      agent_id: identity.agentId,
      divided: false,
      files: { history: [], configuration: [], success: [] },
    };
    cells.set(id, cell);
    cell.files[table].push(`${root}/${key}`);
    cell.divided ||= table === "success";
  }
  return [...cells.values()].filter(({ files }) => files.history.length > 0).sort(compareCells);
}
