import { type Step, defineStep, tally } from "@wc/engine";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { starvedRibosomesOf } from "../cell/regulatory-stores.js";
import { afterBirth, bulkOf, mass } from "../cell/stores.js";
import { relAActivity, spoTActivity } from "../mechanisms/translation/stringent-response.js";
import type { FittedParameters } from "../parameters.js";
import { type Charging, countTrnas } from "../regulation/charging.js";

/**
 * RelA and SpoT make ppGpp (ATP + GDP → ppGpp + AMP + H⁺), and SpoT hydrolyses it (ppGpp + H₂O → GDP +
 * PPi). Uncharged tRNA speeds the first and slows the second.
 */
export function ppgppTurnover(parameters: FittedParameters, charging: Charging): Step {
  const { ppgpp, water, proton, pyrophosphate } = parameters.molecules;
  const { relA, spoT, atp, amp, gdp } = charging;
  const events = tally();

  return defineStep({
    name: "ecoli-ppgpp-turnover",
    ports: {
      bulk: bulkOf(parameters),
      process_state: { translation: { starved_ribosomes: starvedRibosomesOf(parameters) } },
      listeners: {
        mass: { volume: mass.volume },
        growth_limits: { ppgpp_made: events, ppgpp_hydrolyzed: events },
      },
    },
    when: afterBirth,
    update({ bulk, process_state, listeners }, { elapsed, random }) {
      const counts = bulk.total;
      const perMolecule = millimolarPerMolecule(listeners.mass.volume);
      const byRelA =
        relA.kcat * relAActivity(charging, process_state.translation.starved_ribosomes);
      const synthesis = byRelA * counts[relA.species] + spoT.synthesis * counts[spoT.species];
      const made = Math.min(random.round(synthesis * elapsed), counts[atp], counts[gdp]);

      const active = spoTActivity(
        charging,
        (a) => countTrnas(charging, a, "uncharged", counts) * perMolecule,
      );
      const rate = spoT.hydrolysis * counts[spoT.species] * perMolecule * active;
      const lost = Math.min(random.round(rate * elapsed * counts[ppgpp]), counts[ppgpp]);

      bulk.add(ppgpp, made - lost);
      bulk.add(gdp, lost - made);
      bulk.add(atp, -made);
      bulk.add(amp, made);
      bulk.add(proton, made);
      bulk.add(water, -lost);
      bulk.add(pyrophosphate, lost);
      listeners.growth_limits.ppgpp_made.add(made);
      listeners.growth_limits.ppgpp_hydrolyzed.add(lost);
    },
  });
}
