import type { Random } from "@wc/engine";
import type { Signalling } from "../../regulation/signalling.js";
import { LigandBinding } from "./ligand-binding.js";
import { Phosphotransfer } from "./phosphotransfer.js";

/** s. Phosphotransfer settles within one. */
const LONG_ENOUGH = 1e4;

/**
 * Brings the signalling proteins in `bulk` to their steady forms, and leaves the small molecules as
 * they are. Counts end as real numbers, or whole if there is a `random` to round them with.
 * `perMolecule` is in mM.
 */
export function settleSignalling(
  { bindings, systems, metabolites }: Signalling,
  { bulk, perMolecule }: { bulk: Float64Array; perMolecule: number },
  random?: Random,
): void {
  const binding = new LigandBinding(bindings);
  binding.read(bulk);
  binding.settleBuffered(perMolecule);
  if (random) binding.round(random);
  for (let slot = 0; slot < binding.formCount; slot++)
    bulk[binding.species[slot]] = binding.counts[slot];

  const around = {
    atp: bulk[metabolites.atp] * perMolecule,
    water: bulk[metabolites.water] * perMolecule,
    perMolecule,
  };
  for (const relay of systems.map((system) => new Phosphotransfer(system))) {
    relay.advance(bulk, around, LONG_ENOUGH);
    if (random) relay.round(random);
    relay.proteins.forEach(({ plain, phosphorylated }, i) => {
      bulk[phosphorylated] = relay.phosphorylated[i];
      bulk[plain] = relay.totals[i] - relay.phosphorylated[i];
    });
  }
}
