import { type Step, defineStep } from "@wc/engine";
import { depletedPools, describePools } from "../cell/pools.js";
import { afterBirth, bulkOf, conditionOn, mass, mediaId, memory } from "../cell/stores.js";
import type { FittedParameters } from "../parameters.js";

/**
 * Ends the simulation of a cell that has starved or stopped growing, and says why. It changes nothing
 * in the cell. A pool that misses its target is not in itself fatal, since a cofactor may dilute away
 * while growth goes on.
 */
export function viability(parameters: FittedParameters): Step {
  return defineStep({
    name: "ecoli-viability",
    params: {
      /** Seconds for which a cell survives with over half of its ATP demand unpaid. */
      starvation_time: 300,
      /** Seconds over which the growth of protein mass is judged. */
      stall_time: 1200,
      /** The share of its medium's growth rate below which a cell has stalled. */
      stall_growth: 0.1,
    },
    ports: {
      bulk: bulkOf(parameters),
      environment: { media_id: mediaId },
      process_state: {
        metabolism: { energy_shortfall: memory() },
        viability: {
          starved_for: memory("s"),
          watched_for: memory("s"),
          protein_then: memory("fg"),
        },
      },
      listeners: { mass: { protein_mass: mass.protein_mass, volume: mass.volume } },
    },
    when: afterBirth,
    update({ bulk, environment, process_state, listeners }, { elapsed, params, stop }) {
      const condition = conditionOn(parameters, environment.media_id);
      const { protein_mass, volume } = listeners.mass;
      const before = process_state.viability;
      const now = {
        starved_for:
          process_state.metabolism.energy_shortfall > 0.5 ? before.starved_for + elapsed : 0,
        watched_for: before.watched_for + elapsed,
        protein_then: before.protein_then || protein_mass,
      };

      function die(cause: string): void {
        const pools = depletedPools(parameters, condition, bulk.total, volume);
        const lacking = pools.length > 0 ? `; below target: ${describePools(pools)}` : "";
        stop(cause + lacking);
      }

      if (now.starved_for >= params.starvation_time) {
        die(`starved: most of its need for ATP went unmet for ${now.starved_for} s`);
      } else if (now.watched_for >= params.stall_time) {
        const doublings = Math.log2(protein_mass / now.protein_then);
        if (doublings < (params.stall_growth * now.watched_for) / condition.doublingTime) {
          const percent = (100 * (2 ** doublings - 1)).toFixed(1);
          die(`stalled: its protein mass changed by ${percent}% in ${now.watched_for} s`);
        }
        now.watched_for = 0;
        now.protein_then = protein_mass;
      }
      return { process_state: { viability: now } };
    },
  });
}
