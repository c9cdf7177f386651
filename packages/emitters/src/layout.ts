import { InputError } from "@wc/units";

/** Which cell a file belongs to. */
export interface CellIdentity {
  experimentId: string;
  /** 0 is the baseline. */
  variant: number;
  /** The founder's seed, kept by all its descendants. */
  lineageSeed: number;
  /** Daughters append `0` and `1` to their mother's id, so its length is the generation. */
  agentId: string;
}

/** Which lineage, or colony, a file belongs to. */
export type LineageIdentity = Omit<CellIdentity, "agentId">;

/**
 * The Hive keys in path order, with their SQL types. A reader must declare the types: inferred as
 * numbers, the agents `0`, `00` and `000` collapse into one.
 */
export const HIVE_TYPES = {
  experiment_id: "VARCHAR",
  variant: "BIGINT",
  lineage_seed: "BIGINT",
  generation: "BIGINT",
  agent_id: "VARCHAR",
} as const;

/** The five keys of a cell, in path order. */
export const HIVE_KEYS = Object.keys(HIVE_TYPES) as readonly (keyof typeof HIVE_TYPES)[];

/** The Parquet tables that have a folder for each cell. */
export const TABLES = ["history", "configuration", "success"] as const;
/** One of the tables that have a folder for each cell. */
export type TableName = (typeof TABLES)[number];

/** In `configuration`, the column `output_metadata__X` lists the labels of the column `X`. */
export const LABELS_PREFIX = "output_metadata__";
/** In `configuration`, the column `output_units__X` holds the unit of the column `X`. */
export const UNITS_PREFIX = "output_units__";

/** In a run with agents, the table of the variables that belong to none. It has no cell keys. */
export const ENVIRONMENT_TABLE = "environment";

/** The Zarr store's folder within an experiment. */
export const ZARR_STORE = "store";

/** Fills in the defaults, and refuses values that could not stand in a path. */
export function cellIdentity(given: Partial<CellIdentity> = {}): CellIdentity {
  const { experimentId = "default", variant = 0, lineageSeed = 0, agentId = "0" } = given;
  encodeExperimentId(experimentId);
  for (const [key, value] of Object.entries({ variant, lineage_seed: lineageSeed })) {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new InputError(`expected a whole number from 0 up, not ${value}.`, { key });
    }
  }
  if (agentId === "") throw new InputError("cannot be empty.", { key: "agent_id" });
  return { experimentId, variant, lineageSeed, agentId };
}

/** Founders are generation 1. */
export function generationOf(cell: Pick<CellIdentity, "agentId">): number {
  return cell.agentId.length;
}

/**
 * Form encoding: a space becomes `+`, and all but ASCII letters, digits and `_.-~` become `%XX`.
 * An id made only of dots has them encoded too, so the result is always one ordinary folder name.
 */
export function encodeExperimentId(id: string): string {
  if (id === "") throw new InputError("cannot be empty.", { key: "experiment_id" });
  const encoded = /^\.+$/.test(id)
    ? "%2E".repeat(id.length)
    : percentEncode(id).replaceAll("%20", "+");
  if (encoded.length > 240) {
    throw new InputError("is too long for a folder name. Keep it under 240 ASCII characters.", {
      key: "experiment_id",
    });
  }
  return encoded;
}

/** The id that `encodeExperimentId` made a folder's name from. */
export function decodeExperimentId(folder: string): string {
  return percentDecode(folder.replaceAll("+", " "));
}

/** A folder that someone renamed may have a `%` that encodes nothing. It then stands for itself. */
function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Every byte but ASCII letters, digits and `_.-~` as `%XX`. */
export function percentEncode(text: string): string {
  return text.replace(/[^\w.~-]+/g, (run) =>
    Array.from(
      new TextEncoder().encode(run),
      (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
    ).join(""),
  );
}

/** `experiment_id=E/variant=V/lineage_seed=S` */
export function lineagePartition({ experimentId, variant, lineageSeed }: LineageIdentity): string {
  return `experiment_id=${encodeExperimentId(experimentId)}/variant=${variant}/lineage_seed=${lineageSeed}`;
}

/** `experiment_id=E/variant=V/lineage_seed=S/generation=G/agent_id=A` */
export function cellPartition(cell: CellIdentity): string {
  const agent = percentEncode(cell.agentId);
  return `${lineagePartition(cell)}/generation=${generationOf(cell)}/agent_id=${agent}`;
}

/** The cell that a path belongs to, if it has all five keys. */
export function parseCellPartition(path: string): CellIdentity | undefined {
  const match =
    /(?:^|\/)experiment_id=([^/]+)\/variant=(\d{1,16})\/lineage_seed=(\d{1,16})\/generation=\d+\/agent_id=([^/]+)/.exec(
      path,
    );
  if (!match) return undefined;
  return {
    experimentId: decodeExperimentId(match[1]),
    variant: Number(match[2]),
    lineageSeed: Number(match[3]),
    agentId: percentDecode(match[4]),
  };
}

/** The folder of one cell's files in a table, relative to the experiment's folder. */
export function tableFolder(table: TableName, cell: CellIdentity): string {
  return `${table}/${cellPartition(cell)}`;
}

export function configurationFile(cell: CellIdentity): string {
  return `${tableFolder("configuration", cell)}/config.pq`;
}

export function successFile(cell: CellIdentity): string {
  return `${tableFolder("success", cell)}/s.pq`;
}

/** Matches all of a table's files, relative to the experiment's folder. */
export function tableGlob(table: TableName): string {
  return `${table}/*/*/*/*/*/*.pq`;
}

/** `["listeners", "mass", "dry_mass"]` is the column `listeners__mass__dry_mass`. */
export function columnName(path: readonly string[]): string {
  return path.join("__");
}

const RESERVED: readonly string[] = ["time", ...HIVE_KEYS];

/** A variable's column name. One that the time or a Hive key would hide gets a prefix. */
export function fieldName(path: readonly string[]): string {
  const name = columnName(path);
  return RESERVED.includes(name.toLowerCase()) ? columnName(["state", name]) : name;
}
