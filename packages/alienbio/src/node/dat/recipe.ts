import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { InputError } from "@wc/units";
import { z } from "zod";
import {
  type DataMap,
  at,
  checkVersion,
  isMap,
  joinMaps,
  mapValues,
  omit,
  parseData,
} from "../../data.js";
import { scenarioData, soleElement } from "../../scenario/build.js";
import { Scenario } from "../../scenario/scenario.js";
import { type SpecOptions, finish } from "../../spec/expand.js";
import { Scope } from "../../spec/scope.js";
import { toYaml } from "../../spec/yaml.js";
import { confine } from "../files.js";
import type { Sources } from "../sources.js";
import { INDEX_FILE, SPEC_FILE, commandsSchema, datSchema, fingerprint } from "./layout.js";

const recipeSchema = z.object({
  dat: datSchema.nullish(),
  path: z.string().optional(),
  build: z.record(z.string(), z.string()).optional(),
  run: commandsSchema.optional(),
});
const RECIPE_KEYS = Object.keys(recipeSchema.shape);

/** A DAT before it is written. */
export interface Blueprint {
  /** The pattern of its folder, if the recipe has one. */
  path?: string;
  spec: DataMap;
  files: Record<string, unknown>;
}

export function isRecipeData(data: unknown): boolean {
  return isMap(data) && ["dat", "build", "run"].some((key) => Object.hasOwn(data, key));
}

export function isRecipe({ data }: Scope): boolean {
  return isRecipeData(data);
}

function readRecipe(scope: Scope): z.infer<typeof recipeSchema> {
  checkVersion(scope.data);
  const keys = RECIPE_KEYS.filter((key) => Object.hasOwn(scope.data, key));
  return parseData(
    recipeSchema,
    Object.assign(
      joinMaps(scope.data),
      Object.fromEntries(keys.map((key) => [key, scope.value(key)])),
    ),
  );
}

/** What a `build` entry names: "." is the recipe's own spec. */
function sourceOf(recipe: Scope, name: string): Scope {
  if (name !== ".") return soleElement(at(recipe.place("build"), () => recipe.element(name)));
  return soleElement(
    new Scope(
      omit(recipe.data, [...RECIPE_KEYS, "_built_with", "extends"]),
      recipe.holder,
      recipe.path,
      recipe.context,
    ),
  );
}

/** The scenario that a scope is, or that it builds if it is a recipe. */
export function scenarioScope(scope: Scope): Scope {
  const element = isRecipe(scope) ? scope : soleElement(scope);
  return isRecipe(element)
    ? sourceOf(element, readRecipe(element).build?.[INDEX_FILE] ?? ".")
    : element;
}

/** A scenario as `index.yaml` holds it. It is compiled first, so that a broken one is never written. */
export function buildIndex(scope: Scope, seed: number, sources: Sources): DataMap {
  const data = scenarioData(scope, seed, sources.registry);
  void new Scenario(data, { registry: sources.registry, seed });
  return joinMaps({ version: 1 }, data);
}

/** Builds the files of a recipe, or of a plain scenario as if it were one. */
export function drawBlueprint(
  scope: Scope,
  { seed = 0 }: SpecOptions & { seed?: number },
  sources: Sources,
): Blueprint {
  const {
    dat,
    path = dat?.path,
    build,
    run,
  } = isRecipe(scope) ? readRecipe(scope) : ({} as z.infer<typeof recipeSchema>);
  const entries = { [INDEX_FILE]: ".", ...build };
  const stray = Object.keys(scope.data).find(
    (key) =>
      ![
        ...RECIPE_KEYS,
        "description",
        "constants",
        "modules",
        "version",
        "_type",
        "_built_with",
      ].includes(key),
  );
  if (
    stray !== undefined &&
    !Object.values(entries).includes(".") &&
    scope.child(stray)?.type === undefined
  ) {
    throw new InputError(
      `Unknown key "${stray}". A recipe has: ${RECIPE_KEYS.join(", ")}.`,
      scope.place(stray),
    );
  }
  const files = mapValues(entries, (name, file) => {
    at(scope.place("build"), () => checkFileName(file));
    const source = sourceOf(scope, name);
    if (file === INDEX_FILE && source.type !== "suite") return buildIndex(source, seed, sources);
    return finish(
      source.type === "suite"
        ? { [source.path.at(-1) ?? "suite"]: suiteData(source, seed, sources) }
        : source.all(),
      source,
    );
  });
  return {
    path,
    files,
    spec: {
      dat: { kind: "Dat", do: "alienbio.run", ...dat },
      ...(build && { build }),
      ...(run && { run }),
    },
  };
}

/** YAML under another ending could be taken for a script. */
function checkFileName(file: string): void {
  if (!/\.ya?ml$/.test(file) || file.split(/[/\\]/).some((part) => /^(\.|$)/.test(part))) {
    throw new InputError(`A recipe builds .yaml files inside its DAT, and ${file} is not one.`);
  }
  if (/^_(spec|result)_\.yaml$/i.test(file))
    throw new InputError(`${file} is written by bio itself.`);
}

function suiteData(suite: Scope, seed: number, sources: Sources): DataMap {
  const members = Object.keys(suite.data).flatMap((key) => {
    const member = suite.child(key);
    if (member?.type === "suite") return [[key, suiteData(member, seed, sources)] as const];
    return member?.type === "scenario"
      ? [[key, { _type: "scenario", ...buildIndex(member, seed, sources) }] as const]
      : [];
  });
  return { _type: "suite", ...Object.fromEntries(members) };
}

export function blueprintPrint({ spec, files }: Blueprint): string {
  return fingerprint([spec, files]);
}

/** Writes a blueprint into `draft`, which will become `folder`. */
export function writeBlueprint(
  blueprint: Blueprint,
  draft: string,
  folder: string,
  origin: DataMap,
  sources: Sources,
): void {
  const modules = [...sources.modules.keys()].map((file) => relative(folder, file));
  const built = {
    timestamp: new Date().toISOString(),
    fingerprint: blueprintPrint(blueprint),
    ...origin,
    ...(modules.length > 0 && { modules }),
  };
  for (const [name, data] of Object.entries({
    ...blueprint.files,
    [SPEC_FILE]: { version: 1, ...blueprint.spec, _built_with: built },
  })) {
    const file = confine(name, draft);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, toYaml(data));
  }
}
