import { afterBirth, bulkOf } from "@wc/ecoli";
import { defineStep, tally } from "@wc/engine";

/** A futile ATPase: ATP + H₂O → ADP + Pi + H⁺. Metabolism must burn more glucose to undo it. */
export default function atpDrain(parameters) {
  return defineStep({
    name: "atp-drain",
    params: { perSecond: 1_000_000 },
    ports: { bulk: bulkOf(parameters), listeners: { atp_drain: { hydrolysed: tally() } } },
    when: afterBirth,
    setup({ bulk }) {
      const spent = bulk.indexesOf(["ATP[c]", "WATER[c]"]);
      const made = bulk.indexesOf(["ADP[c]", "Pi[c]", "PROTON[c]"]);
      return {
        request({ bulk }, { params, elapsed, random }) {
          const wanted = random.poisson(params.perSecond * elapsed);
          for (const species of spent) bulk.request(species, wanted);
        },
        update({ bulk, listeners }) {
          const events = Math.min(...Array.from(spent, (species) => bulk.allocated(species)));
          for (const species of spent) bulk.add(species, -events);
          for (const species of made) bulk.add(species, events);
          listeners.atp_drain.hydrolysed.add(events);
        },
      };
    },
  });
}
