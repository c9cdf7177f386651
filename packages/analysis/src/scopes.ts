import { HIVE_KEYS } from "@wc/emitters";

/** The five keys that identify a cell, spelled as the output's columns are. */
export interface CellKeys {
  experiment_id: string;
  variant: number;
  lineage_seed: number;
  generation: number;
  agent_id: string;
}

/** Every scope, from the widest. */
export const SCOPES = [
  "multiexperiment",
  "multivariant",
  "multiseed",
  "multigeneration",
  "multidaughter",
  "single",
  "parca",
] as const;

/** How much of the output one run of an analysis sees. `parca` sees the fitted parameters. */
export type Scope = (typeof SCOPES)[number];

/** An analysis runs once for each distinct value of its scope's keys. */
const SCOPE_KEYS: Record<Scope, readonly (keyof CellKeys)[]> = {
  multiexperiment: [],
  multivariant: ["experiment_id"],
  multiseed: ["experiment_id", "variant"],
  multigeneration: ["experiment_id", "variant", "lineage_seed"],
  multidaughter: ["experiment_id", "variant", "lineage_seed", "generation"],
  single: HIVE_KEYS,
  parca: [],
};

/** The cells of one run of an analysis, and the keys that they share. */
export interface CellGroup<Cell extends CellKeys = CellKeys> {
  keys: Partial<CellKeys>;
  cells: Cell[];
}

/** Splits cells by the keys of a scope. Groups and their cells keep the order given. */
export function groupCells<Cell extends CellKeys>(
  scope: Scope,
  cells: Iterable<Cell>,
): CellGroup<Cell>[] {
  const groups = new Map<string, CellGroup<Cell>>();
  for (const cell of cells) {
    const entries = SCOPE_KEYS[scope].map((key) => [key, cell[key]] as const);
    const id = JSON.stringify(entries);
    const group: CellGroup<Cell> = groups.get(id) ?? {
      keys: Object.fromEntries(entries),
      cells: [],
    };
    groups.set(id, group);
    group.cells.push(cell);
  }
  return [...groups.values()];
}

/** Orders cells by their five keys. */
export function compareCells(a: CellKeys, b: CellKeys): number {
  for (const key of HIVE_KEYS) {
    if (a[key] !== b[key]) return a[key] < b[key] ? -1 : 1;
  }
  return 0;
}

/** Such as "variant 0, seed 2, generation 3, cell 000". */
export function describeKeys(keys: Partial<CellKeys>): string {
  const words = ["experiment", "variant", "seed", "generation", "cell"];
  return HIVE_KEYS.flatMap((key, i) =>
    keys[key] === undefined ? [] : `${words[i]} ${keys[key]}`,
  ).join(", ");
}
