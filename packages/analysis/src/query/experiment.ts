import {
  checkFolderVersion,
  checkParquetVersion,
  FIT_FOLDER,
  SAME_AS_FIT_FILE,
  VARIANTS_FILE,
  VARIANTS_FOLDER,
  ENVIRONMENT_TABLE,
  decodeExperimentId,
  listFiles,
  TABLES,
  ZARR_STORE,
  type Storage,
  type StoredFile,
} from "@wc/emitters";
import { decodeText, InputError, parseJson } from "@wc/units";
import { z } from "zod";
import { DamagedFileError, UnfinishedExperimentError } from "../errors.js";
import { cellsFromKeys } from "./cell-files.js";
import type { Connection } from "./connection.js";
import { Dataset, type DatasetOptions } from "./dataset.js";

/** What an experiment stores beside its three tables. */
export interface Experiment {
  id: string;
  storage: Storage;
  /** The name of the variant function, or null if there was none. */
  variantName: string | null;
  /** Each variant's parameters, or "baseline". */
  variants: ReadonlyMap<number, unknown>;
  /** A file, by its path inside the experiment. */
  readFile(key: string): Promise<Uint8Array>;
  /** The file of a variant's fitted parameters, or without a variant the fit itself. */
  readParameters(variant?: number): Promise<Uint8Array>;
}

/** Some experiments, and all their cells as one dataset. */
export interface Output {
  experiments: Experiment[];
  data: Dataset;
}

/** Which files `readOutput` takes, and how it joins them. */
export interface ReadOutputOptions {
  /** Let cells differ in their columns, with NULL where one is absent. Slower. */
  unionByName?: boolean;
  /** Accept experiments that have no rows yet. */
  allowEmpty?: boolean;
  /** @internal List only this part of each table, such as `experiment_id=E/variant=3`. */
  partition?: string;
}

/** What a killed run or a file manager leaves in a folder. */
const STRAY = /\/\.|\.tmp$|\/(Thumbs\.db|desktop\.ini)$/;

/** Lists the files of experiments, finished or running, each given as the storage of its folder. */
export async function readOutput(
  connection: Connection,
  storages: readonly Storage[],
  options: ReadOutputOptions = {},
): Promise<Output> {
  const { allowEmpty = false, partition, unionByName } = options;
  const parts = await Promise.all(
    storages.map(async (storage) => {
      await checkFolderVersion(storage);
      const mount = connection.mount(storage);
      const folders = TABLES.map((table) => (partition ? `${table}/${partition}` : table));
      folders.unshift([ENVIRONMENT_TABLE, ...(partition?.split("/", 3) ?? [])].join("/"));
      // Success is listed first: a cell marked as divided then has all of its rows listed too.
      const files = new Map<string, StoredFile>();
      for (const folder of folders.reverse()) {
        for (const file of await listFiles(storage, folder)) {
          files.set(`${mount.root}/${file.key}`, file);
        }
      }
      const cells = cellsFromKeys(
        [...files.values()].map(({ key }) => key),
        mount.root,
      );
      if (cells.length === 0 && !allowEmpty) throw await explainNoRows(storage);
      const sample = files.get(cells[0]?.files.configuration[0] ?? cells[0]?.files.history[0]);
      if (sample) await checkParquetVersion(storage, sample);
      return {
        mount,
        files,
        cells,
        experiment: await readExperiment(storage, cells[0]?.experiment_id),
      };
    }),
  );
  const experiments = parts.map(({ experiment }) => experiment);
  const twice = experiments.find(({ id }, i) => experiments.findIndex((e) => e.id === id) < i);
  if (twice) throw new InputError(`Two of these experiments have the id "${twice.id}".`);
  const prepare: DatasetOptions["prepare"] = async (paths, sql) => {
    for (const { mount, files } of parts) {
      await mount.load?.(
        paths.flatMap((path) => files.get(path) ?? []),
        sql,
      );
    }
  };
  const origin = (path: string): string => {
    const part = parts.find(({ files }) => files.has(path));
    return part ? `${part.experiment.storage.location}/${part.files.get(path)?.key}` : path;
  };
  const cells = parts.flatMap((part) => part.cells);
  return { experiments, data: new Dataset(connection, cells, { unionByName, prepare, origin }) };
}

async function readExperiment(storage: Storage, id: string | undefined): Promise<Experiment> {
  const missing = (key: string, what: string): InputError =>
    new InputError(`The experiment holds no ${what}.`, { file: `${storage.location}/${key}` });
  const readFile = async (key: string): Promise<Uint8Array> => {
    const bytes = await storage.read(key);
    if (!bytes) throw missing(key, "such file");
    return bytes;
  };
  return {
    id: id ?? decodeExperimentId(storage.location.split(/[\\/]/).at(-1) ?? ""),
    storage,
    ...(await readVariants(storage)),
    readFile,
    async readParameters(variant) {
      const copies = variant === undefined ? [] : await listFiles(storage, VARIANTS_FOLDER);
      const own = copies.find(({ key }) => key.startsWith(`${VARIANTS_FOLDER}/${variant}.`));
      if (own) return readFile(own.key);
      if (variant && !copies.some(({ key }) => key === SAME_AS_FIT_FILE)) {
        throw missing(VARIANTS_FOLDER, `fitted parameters for variant ${variant}`);
      }
      const fit = (await listFiles(storage, FIT_FOLDER)).find(({ key }) => !STRAY.test(key));
      if (!fit) throw missing(FIT_FOLDER, "fitted parameters");
      return readFile(fit.key);
    },
  };
}

const variantsSchema = z.record(z.string(), z.record(z.string().regex(/^\d+$/), z.unknown()));

async function readVariants(
  storage: Storage,
): Promise<Pick<Experiment, "variantName" | "variants">> {
  const bytes = await storage.read(VARIANTS_FILE);
  try {
    // Python, which writes this file for vEcoli, spells out the infinities.
    const json = bytes ? parseJson(decodeText(bytes), { nonFinite: true }) : {};
    const [name, sets] = Object.entries(variantsSchema.parse(json))[0] ?? ["null", {}];
    return {
      variantName: name === "null" ? null : name,
      variants: new Map(Object.entries(sets).map(([index, set]) => [Number(index), set])),
    };
  } catch (cause) {
    const fault = cause instanceof InputError ? cause : undefined;
    const problem = `This list of variants is damaged. Mend it, or resume the run to write it again. ${fault?.problem ?? 'It should look like {"name": {"0": "baseline", "1": {…}}}.'}`;
    const place = { ...fault?.place, file: `${storage.location}/${VARIANTS_FILE}` };
    throw new DamagedFileError(problem, { ...place, cause });
  }
}

const OTHER_FORMATS = { [ZARR_STORE]: "Zarr", csv: "CSV", jsonl: "JSON Lines" };

async function explainNoRows(storage: Storage): Promise<InputError> {
  const place = { file: storage.location };
  const folders = await storage.folders();
  const [, format] = Object.entries(OTHER_FORMATS).find(([name]) => folders.includes(name)) ?? [];
  if (format) {
    return new InputError(
      `This experiment was written as ${format}; queries read Parquet. Run it with --emitter parquet.`,
      place,
    );
  }
  if (folders.some((name) => [...TABLES, "parca", VARIANTS_FOLDER].includes(name))) {
    return new UnfinishedExperimentError(
      "This experiment has no rows: it is unfinished, or was run without an emitter.",
      place,
    );
  }
  const inside: string[] = [];
  for (const name of folders.slice(0, 50)) {
    if ((await storage.at(name).folders()).includes("history")) inside.push(name);
  }
  const remedy = inside.length
    ? `Add the name of one inside it: ${inside.join(", ")}.`
    : "Give the folder that a run wrote, such as out/first.";
  return new InputError(`There is no experiment here. ${remedy}`, place);
}
