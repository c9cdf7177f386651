import {
  type AminoAcidSupply,
  locateAminoAcids,
} from "../../mechanisms/translation/amino-acid-supply.js";
import { ChargingKinetics } from "../../mechanisms/translation/charging-kinetics.js";
import { normalizeInPlace } from "../../mechanisms/transcription/promoter-shares.js";
import { setCharged } from "../../mechanisms/translation/trna-pools.js";
import type { Condition, FittedParameters } from "../../parameters.js";
import type { Charging } from "../../regulation/charging.js";

/** s. One implicit step this long lands on the steady state. */
const LONG = 1000;

/** 1/s: a refill so quick that the pools stay at their targets. */
const PROMPT = 1e6;

/** Charges the tRNAs in `bulk` as far as the synthetases keep up with the ribosomes. */
export function chargeTrnas(
  parameters: FittedParameters,
  charging: Charging,
  condition: Condition,
  { ribosomes, perMolecule }: Record<"ribosomes" | "perMolecule", number>,
  bulk: Float64Array,
): void {
  const { pools } = locateAminoAcids(parameters);
  const steady: AminoAcidSupply = {
    gain: Float64Array.from(pools, (pool) => PROMPT * condition.targetConcentrations[pool]),
    loss: Float64Array.from(pools, () => PROMPT),
    read: () => undefined,
    linearize: () => undefined,
    netImport: () => 0,
  };
  const kinetics = new ChargingKinetics(charging, parameters.molecules.aminoAcids);
  kinetics.read(bulk, perMolecule);
  kinetics.shares.set(normalizeInPlace(condition.aminoAcidSupply.slice()));
  kinetics.limits.fill(Infinity);
  kinetics.step(LONG, ribosomes * perMolecule, condition.ribosomeSpeed, steady);

  const before = bulk.slice();
  for (const a of charging.modelled) {
    const share = Math.min(1, Math.max(0, kinetics.charged[a] / kinetics.trnas[a]));
    const count = Math.floor((share * kinetics.trnas[a]) / perMolecule);
    setCharged(charging, a, count, before, (species, change) => (bulk[species] += change));
  }
}
