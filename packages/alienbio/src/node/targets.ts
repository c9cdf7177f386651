import { join, resolve } from "node:path";
import { InputError } from "@wc/units";
import { type DataMap, at } from "../data.js";
import { severalTargets, soleElement } from "../scenario/build.js";
import { type SpecOptions, createContext, openSpec } from "../spec/expand.js";
import { nameOf } from "../spec/load.js";
import type { Scope } from "../spec/scope.js";
import { SPEC_FILE, createDat, readDatSpec } from "./dat/layout.js";
import { fillPath } from "./dat/patterns.js";
import {
  blueprintPrint,
  drawBlueprint,
  isRecipe,
  isRecipeData,
  writeBlueprint,
} from "./dat/recipe.js";
import { isComplete, readResult } from "./dat/result.js";
import type { RunOptions } from "./dat/run.js";
import { ExperimentBuild } from "./experiment/build.js";
import { isFile } from "./files.js";
import type { Location, Sources } from "./sources.js";

/** A recipe's name, a path, or a spec as plain data. */
export type Target = string | DataMap;

/** What a target turned out to be. */
export interface Resolved {
  kind: "dat" | "recipe" | "experiment" | "spec";
  /** As it was given, for the record. */
  source: string;
  location?: Location;
  /** Its scope, evaluated afresh each time. */
  open(options: SpecOptions): Scope;
}

export function resolveTarget(target: Target, sources: Sources): Resolved {
  const { registry } = sources;
  const location = typeof target === "string" ? sources.locate(target) : undefined;
  const source = typeof target === "string" ? target : "data";
  let file = location?.file;
  if (location?.dat !== undefined) {
    const spec = readDatSpec(location.dat);
    const isBuilt =
      isFile(location.file) || spec.experiment !== undefined || spec.build === undefined;
    const open = (options: SpecOptions): Scope => {
      if (spec.experiment === undefined) return sources.scope(location, options);
      throw new InputError(
        "This is a built experiment. Run it where it is, or name one of its runs.",
        { file: location.dat },
      );
    };
    if (isBuilt) return { kind: "dat", source, location, open };
    file = join(location.dat, SPEC_FILE);
  }
  const whole = (options: SpecOptions): Scope => {
    if (file !== undefined) return sources.scope({ file, keys: location?.keys ?? [] }, options);
    return openSpec(
      { data: target, modules: [] },
      sources.connect(createContext(options, registry)),
      registry,
    );
  };
  const open = (options: SpecOptions): Scope => {
    const scope = whole(options);
    if (isRecipe(scope)) return scope;
    // A file may hold nothing but recipes, under their dotted names.
    const keys = Object.keys(scope.data);
    const recipes = keys.flatMap(
      (key) => (isRecipeData(scope.data[key]) && scope.child(key)) || [],
    );
    if (recipes.length === 0 || recipes.length < keys.length) return soleElement(scope);
    if (recipes.length === 1) return recipes[0];
    throw severalTargets(scope, keys);
  };
  const scope = open({});
  return {
    kind: scope.type === "experiment" ? "experiment" : isRecipe(scope) ? "recipe" : "spec",
    source,
    location,
    open,
  };
}

/** A DAT that is ready to be written. */
interface Draft {
  /** Where a new one would go, and the last one of its pattern. */
  next: string;
  last: string;
  fingerprint: string;
  experiment?: ExperimentBuild;
  write(folder: string): Promise<void>;
}

export function draftDat(target: Resolved, options: RunOptions, sources: Sources): Draft {
  const { seed = 0, output } = options;
  const { cwd } = sources.settings;
  const scope = target.open({ seed });
  const name = scope.path.at(-1) ?? nameOf(target.location?.file ?? "scenario");
  const place = (pattern: string): Pick<Draft, "next" | "last"> =>
    output === undefined
      ? at(scope.place("path" in scope.data ? "path" : "dat"), () =>
          fillPath(pattern, { seed, name }, cwd),
        )
      : { next: resolve(cwd, output), last: resolve(cwd, output) };
  if (target.kind === "experiment") {
    const experiment = new ExperimentBuild((each) => target.open(each), options, sources);
    return {
      ...place(experiment.plan.data.path ?? "data/experiments/{name}_{date}_{seq}"),
      experiment,
      fingerprint: experiment.fingerprint,
      write: (folder) => experiment.write(folder, target.source),
    };
  }
  const blueprint = drawBlueprint(scope, { seed }, sources);
  return {
    ...place(
      blueprint.path ??
        (target.kind === "recipe" ? "data/builds/{seed}" : "data/scenarios/{name}_s{seed}"),
    ),
    fingerprint: blueprintPrint(blueprint),
    write: (folder) =>
      createDat(folder, (draft) =>
        writeBlueprint(blueprint, draft, folder, { seed, source: target.source }, sources),
      ),
  };
}

/**
 * The folder to run: the same DAT if it is there already, and else a new one. Of numbered folders,
 * the last is used again only if it is unfinished, or with `reuse`.
 */
export function chooseFolder(
  { next, last, fingerprint }: Draft,
  reuse: boolean,
): {
  folder: string;
  exists: boolean;
} {
  const exists = isFile(join(last, SPEC_FILE));
  const isSame = exists && readDatSpec(last)._built_with?.fingerprint === fingerprint;
  if (isSame && (reuse || next === last || !isComplete(readResult(last))))
    return { folder: last, exists };
  if (exists && next === last) {
    const problem =
      "This DAT was built from another spec, or before the spec was edited, and is not overwritten. Move or delete it, or choose another --output.";
    throw new InputError(problem, { file: last });
  }
  return { folder: next, exists: false };
}
