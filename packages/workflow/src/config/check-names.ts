import { InputError } from "@wc/units";
import { parseKey } from "../json.js";
import { loadVariants } from "../model/load.js";
import type { Fit } from "../model/model.js";
import type { LoadedConfig } from "./load.js";
import { variantInputs } from "./variants.js";

/**
 * Refuses a name that the fitted model lacks, such as a gene's, before any cell is grown or any job
 * queued. The fit is done here, and kept, only if the model or the variant asks for it.
 */
export async function checkNames(config: LoadedConfig, fit: Fit<unknown>): Promise<void> {
  const { model, modelConfig, settings, variants, blame } = config;
  let fitFailed = false;
  const parameters = async (): Promise<unknown> => {
    try {
      return (await fit.run()).parameters;
    } catch (error) {
      fitFailed = true;
      throw error;
    }
  };
  /** A fault of the fit is the knowledge base's, and says where it is. */
  const isOurs = (error: unknown): error is InputError => error instanceof InputError && !fitFailed;

  try {
    if (!settings.skip_baseline) await model.check?.(modelConfig, parameters);
  } catch (error) {
    throw isOurs(error) && error.place.key
      ? blame(parseKey(error.place.key), error.problem)
      : error;
  }
  if (variants.name === null) return;
  const variant = (await loadVariants(model, settings.variant_modules)).get(variants.name);
  if (!variant) return;
  // Changed parameters may hold names that the fit does not.
  const runsOnFit = !variant.apply && !variant.applyToCell;
  for (const [i, set] of runsOnFit || variant.check ? variants.sets.entries() : []) {
    const inputs = variantInputs(variant, set, config);
    try {
      if (variant.check) variant.check(await parameters(), inputs.options);
      if (runsOnFit) await model.check?.(inputs.config, parameters);
    } catch (error) {
      if (!isOurs(error)) throw error;
      const problem = `in variant ${i + 1}, ${JSON.stringify(set)}: ${error.message}`;
      throw blame(["variants", variants.name], problem);
    }
  }
}
