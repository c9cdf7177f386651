import { realpathSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, didYouMean, type Place } from "@wc/units";

import { messageOf } from "../errors.js";
import { SPEC_LIMITS } from "../limits.js";
import type { Registry } from "../registry/registry.js";
import { typeOf } from "../spec/elements.js";
import { type SpecOptions, createContext, openSpec } from "../spec/expand.js";
import { type SpecFiles, type SpecDocument, loadSpec } from "../spec/load.js";
import { descend } from "../spec/lookup.js";
import type { Context, Scope } from "../spec/scope.js";
import { fingerprint } from "./dat/layout.js";
import { isFile, isOpenlyInside, readText, statOf } from "./files.js";
import { type Found, dig, namesNear } from "./search.js";

/** Where a name leads. */
export interface Location extends Found {
  /** Whether it was given as a path, not as a dotted name. */
  isPath: boolean;
}

export interface SourceSettings {
  cwd: string;
  roots: readonly string[];
  currentDat?: string;
  allowCode: boolean;
}

/** Evaluation cannot wait for an import, so it stops with this and starts again afterwards. */
class ModuleNeeded extends Error {
  constructor(
    readonly file: string,
    readonly place: Place,
  ) {
    super(`${file} is not loaded yet.`);
  }
}

/** Finds and reads specs for one command. Its registry is its own, so modules affect nothing else. */
export class Sources {
  /** The JavaScript modules that have been loaded, with their text. */
  readonly modules = new Map<string, string>();
  private readonly documents = new Map<string, SpecDocument>();
  private readonly roots: string[];

  constructor(
    readonly settings: SourceSettings,
    readonly registry: Registry,
  ) {
    this.roots = [...settings.roots];
  }

  /** With a slash or as an existing file, a path. Otherwise a dotted name under the source roots. */
  locate(name: string): Location {
    const { cwd, currentDat } = this.settings;
    if (/[/\\]|\.(ya?ml|json)$/i.test(name) || /^\.*$/.test(name) || isFile(resolve(cwd, name))) {
      const bases = /^\.([/\\]|$)/.test(name) && currentDat ? [currentDat, cwd] : [cwd];
      for (const base of bases) {
        const path = resolve(base, name);
        const found = dig(dirname(path), basename(path).split("."), ".");
        // The folder of a file that the user named is as trusted as a root.
        if (found) return this.trust({ ...found, isPath: true });
      }
      const problem = statOf(resolve(cwd, name))?.isDirectory()
        ? "This folder has no index.yaml. Name a spec, such as scenarios.baseline, or a DAT."
        : "There is no such spec or DAT. Check the path.";
      throw new InputError(problem, { file: name });
    }
    const found = this.search(name);
    if (found) return found;
    const whole = this.completions(name);
    const hint =
      whole.length > 0
        ? ` Did you mean ${whole.join(" or ")}?`
        : didYouMean(name, namesNear(name, this.roots));
    throw new InputError(
      `Nothing is named "${name}" under the source roots: ${this.roots.join(", ")}.${hint}`,
    );
  }

  /** A new build's view of the scope at a location, and of its last entry if that is no map. */
  open(
    { file, keys }: Pick<Location, "file" | "keys">,
    options: SpecOptions,
  ): { scope: Scope; rest: string[] } {
    const context = this.connect(createContext(options, this.registry));
    return follow(openSpec(this.document(file), context, this.registry), keys);
  }

  /** Lets a build name the elements of other files. */
  connect(context: Context): Context {
    const opened = new Map<string, Scope>();
    context.external = (name) => {
      const found = this.search(name.replaceAll("/", "."));
      if (!found) return undefined;
      const root =
        opened.get(found.file) ?? openSpec(this.document(found.file), context, this.registry);
      opened.set(found.file, root);
      const { scope, rest } = follow(root, found.keys);
      if (rest.length > 0) return undefined;
      const elements = Object.keys(root.data).filter((key) => typeOf(root.data[key]) !== undefined);
      const holdsOnlyThat = Object.keys(root.data).every((key) =>
        [...elements, "constants", "modules"].includes(key),
      );
      return scope === root && elements.length === 1 && holdsOnlyThat
        ? root.child(elements[0])
        : scope;
    };
    return context;
  }

  /** As `open`, for a name that must lead to a map. */
  scope(location: Pick<Location, "file" | "keys">, options: SpecOptions): Scope {
    const { scope, rest } = this.open(location, options);
    if (rest.length === 0) return scope;
    const [key] = rest;
    const hint = didYouMean(
      key,
      Object.keys(scope.data).filter((name) => !name.startsWith("_")),
    );
    const problem = Object.hasOwn(scope.data, key)
      ? `"${key}" is a single value, not a spec.`
      : `There is no "${key}" here.${hint}`;
    throw new InputError(problem, { ...scope.place(), file: location.file });
  }

  /** Runs `work`, first loading each module that the specs it reads turn out to include. */
  async withModules<T>(work: () => T): Promise<T> {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof ModuleNeeded)) throw error;
        await this.loadModule(error.file, error.place);
      }
    }
  }

  /** A module's default export is called with the registry. */
  async loadModule(file: string, place: Place): Promise<void> {
    if (this.modules.has(file)) return;
    if (!this.settings.allowCode) {
      throw new InputError(
        `${basename(file)} is a program. If you trust it, run again with --allow-code.`,
        place,
      );
    }
    const text = readText(file);
    try {
      // Node keeps a module by its address, so one that has been edited needs another.
      const address = `${pathToFileURL(file).href}?${fingerprint(text)}`;
      const { default: register } = (await import(address)) as {
        default?: unknown;
      };
      if (typeof register !== "function")
        throw new Error("its default export must be a function of the registry.");
      await (register as (registry: Registry) => unknown)(this.registry);
    } catch (error) {
      throw new InputError(`${file} could not be loaded: ${messageOf(error)}`, {
        ...place,
        cause: error,
      });
    }
    this.modules.set(file, text);
  }

  document(file: string): SpecDocument {
    const files: SpecFiles = { read: readText, resolve: (path, from) => this.include(path, from) };
    const document = this.documents.get(file) ?? loadSpec(file, files);
    this.documents.set(file, document);
    const needed = document.modules.find((module) => !this.modules.has(module.file));
    if (needed) throw new ModuleNeeded(needed.file, needed.place);
    return document;
  }

  trust<T extends { file: string }>(location: T): T {
    this.roots.unshift(dirname(location.file));
    return location;
  }

  /** The full name of `baseline` is `scenarios.baseline`. */
  private completions(name: string): string[] {
    return ["scenarios", "experiments"].flatMap((group) => {
      const found = this.search(`${group}.${name}`);
      const isThere = found && this.open(found, {}).rest.length === 0;
      return isThere ? `${group}.${name}` : [];
    });
  }

  private search(name: string): Location | undefined {
    const parts = name.split(".");
    if (parts.includes("") || parts.length > SPEC_LIMITS.depth) return undefined;
    for (const root of this.roots) {
      const found = dig(root, parts, sep);
      if (found) return { ...found, file: this.include(found.file, found.file), isPath: false };
    }
    return undefined;
  }

  /** Links are followed before the check, so that none leads out of the roots. */
  private include(path: string, from: string): string {
    const written = resolve(dirname(from), path);
    const real = (file: string): string => (statOf(file) ? realpathSync(file) : file);
    const file = real(written);
    if (!this.roots.some((root) => isOpenlyInside(file, real(root)))) {
      throw new InputError(
        `${path} is hidden or outside the source roots. Move it, or add its folder with --root.`,
      );
    }
    if (!isFile(file)) throw new InputError(`There is no file ${path}. Check the path.`);
    return file;
  }
}

function follow(root: Scope, keys: string[]): { scope: Scope; rest: string[] } {
  if (keys.length === 0) return { scope: root, rest: [] };
  const target = descend(root, keys);
  if (!target) return { scope: root, rest: keys };
  const child = target.scope.child(target.key);
  return child
    ? { scope: child, rest: target.rest }
    : { scope: target.scope, rest: [target.key, ...target.rest] };
}
