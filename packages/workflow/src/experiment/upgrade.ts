// What a resumed run does when the code has changed, though the config has not.
import { InputError, isRecord } from "@wc/units";
import type { LoadedConfig } from "../config/load.js";
import { pathsIn } from "../config/paths.js";
import { type JsonObject, type KeyPath, canonicalJson, valueAt } from "../json.js";
import { cellPathKeys } from "../model/inputs.js";
import type { AnyModel } from "../model/load.js";
import { type Manifest, keyedSettings } from "./manifest.js";

const KEYED = ["fit", "variants", "cells"] as const;

/** What has changed that the config does not ask for, in words, if anything has. */
export function unaskedChange(
  earlier: Manifest,
  manifest: Manifest,
  model: AnyModel,
): string | undefined {
  const [was, is] = [earlier.wholecell_version, manifest.wholecell_version];
  if (earlier.hashes.code !== manifest.hashes.code) {
    return was === is
      ? "the code of the model or of wholecell has changed since"
      : `it was run by wholecell ${was}, and this is ${is}`;
  }
  const ownKeys = cellPathKeys(model);
  const fitPaths = (model.pathKeys ?? []).filter((key) => !ownKeys.includes(key));
  const namesInputs = ({ settings, given }: Manifest): boolean =>
    settings.sim_data_path !== null || pathsIn(given, fitPaths).length > 0;
  if (earlier.hashes.fit === manifest.hashes.fit || namesInputs(manifest)) return undefined;
  if (changedKey(earlier, manifest)) return undefined;
  const found = ({ fit_resolved }: Manifest): string => canonicalJson(fit_resolved ?? {});
  const how =
    found(earlier) === found(manifest) ? "" : ` from ${found(earlier)} to ${found(manifest)}`;
  return `the inputs that the model finds for its fit have changed${how}`;
}

/**
 * A resumed run's manifest. With `keepFinished` its tasks keep their keys whatever has become of the
 * code. Later runs go on with those keys, for as long as what each one hashes stays the same.
 */
export function continuing(
  manifest: Manifest,
  earlier: Manifest,
  { blame }: LoadedConfig,
  keepFinished = false,
): Manifest {
  const changed = keepFinished && changedKey(earlier, manifest);
  if (changed) {
    const was = JSON.stringify(valueAt(keyedValues(earlier), changed)) ?? "not set";
    throw blame(changed, `was ${was} for the finished cells, so --keep-finished cannot keep them.`);
  }
  const used = { ...earlier.hashes, ...earlier.kept?.hashes };
  const kept = KEYED.filter(
    (name) => keepFinished || earlier.hashes[name] === manifest.hashes[name],
  )
    .filter((name) => used[name] !== manifest.hashes[name])
    .map((name) => [name, used[name]] as const);
  // Everything follows from the fit, so a new one leaves nothing of the earlier code's.
  const keepsFit = keepFinished || earlier.hashes.fit === manifest.hashes.fit;
  const code_versions = codeVersionsOf(earlier).filter((code) => code !== manifest.hashes.code);
  if (!keepsFit || kept.length + code_versions.length === 0) return manifest;
  return { ...manifest, kept: { hashes: Object.fromEntries(kept), code_versions } };
}

/** Of each version of the code that has worked on an experiment, the latest last. */
export function codeVersionsOf({ kept, hashes }: Manifest): string[] {
  return [...(kept?.code_versions ?? []), hashes.code];
}

export function checkKeepFinished(
  options: Partial<Record<"resume" | "force" | "keepFinished", boolean>>,
): void {
  if (!options.keepFinished || (options.resume && !options.force)) return;
  throw new InputError("--keep-finished needs --resume, and rules out --force.");
}

function keyedValues({ settings, model_config }: Manifest): JsonObject {
  const { sim_data_path, variant_modules } = settings;
  return { ...keyedSettings(settings), sim_data_path, variant_modules, ...model_config };
}

/** The first key that cells depend on and that differs. A later release's new default is no change. */
function changedKey(earlier: Manifest, manifest: Manifest): KeyPath | undefined {
  const compare = (was: unknown, is: unknown, path: KeyPath): KeyPath[] => {
    if (isRecord(was) && isRecord(is)) {
      const keys = [...new Set([...Object.keys(was), ...Object.keys(is)])];
      return keys.flatMap((key) => compare(was[key], is[key], [...path, key]));
    }
    const isNewDefault = was === undefined && valueAt(manifest.given, path) === undefined;
    return isNewDefault || canonicalJson(was) === canonicalJson(is) ? [] : [path];
  };
  return compare(keyedValues(earlier), keyedValues(manifest), []).at(0);
}
