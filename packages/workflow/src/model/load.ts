import { createRequire } from "node:module";
import { isAbsolute, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Analysis } from "@wc/analysis";
import { isUri } from "@wc/emitters";
import { InputError, isRecord } from "@wc/units";
import { findPath } from "../files.js";
import type { JsonObject } from "../json.js";
import type { Model } from "./model.js";
import { setParameter } from "./set-parameter.js";
import type { Variant } from "./variant.js";

/** A model whose config is known only to be JSON. */
export type AnyModel = Model<unknown, JsonObject>;
export type AnyVariant = Variant<unknown, JsonObject>;

/** The file of a module that is named by its path, its `file:` URL or its package. */
export function findModule(name: string, folders: readonly string[]): string {
  if (name.startsWith("file:///")) return findModule(fileURLToPath(name), folders);
  if (isUri(name)) throw new InputError(`${name} is not on this machine, and code is not fetched.`);
  const candidates = [findPath(name, folders) ?? [], name].flat();
  for (const candidate of candidates) {
    for (const folder of folders.filter((place) => !isUri(place))) {
      try {
        const file = createRequire(join(folder, "_")).resolve(candidate);
        if (isAbsolute(file)) return file;
      } catch {
        // It may be in the next folder.
      }
    }
  }
  const where = isAbsolute(name) ? "" : ` in ${folders.join(" or ")}`;
  throw new InputError(`there is no module "${name}"${where}.`);
}

export async function importFile(file: string): Promise<JsonObject> {
  try {
    return (await import(pathToFileURL(file).href)) as JsonObject;
  } catch (cause) {
    const said = String(cause).replace(/\.$/, "");
    throw new InputError(`${file} could not be loaded: ${said}.${loadAdvice(file, said)}`, {
      cause,
    });
  }
}

function loadAdvice(file: string, fault: string): string {
  if (fault.includes("Cannot find package")) {
    return " Node looks for packages from the module's own folder. Install them there, or keep the module inside a clone of wholecell.";
  }
  if (fault.includes("outside a module")) return " Give it the ending .mjs.";
  return /\.[cm]?ts$/.test(file) ? " Compile TypeScript to JavaScript first." : "";
}

export async function loadModel(file: string): Promise<AnyModel> {
  const { default: model } = await importFile(file);
  const parts = ["name", "config", "parameters", "fit", "fittedFrom", "createCell"];
  const lacking = parts.filter((part) => !isRecord(model) || !model[part]);
  if (lacking.length === 0) return model as AnyModel;
  const fault = model === undefined ? "has no default export" : `lacks ${lacking.join(", ")}`;
  throw new InputError(`${file} ${fault}. Write: export default defineModel({ … }).`);
}

/** Loads a model by its module's path or package, as seen from the working folder. */
export function importModel(name: string): Promise<AnyModel> {
  return loadModel(findModule(name, [process.cwd()]));
}

/** The built-in variant, the model's, and each named export of `files`. A later one wins. */
export async function loadVariants(
  model: AnyModel,
  files: readonly string[],
): Promise<Map<string, AnyVariant>> {
  const variants = new Map(Object.entries({ set_parameter: setParameter, ...model.variants }));
  const hooks = ["configure", "apply", "applyToCell"];
  const isVariant = (value: unknown): boolean =>
    isRecord(value) && hooks.some((hook) => typeof value[hook] === "function");
  for (const file of files) {
    const exported = Object.entries(await importFile(file));
    const found = exported.filter(([name, value]) => name !== "default" && isVariant(value));
    if (found.length === 0) {
      throw new InputError(
        `${file} exports no variant. Write: export const name = defineVariant({ … }).`,
      );
    }
    for (const [name, variant] of found) variants.set(name, variant as typeof setParameter);
  }
  return variants;
}

/** The model's analyses, then those that `files` export, singly or in lists. */
export async function loadAnalyses(model: AnyModel, files: readonly string[]): Promise<Analysis[]> {
  const { GENERAL_ANALYSES } = await import("@wc/analysis");
  const analyses = [...GENERAL_ANALYSES, ...((await model.analyses?.()) ?? [])];
  for (const file of files) {
    const found = Object.values(await importFile(file))
      .flat()
      .filter((value) => isRecord(value) && "scopes" in value && typeof value.run === "function");
    if (found.length === 0) {
      throw new InputError(
        `${file} exports no analysis. Write: export const name = defineAnalysis({ … }).`,
      );
    }
    analyses.push(...(found as Analysis[]));
  }
  return analyses;
}
