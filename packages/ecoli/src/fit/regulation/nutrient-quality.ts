import { PathwaySupply } from "../../mechanisms/translation/amino-acid-supply.js";
import { ChargingKinetics } from "../../mechanisms/translation/charging-kinetics.js";
import { ppgppIn } from "../../mechanisms/expected-expression.js";
import {
  relAActivity,
  spoTActivity,
  topRibosomeSpeed,
} from "../../mechanisms/translation/stringent-response.js";
import type { FittedParameters } from "../../parameters.js";
import type { AminoAcidKinetics } from "../../regulation/amino-acids.js";
import type { Charging } from "../../regulation/charging.js";
import { normalize, sum } from "../../numerics/vectors.js";
import { type Newborn, netDemand } from "./newborn.js";

/** s. The pools and ppGpp settle within the first part, and the rest is averaged. */
const [STEP, SETTLING, DURATION] = [4, 1600, 2400];

/** How a newborn translates once its pools, its charged tRNA and its ppGpp have settled. */
export interface SettledTranslation {
  /** Of the rate that its measured growth needs. */
  pace: number;
  /** mM */
  ppgpp: number;
  kinetics: ChargingKinetics;
}

function settleTranslation(
  parameters: FittedParameters,
  charging: Charging,
  aminoAcids: AminoAcidKinetics,
  cell: Newborn,
): SettledTranslation {
  const { molecules, regulation } = parameters;
  const { bulk, perMolecule, condition, dryDensity, growthRate } = cell;
  const supply = new PathwaySupply(parameters, aminoAcids, true);
  const kinetics = new ChargingKinetics(charging, molecules.aminoAcids);
  supply.read(cell);
  kinetics.read(bulk, perMolecule);
  const { pools, trnas, charged } = kinetics;
  const used = condition.aminoAcidSupply.map((rate) => 1e3 * rate * dryDensity);
  kinetics.shares.set(normalize(used));
  // What ribosomes use beyond the cell's growth comes back from degraded proteins and peptides.
  const recycled = netDemand(parameters, cell).map(
    (net, a) => used[a] - net + growthRate * pools[a],
  );
  const subunits = Math.min(bulk[molecules.smallSubunit], bulk[molecules.largeSubunit]);
  const ribosomes = subunits * condition.activeRibosomeFraction * perMolecule;
  const [relA, spoT] = [charging.relA, charging.spoT].map((one) => bulk[one.species] * perMolecule);

  let ppgpp = ppgppIn(parameters, condition);
  let pace = 0;
  for (let time = 0; time < DURATION; time += STEP) {
    for (const a of charging.modelled) {
      pools[a] = (pools[a] + STEP * Math.max(0, recycled[a])) / (1 + STEP * growthRate);
    }
    kinetics.limits.fill(Infinity);
    const speed = topRibosomeSpeed(parameters, regulation.ppgpp ? ppgpp : undefined);
    kinetics.step(STEP, ribosomes, speed, supply);
    const byRelA = charging.relA.kcat * relA * relAActivity(charging, kinetics.starvedRibosomes);
    const hydrolysis =
      charging.spoT.hydrolysis * spoT * spoTActivity(charging, (a) => trnas[a] - charged[a]);
    ppgpp = (ppgpp + STEP * (byRelA + charging.spoT.synthesis * spoT)) / (1 + STEP * hydrolysis);
    if (time >= SETTLING) pace += (kinetics.elongationRate * STEP) / (DURATION - SETTLING);
  }
  return { pace: pace / sum(used), ppgpp, kinetics };
}

/**
 * The pathways' rate laws leave out the precursors that they draw from central metabolism, so alone
 * they would run as fast on acetate as on glucose. This finds the factor on their rates at which a
 * condition's newborn translates as fast as its measured growth needs. It is at most 1.
 */
export function fitNutrientQuality(
  parameters: FittedParameters,
  charging: Charging,
  aminoAcids: AminoAcidKinetics,
  cell: Newborn,
): number {
  let [low, high] = [0, 1];
  for (let round = 0; round < 8; round++) {
    const quality = (low + high) / 2;
    const trial = { ...aminoAcids, nutrientQuality: { [cell.condition.medium]: quality } };
    if (settleTranslation(parameters, charging, trial, cell).pace < 1) low = quality;
    else high = quality;
  }
  return high;
}
