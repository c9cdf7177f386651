import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { cacheFolder } from "@wc/units/node";
import { mergeObjects } from "../../config/merge.js";
import { PATH_KEYS, pathsIn } from "../../config/paths.js";
import type { Container } from "../../config/placement.js";
import type { Run } from "../executor.js";

/** A mount at one of these would hide the image's own Node or wholecell. */
const IN_IMAGE = ["/", "/opt", "/usr", "/usr/local", "/usr/local/bin"];

/** Flags that show a container the run's files, each at its own path. */
export function mountFlags(run: Run, runtime: Container["runtime"]): string[] {
  // Both read the value of `--mount` as one row of CSV.
  const field = (text: string): string =>
    /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const target = runtime === "docker" ? "target" : "destination";
  return sharedPaths(run).flatMap((path) => [
    "--mount",
    ["type=bind", field(`source=${path}`), field(`${target}=${path}`)].join(),
  ]);
}

/** What a job must see of this machine. None is inside another, as that mount shows it already. */
function sharedPaths({ storage, manifest, model, placement }: Run): string[] {
  const { settings, given, fit_resolved = {} } = manifest;
  const keys = [...PATH_KEYS, ...(model.pathKeys ?? [])];
  const modules = [
    ...(settings.model ? [manifest.model.file] : []),
    ...settings.variant_modules,
    ...settings.analysis_modules,
  ];
  const wanted = [
    ...manifest.folders,
    storage.localPath ?? [],
    ...pathsIn(mergeObjects(given, fit_resolved), keys),
    ...modules.flatMap(importedFrom),
    // Under Nextflow a job has a cache of its own.
    placement.executor === "slurm" ? cacheFolder() : [],
  ].flat();
  const paths = new Set(
    wanted.filter((path) => isAbsolute(path) && existsSync(path) && !IN_IMAGE.includes(path)),
  );
  return [...paths].filter((path) => !ancestorsOf(path).some((folder) => paths.has(folder)));
}

/** A module's folder, and each project above it, in which Node looks for the packages it imports. */
function importedFrom(module: string): string[] {
  return ancestorsOf(module).filter(
    (folder, i) => i === 0 || existsSync(join(folder, "node_modules")),
  );
}

function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}
