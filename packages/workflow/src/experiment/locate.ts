import { type Storage, outputLocation } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { didYouMean, nearestNames } from "@wc/units";
import { type LoadedConfig, type ConfigSource, readLayers, resolveConfig } from "../config/load.js";
import { type Layer, blameLayers, mergeLayers } from "../config/layers.js";
import { check } from "../config/check.js";
import { outputOverrides, overrideLayer } from "../config/overrides.js";
import { anchorPaths } from "../config/paths.js";
import { settingsSchema } from "../config/schema.js";
import { without } from "../json.js";
import { MANIFEST_FILE } from "./layout.js";
import { type Manifest, readManifest } from "./manifest.js";

const STAMP = /_\d{8}-\d{6}$/;

/** A config and the experiment that it is to write. */
export interface Located {
  config: LoadedConfig;
  id: string;
  storage: Storage;
}

export async function locateNew(source: ConfigSource): Promise<Located> {
  return nameAnew(await resolveConfig(await readLayers(source), source.defaultModel));
}

/** With `suffix_time`, the name is one that no folder has yet. */
export async function nameAnew(config: LoadedConfig): Promise<Located> {
  const { experiment_id, suffix_time } = config.settings;
  const out = openStorage(outputLocation(config.settings));
  const stem = experiment_id ?? defaultId(config);
  let id = stem;
  for (let time = Date.now(); suffix_time; time += 1000) {
    id = `${stem}_${timeStamp(new Date(time))}`;
    if ((await out.folders(id)).length === 0) break;
  }
  return { config, id, storage: out.at(id) };
}

/**
 * Finds the experiment to resume: the one of that id or, with `suffix_time`, the latest. Without a
 * config file, the flags are laid over the config that the experiment was last run with.
 */
export async function locateResumed(source: ConfigSource): Promise<Located> {
  const layers = await readLayers(source);
  const blame = blameLayers(layers);
  const naming = settingsSchema.pick({ experiment_id: true, suffix_time: true, emitter_arg: true });
  const named = check(
    naming.loose(),
    mergeLayers(layers.map((layer) => anchorPaths(layer, []))),
    blame,
  );
  const out = openStorage(outputLocation(named));
  const config =
    source.config === undefined ? undefined : await resolveConfig(layers, source.defaultModel);
  const stem = named.experiment_id ?? (config && defaultId(config));

  let id = stem;
  if (named.suffix_time && !(stem && STAMP.test(stem))) {
    const stamped = (await out.folders()).filter((folder) => STAMP.test(folder));
    const own = stamped.filter((folder) => !stem || folder.replace(STAMP, "") === stem);
    id = own.sort((a, b) => (a.slice(-15) < b.slice(-15) ? -1 : 1)).at(-1) ?? stem;
  }
  if (!id || !(await out.stat(`${id}/${MANIFEST_FILE}`))) {
    // The run may have been killed before it stored anything. A slip in the id is likelier, though,
    // if nothing but the id says what to run and another experiment has nearly the same one.
    const others = (await out.folders()).filter((folder) => folder !== id);
    if (
      config ||
      (id && nearestNames(id, others).length === 0) ||
      (id && (await out.folders(id)).length > 0)
    ) {
      return locateNew(source);
    }
    throw blame(
      ["experiment_id"],
      `${out.location} has no such experiment to resume.${didYouMean(id ?? "", others)}`,
    );
  }
  const storage = out.at(id);
  if (config) return { config, id, storage };
  const manifest = await readManifest(storage);
  const here = outputOverrides(out.location).map(overrideLayer);
  const given = layers.filter(({ values }) => values !== source.defaults);
  const stored = [...given, ...here, ...storedLayers(storage, manifest)];
  return {
    config: await resolveConfig(stored, source.defaultModel ?? manifest.model.file),
    id,
    storage,
  };
}

/** The config that an experiment was last run with. */
export function storedLayers(storage: Storage, { given, folders }: Manifest): Layer[] {
  const origin = `${storage.location}/${MANIFEST_FILE}`;
  // `--detach` held for that run alone.
  const values = without(given, ["slurm.detach"]);
  return [{ origin, values }, ...folders.map((folder) => ({ origin, values: {}, folder }))];
}

function defaultId({ model }: LoadedConfig): string {
  return model.name.replace(/[^\w~-]+/g, "_");
}

/** Local time, as `YYYYMMDD-HHMMSS`. */
function timeStamp(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "-");
}
