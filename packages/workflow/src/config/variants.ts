import { InputError, didYouMean } from "@wc/units";
import type { JsonObject } from "../json.js";
import type { AnyModel, AnyVariant } from "../model/load.js";
import { parameterSets } from "../plan/grammar.js";
import { check, within } from "./check.js";
import type { Blame } from "./layers.js";
import { checkSize } from "./rules.js";
import type { Settings } from "./schema.js";

/** The variants of an experiment. 0 is the baseline, and variant `n` has `sets[n - 1]`. */
export interface VariantList {
  /** Null if there is only the baseline. */
  name: string | null;
  sets: JsonObject[];
  /** @internal Whether each set has parameters of its own. If not, it has no task and no file. */
  own_parameters: boolean;
  /** A few words for each set, if the variant gives them. */
  labels?: string[];
}

interface Subject {
  model: AnyModel;
  modelConfig: JsonObject;
  known: ReadonlyMap<string, AnyVariant>;
}

/** Expands `variants`, and checks every parameter set against its variant and its model. */
export function listVariants(settings: Settings, subject: Subject, blame: Blame): VariantList {
  const [name, second] = Object.keys(settings.variants) as (string | undefined)[];
  if (name === undefined) {
    if (settings.skip_baseline)
      throw blame(["skip_baseline"], "leaves no cells, as there are no variants.");
    checkSize(settings, 0, blame);
    return { name: null, sets: [], own_parameters: false };
  }
  if (second !== undefined) {
    throw blame(
      ["variants", second],
      `an experiment has one variant, and "${name}" is given too. Combine them in a variant of your own.`,
    );
  }
  const here = within(blame, "variants", name);
  const variant = subject.known.get(name);
  if (!variant)
    throw here([], `there is no such variant.${didYouMean(name, subject.known.keys())}`);
  const series = parameterSets(settings.variants[name], here);
  checkSize(settings, series.length, blame);
  const sets = Array.from({ length: series.length }, (_, i) => series.at(i));
  const labels = sets.map((set, i) => {
    const { options } = variantInputs(variant, set, subject, (path, problem) =>
      here(path.slice(0, 1), `in variant ${i + 1}, ${JSON.stringify(set)}: ${problem}`),
    );
    return variant.label?.(options) ?? "";
  });
  return {
    name,
    sets,
    own_parameters: variant.apply !== undefined,
    labels: variant.label && labels,
  };
}

/** The variant whose file holds this one's parameters: itself, or the baseline. */
export function parametersOwner(variants: VariantList, variant: number): number {
  return variants.own_parameters ? variant : 0;
}

/** A variant's checked options, and the model's config as that variant changes it. */
export function variantInputs(
  variant: AnyVariant,
  set: JsonObject,
  { model, modelConfig }: Omit<Subject, "known">,
  blame: Blame = (path, problem) => new InputError(problem, { key: path.join(".") }),
): { options: unknown; config: JsonObject } {
  const options = variant.options ? check(variant.options, set, blame) : set;
  if (!variant.configure) return { options, config: modelConfig };
  const changes = variant.configure(options, structuredClone(modelConfig));
  const fitted = model.fitKeys?.find((key) => key in changes);
  if (fitted) throw blame([], `a variant cannot change ${fitted}, as all variants share one fit.`);
  const config = check(model.config, { ...modelConfig, ...changes }, (path, problem) =>
    blame([], `${path.join(".")}: ${problem}`),
  );
  return { options, config };
}
