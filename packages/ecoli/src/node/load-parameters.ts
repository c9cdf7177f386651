import { InputError } from "@wc/units";
import type { FitOptions } from "../fit/fit.js";
import { FITTED_PARAMETERS } from "../fit/parameters-file.js";
import type { FittedParameters } from "../parameters.js";
import { cacheFileFor, readCached, writeCached } from "./cache.js";
import { type InputOptions, readInputs } from "./inputs.js";
import { type RecalledInputs, recallInputs } from "./recall-inputs.js";

/** Which knowledge base to fit, and how. */
export interface ParameterOptions extends InputOptions, FitOptions {
  /** False to fit afresh and leave the cache alone. */
  cache?: boolean;
}

/** Fitted parameters, and whether the cache had them. */
export interface FitResult {
  parameters: FittedParameters;
  /** The portable file in the cache, if it could be written. */
  file?: string;
  wasCached: boolean;
}

/** A fit that has been identified, but not done. */
export interface PlannedFit {
  /** A hash of the knowledge base's files and the options. */
  key: string;
  run(): Promise<FitResult>;
}

/** Fitted parameters, from the cache if these inputs were fitted before. */
export async function loadParameters(options: ParameterOptions = {}): Promise<FittedParameters> {
  return (await planFit(options).run()).parameters;
}

/** Identifies a fit by its inputs, and leaves the fitting to `run`. */
export function planFit(options: ParameterOptions = {}): PlannedFit {
  const inputs = options.cache === false ? readInputs(options) : recallInputs(options);
  return { key: inputs.key, run: () => fitOrRecall(inputs, options) };
}

async function fitOrRecall(
  inputs: RecalledInputs,
  { cache = true, onProgress, onWarning }: ParameterOptions,
): Promise<FitResult> {
  await inputs.remember?.();
  let file = cache ? cacheFileFor(inputs.key) : undefined;
  const cached = file && (await readCached(file));
  if (cached) return { parameters: cached, file, wasCached: true };

  onProgress?.("Reading the knowledge base");
  const { fitParameters } = await import("../fit/fit.js");
  const fitted = fitParameters(await inputs.load(onWarning), { onProgress, onWarning });
  const bytes = FITTED_PARAMETERS.encode(fitted);
  try {
    if (file) await writeCached(file, bytes);
  } catch (error) {
    const reason = error instanceof InputError ? error.message : String(error);
    onProgress?.(`The fit was not cached. ${reason} Set WC_CACHE to move the cache.`);
    file = undefined;
  }
  // Read back, so that a fresh fit and a cached one cannot differ.
  return { parameters: FITTED_PARAMETERS.decode(bytes), file, wasCached: false };
}
