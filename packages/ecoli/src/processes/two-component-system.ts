import { type Step, defineStep } from "@wc/engine";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { afterBirth, bulkOf, mass } from "../cell/stores.js";
import { Phosphotransfer, type Surroundings } from "../mechanisms/signalling/phosphotransfer.js";
import type { FittedParameters } from "../parameters.js";
import type { Signalling } from "../regulation/signalling.js";

/**
 * Sensor kinases phosphorylate their regulators. Only the net change is paid for. The tabulated
 * constants turn each regulator over 400 times a second, which sets the right ratios but would burn
 * far more ATP than real regulators do. Like `equilibrium`, it requests nothing.
 */
export function twoComponentSystem(parameters: FittedParameters, signalling: Signalling): Step {
  const { atp, adp, phosphate, water, proton } = signalling.metabolites;

  return defineStep({
    name: "ecoli-two-component-system",
    ports: { bulk: bulkOf(parameters), listeners: { mass: { volume: mass.volume } } },
    when: afterBirth,
    setup() {
      const relays = signalling.systems.map((system) => new Phosphotransfer(system));
      const around: Surroundings = { atp: 0, water: 0, perMolecule: 0 };
      return {
        update({ bulk, listeners }, { elapsed, random }) {
          const { total } = bulk;
          around.perMolecule = millimolarPerMolecule(listeners.mass.volume);
          around.atp = total[atp] * around.perMolecule;
          around.water = total[water] * around.perMolecule;
          let taken = 0;
          let released = 0;
          for (let k = 0; k < relays.length; k++) {
            const { proteins, phosphorylated } = relays[k];
            relays[k].advance(total, around, elapsed);
            const gained = relays[k].round(random);
            if (taken + gained > total[atp] || released - gained > total[water]) continue;
            if (gained > 0) taken += gained;
            else released -= gained;
            for (let i = 0; i < proteins.length; i++) {
              const change = phosphorylated[i] - total[proteins[i].phosphorylated];
              if (change === 0) continue;
              bulk.add(proteins[i].phosphorylated, change);
              bulk.add(proteins[i].plain, -change);
            }
          }
          bulk.add(atp, -taken);
          bulk.add(adp, taken);
          bulk.add(proton, taken);
          bulk.add(water, -released);
          bulk.add(phosphate, released);
        },
      };
    },
  });
}
