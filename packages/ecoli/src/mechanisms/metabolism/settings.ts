import { InputError, didYouMean } from "@wc/units";
import { checkNames } from "../../cell/check-options.js";
import { pick } from "../../cell/labels.js";
import { inCytosol, ROLES } from "../../knowledge-base/roles.js";
import type { FittedParameters } from "../../parameters.js";

/** The parameters of `ecoli-metabolism`, under vEcoli's names where it has them. */
export interface MetabolismSettings {
  /** Non-growth maintenance, in mmol ATP per g dry mass per hour. */
  ngam: number;
  /** mmol ATP per g of new dry mass, without what translation pays itself. */
  dark_atp: number;
  /** Per g/L secreted. */
  secretion_penalty_coeff: number;
  /** The cost of missing a kinetic target by its own size for a second. */
  kinetic_objective_weight: number;
  /** The share of that cost which applies between the lower and the upper rate. */
  kinetic_objective_weight_in_range: number;
  /** Amino acids that keep their medium's target when the others follow their supply. */
  aa_targets_not_updated: readonly string[];
  /** By pool, what its target is multiplied by. */
  target_factors: Readonly<Record<string, number>>;
}

export function defaultSettings({ constants }: FittedParameters): MetabolismSettings {
  return {
    ngam: constants.nonGrowthMaintenance,
    dark_atp: constants.residualGrowthMaintenance,
    secretion_penalty_coeff: constants.secretionCost,
    kinetic_objective_weight: 1e-7,
    kinetic_objective_weight_in_range: 0.01,
    // Its supply is under a molecule a step, so a pool that followed it would wander.
    aa_targets_not_updated: [inCytosol(ROLES.selenocysteine)],
    target_factors: {},
  };
}

/** They come from a config, so they may be anything. */
export function checkSettings(parameters: FittedParameters, settings: MetabolismSettings): void {
  const { species, molecules, metabolism } = parameters;
  const { aa_targets_not_updated: fixed, target_factors: factors, ...numbers } = settings;
  function fail(name: string, problem: string): never {
    throw new InputError(problem, { key: `process_configs.ecoli-metabolism.${name}` });
  }
  function checkNumber(name: string, value: unknown, most = Infinity): void {
    if (typeof value === "number" && value >= 0 && value <= most && value < Infinity) return;
    const wanted = most < Infinity ? `from 0 to ${most}` : "of at least 0";
    fail(name, `it is ${JSON.stringify(value)}. Give a number ${wanted}.`);
  }
  function checkId(name: string, kind: string, id: unknown, among: Int32Array): void {
    const ids = pick(species.ids, among);
    if (typeof id === "string" && ids.includes(id)) return;
    fail(name, `there is no ${kind} ${JSON.stringify(id)}.${didYouMean(String(id), ids)}`);
  }

  checkNames(settings, Object.keys(defaultSettings(parameters)), "a setting of metabolism");
  for (const [name, value] of Object.entries(numbers)) {
    checkNumber(name, value, name.endsWith("_in_range") ? 1 : Infinity);
  }
  if (!Array.isArray(fixed)) fail("aa_targets_not_updated", 'give a list, such as ["CYS[c]"].');
  for (const id of fixed) {
    if (id === inCytosol(ROLES.selenocysteine)) continue;
    checkId("aa_targets_not_updated", "amino acid", id, molecules.aminoAcids);
  }
  if (Object.prototype.toString.call(factors) !== "[object Object]") {
    fail("target_factors", 'give an object, such as {"PUTRESCINE[c]": 0.5}.');
  }
  for (const [id, factor] of Object.entries(factors)) {
    checkId("target_factors", "pool", id, metabolism.pools.species);
    checkNumber(`target_factors.${id}`, factor);
  }
}
