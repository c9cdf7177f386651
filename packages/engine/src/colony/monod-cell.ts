import type { Composite } from "../composite.js";
import { checkKeys } from "../errors.js";
import { mergeDeep } from "../plain.js";
import { scalar } from "../ports/ports.js";
import { defineProcess, defineStep } from "../process.js";
import { DIVISION } from "../stop-reasons.js";
import { boundaryPorts } from "./boundary.js";
import { indexIn } from "./environments.js";

/** The constants of `monodCell`. */
export interface MonodCellConfig {
  /** The molecule that she grows on. */
  nutrient: string;
  /** g/mol, of the nutrient. */
  molarMass: number;
  /** 1/s, with the nutrient in excess. */
  maxGrowthRate: number;
  /** mM at which she grows at half that rate. */
  halfSaturation: number;
  /** g of dry mass for each g of nutrient. The rest is respired. */
  biomassYield: number;
  /** fg of dry mass: a founder's, and the mean that a cell adds before she divides. */
  birthMass: number;
  /** The coefficient of variation of the mass added. */
  sizeNoise: number;
  timeStep: number;
}

/** Round figures for E. coli on glucose. */
const DEFAULTS: MonodCellConfig = {
  nutrient: "GLC",
  molarMass: 180.16,
  maxGrowthRate: Math.LN2 / 2640,
  halfSaturation: 0.01,
  biomassYield: 0.45,
  birthMass: 360,
  sizeNoise: 0.1,
  timeStep: 1,
};

/** fg of dry mass in a fL of cell. */
const DRY_DENSITY = 330;
const FG_PER_DALTON = 1.6605390666e-9;

/**
 * The simplest cell for a colony: Monod growth on one nutrient at a fixed yield, and division after
 * adding a set mass. The composite holds no state, so one serves every cell.
 */
export function monodCell(
  molecules: readonly string[],
  config: Partial<MonodCellConfig> = {},
): Composite {
  checkKeys(config, Object.keys(DEFAULTS), "an option of monodCell()");
  const { nutrient, timeStep, ...params } = mergeDeep(DEFAULTS, config) as MonodCellConfig;
  const food = indexIn(molecules, nutrient, "nutrient");
  const { external, allowance, exchange, volume, dry_mass } = boundaryPorts(molecules);

  const growth = defineProcess({
    name: "growth",
    params,
    timeStep,
    ports: { boundary: { external, allowance, exchange, volume, dry_mass } },
    update({ boundary }, { dt, params }) {
      const level = boundary.external[food];
      const rate = level > 0 ? (params.maxGrowthRate * level) / (params.halfSaturation + level) : 0;
      const massPerMolecule = params.biomassYield * params.molarMass * FG_PER_DALTON;
      const taken = Math.min(
        (boundary.dry_mass * Math.expm1(rate * dt)) / massPerMolecule,
        boundary.allowance[food] + boundary.exchange[food],
      );
      const mass = boundary.dry_mass + taken * massPerMolecule;
      return {
        boundary: { exchange: { [nutrient]: -taken }, dry_mass: mass, volume: mass / DRY_DENSITY },
      };
    },
  });

  const cycle = defineStep({
    name: "cycle",
    params,
    ports: {
      boundary: { volume, dry_mass },
      division_mass: scalar({ unit: "fg", updater: "set", divider: "zero" }),
    },
    update({ boundary, division_mass }, { params, random, stop }) {
      if (division_mass > 0) return boundary.dry_mass >= division_mass ? void stop(DIVISION) : {};
      const mass = boundary.dry_mass || params.birthMass;
      const added = params.birthMass * Math.max(0.1, random.normal(1, params.sizeNoise));
      return {
        boundary: { dry_mass: mass, volume: mass / DRY_DENSITY },
        division_mass: mass + added,
      };
    },
  });
  return { processes: { growth }, steps: { cycle } };
}
