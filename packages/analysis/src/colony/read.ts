import {
  COLONY_FILE,
  type ColonyFile,
  checkFormatVersion,
  colonyFolder,
  readText,
} from "@wc/emitters";
import { InputError } from "@wc/units";
import { z } from "zod";
import { DamagedFileError, UnfinishedExperimentError } from "../errors.js";
import type { Dataset } from "../query/dataset.js";
import type { Experiment } from "../query/experiment.js";

/** A colony's description, with its output. */
export interface StoredColony extends ColonyFile {
  /** Its cells. In their queries `environment` is this colony's rows of that table. */
  data: Dataset;
}

const pair = (item: z.ZodNumber): z.ZodType<[number, number]> => z.tuple([item, item]);

/** Opens the colony of some cells of one variant and seed, finished or running. */
export async function readColony(data: Dataset, { storage }: Experiment): Promise<StoredColony> {
  const [{ variant, lineage_seed, files }] = data.cells;
  const key = `${colonyFolder({ variant, lineageSeed: lineage_seed })}/${COLONY_FILE}`;
  const text = await readText(storage, key);
  if (text === undefined || files.environment.length === 0) {
    throw new UnfinishedExperimentError(
      `Variant ${variant}, seed ${lineage_seed} has no colony: it was run without spatial_environment, or has not reached its first checkpoint.`,
    );
  }
  const file = `${storage.location}/${key}`;
  try {
    const stored = JSON.parse(text) as ColonyFile;
    checkFormatVersion(stored.format_version, file);
    return { ...checked(stored), data };
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const problem = "This is damaged. Resume the run with a longer max_duration to write it again.";
    throw new DamagedFileError(problem, { file, cause });
  }
}

function checked(stored: unknown): ColonyFile {
  const length = z.number().positive();
  const cell = z.object({
    agent_id: z.string(),
    fate: z.string(),
    reason: z.string().optional(),
    birth_time: z.number(),
    end_time: z.number(),
  });
  return z
    .object({
      format_version: z.int(),
      molecules: z.array(z.string()),
      volume: length,
      lattice: z
        .object({ bounds: pair(length), n_bins: pair(z.int().min(1).max(512)), cell_width: length })
        .optional(),
      cells: z.array(cell).min(1),
    })
    .parse(stored);
}
