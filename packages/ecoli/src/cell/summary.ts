import { rnaMass } from "../listeners/mass.js";
import { ROLES } from "../knowledge-base/roles.js";
import type { FittedParameters } from "../parameters.js";
import { balanceOf } from "./balance.js";
import { HOUR, FG_PER_DALTON } from "../numerics/conversions.js";
import { type DepletedPool, depletedPools } from "./pools.js";
import { type CellReader, massiveIn } from "./read-cell.js";

/** A cell's life so far, in the figures that are usually measured. */
export interface CellSummary {
  /** fg */
  birthDryMass: number;
  /** fg */
  dryMass: number;
  /** By mass. */
  rnaToProtein: number;
  /** Means since birth, in mmol per g dry mass per hour. */
  glucoseUptake: number;
  oxygenUptake: number;
  depletedPools: DepletedPool[];
}

/** Sums up a cell that is running or has ended. */
export function summarizeCell(parameters: FittedParameters, sim: CellReader): CellSummary {
  const bulk = sim.get<Float64Array>("bulk");
  const masses = balanceOf(parameters).weigh(
    bulk,
    massiveIn(sim),
    sim.get("process_state/nascent_peptides"),
  );
  const targets = sim.get<Float64Array>("process_state/metabolism/targets");
  const dryMassHours = sim.get<number>("process_state/mass/dry_mass_seconds") / HOUR;

  function uptake(molecule: string): number {
    const exchange = parameters.metabolism.exchanges.ids.findIndex((id) =>
      id.startsWith(`${molecule}[`),
    );
    const released = sim.get<Float64Array>("environment/exchange")[exchange];
    return released ? (-1e3 * released * FG_PER_DALTON) / dryMassHours : 0;
  }
  return {
    birthDryMass: sim.get("process_state/mass/birth_dry_mass"),
    dryMass: sim.get("listeners/mass/dry_mass"),
    rnaToProtein: rnaMass(masses) / masses.protein,
    glucoseUptake: uptake("GLC"),
    oxygenUptake: uptake(ROLES.oxygen),
    depletedPools: depletedPools(parameters, targets, bulk, sim.get("listeners/mass/volume")),
  };
}
