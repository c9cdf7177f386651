import { link, readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Storage } from "@wc/emitters";
import { InputError } from "@wc/units";
import { makeFolder } from "@wc/units/node";
import { parametersOwner, variantInputs } from "../config/variants.js";
import { parametersFile } from "../experiment/layout.js";
import type { Manifest } from "../experiment/manifest.js";
import type { TaskResult } from "../experiment/records.js";
import type { JsonObject } from "../json.js";
import { cellPathKeys, localInputs } from "../model/inputs.js";
import { type AnyModel, type AnyVariant, loadVariants } from "../model/load.js";
import type { CellName, Fit } from "../model/model.js";

/** A variant's config, with what changes its parameters. */
interface Prepared {
  variant: number;
  config: JsonObject;
  definition?: AnyVariant;
  options?: unknown;
}

/** An experiment's fitted parameters and their variants. It keeps one variant in memory. */
export class Parameters {
  #held: Prepared | undefined;
  #decoded: { owner: number; parameters: unknown } | undefined;

  constructor(
    private readonly storage: Storage,
    private readonly manifest: Manifest,
    private readonly model: AnyModel,
  ) {}

  /** The fit task. */
  async saveFit(fit: Fit<unknown>): Promise<TaskResult> {
    const fitted = await fit.run();
    const key = parametersFile(0);
    if (fitted.file) {
      await this.#adopt(fitted.file, key);
      this.#decoded = { owner: 0, parameters: fitted.parameters };
    } else await this.storage.write(key, this.model.parameters.encode(fitted.parameters));
    return {
      files: await this.#sizeOf(key),
      fitted_from: this.model.fittedFrom(fitted.parameters),
    };
  }

  /** A variant's task. It decodes its own copy of the fit, which no other variant has touched. */
  async saveVariant(variant: number): Promise<TaskResult> {
    const { definition, options, config } = await this.#prepare(variant);
    const key = parametersFile(variant);
    const copy = await this.#read(0);
    const changed = (await definition?.apply?.(copy, options, structuredClone(config))) ?? copy;
    await this.storage.write(key, this.model.parameters.encode(changed));
    return { files: await this.#sizeOf(key) };
  }

  /** What a variant's cells start from, before any change to single ones. */
  async ofVariant(variant: number): Promise<{ parameters: unknown; config: JsonObject }> {
    const { config } = await this.#prepare(variant);
    const owner = parametersOwner(this.manifest.variants, variant);
    if (this.#decoded?.owner !== owner) this.hold(variant, await this.#read(owner));
    return { parameters: this.#decoded?.parameters, config: structuredClone(config) };
  }

  /** Serves a variant's cells from this copy, such as one that threads share. */
  hold(variant: number, parameters: unknown): void {
    this.#decoded = { owner: parametersOwner(this.manifest.variants, variant), parameters };
  }

  async forCell(cell: CellName): Promise<{ parameters: unknown; config: JsonObject }> {
    const prepared = await this.#prepare(cell.variant);
    const { definition, options } = prepared;
    if (!definition?.applyToCell) return this.ofVariant(cell.variant);
    const config = structuredClone(prepared.config);
    const copy = await this.#read(parametersOwner(this.manifest.variants, cell.variant));
    return {
      parameters: (await definition.applyToCell(copy, options, cell, config)) ?? copy,
      config,
    };
  }

  async #prepare(variant: number): Promise<Prepared> {
    if (this.#held?.variant === variant) return this.#held;
    const { model, manifest } = this;
    const { name, sets } = manifest.variants;
    let prepared: Prepared = { variant, config: manifest.model_config };
    if (variant > 0) {
      const variants = await loadVariants(model, manifest.settings.variant_modules);
      const definition = variants.get(String(name));
      if (!definition) throw new InputError(`The model no longer has the variant "${name}".`);
      const subject = { model, modelConfig: manifest.model_config };
      prepared = { variant, definition, ...variantInputs(definition, sets[variant - 1], subject) };
    }
    prepared.config = await localInputs(prepared.config, cellPathKeys(model));
    return (this.#held = prepared);
  }

  async #read(variant: number): Promise<unknown> {
    const key = parametersFile(variant);
    return this.model.parameters.decode(...(await readExisting(this.storage, key)));
  }

  /** A hard link costs neither time nor space. Between file systems, the bytes are copied. */
  async #adopt(file: string, key: string): Promise<void> {
    if (this.storage.localPath) {
      const path = join(this.storage.localPath, key);
      try {
        await makeFolder(dirname(path));
        return await link(file, path);
      } catch {
        // Writing it gives the better error, if there is a real fault.
      }
    }
    await this.storage.write(key, await readFile(file));
  }

  async #sizeOf(key: string): Promise<Record<string, number>> {
    return { [key]: (await this.storage.stat(key))?.size ?? 0 };
  }
}

/** The bytes of a file that an earlier task wrote, and its name for errors. */
export async function readExisting(
  storage: Storage,
  key: string,
): Promise<[Uint8Array, { file: string }]> {
  const file = `${storage.location}/${key}`;
  const bytes = await storage.read(key);
  if (!bytes)
    throw new InputError("is missing. `wholecell run --resume` makes it again.", { file });
  return [bytes, { file }];
}
