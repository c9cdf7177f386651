import { type Step, defineStep } from "@wc/engine";
import { describeShortages } from "../cell/diagnosis.js";
import { conditionOn } from "../cell/media.js";
import { poolStatusOf } from "../cell/metabolic-stores.js";
import { afterBirth, bulkOf, mass, mediaId, memory } from "../cell/stores.js";
import { unmakeablePools } from "../mechanisms/metabolism/unmakeable.js";
import type { FittedParameters } from "../parameters.js";

/**
 * Ends the simulation of a cell that has starved, stopped growing or run out of something that cells
 * are built of and that it cannot make, and says why. It changes nothing in the cell.
 */
export function viability(parameters: FittedParameters): Step {
  const { vital } = parameters.metabolism.pools;
  return defineStep({
    name: "ecoli-viability",
    params: {
      /** Seconds for which a cell survives with over half of its ATP unpaid, or a vital pool depleted. */
      starvation_time: 300,
      /** Seconds over which the growth of protein mass is judged. */
      stall_time: 1200,
      /** The share of its medium's growth rate below which a cell has stalled. */
      stall_growth: 0.1,
      /**
       * The share of its target below which a vital pool is depleted. No rate in the model depends on
       * the wall or on a cofactor, so a cell that cannot make one would otherwise grow for ever.
       */
      least_vital_share: 0.25,
    },
    ports: {
      bulk: bulkOf(parameters),
      environment: { media_id: mediaId },
      process_state: {
        metabolism: poolStatusOf(parameters),
        viability: {
          starved_for: memory("s"),
          depleted_for: memory("s"),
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
      const { energy_shortfall, targets, shortfalls } = process_state.metabolism;
      const lacksAny = (pools: Int32Array): boolean =>
        isAnyShort(pools, targets, shortfalls, 1 - params.least_vital_share);
      const isDepleted = lacksAny(vital) && lacksAny(unmakeablePools(parameters, condition));
      const before = process_state.viability;
      const now = {
        starved_for: energy_shortfall > 0.5 ? before.starved_for + elapsed : 0,
        depleted_for: isDepleted ? before.depleted_for + elapsed : 0,
        watched_for: before.watched_for + elapsed,
        protein_then: before.protein_then || protein_mass,
      };
      const die = (cause: string): void =>
        stop(
          cause + describeShortages(parameters, { condition, bulk: bulk.total, targets, volume }),
        );

      if (now.starved_for >= params.starvation_time) {
        die(`starved: most of its need for ATP went unmet for ${now.starved_for} s`);
      } else if (now.depleted_for >= params.starvation_time) {
        die(`depleted: it lacked a vital molecule for ${now.depleted_for} s`);
      } else if (now.watched_for >= params.stall_time) {
        const doublings = Math.log2(protein_mass / now.protein_then);
        if (doublings < (params.stall_growth * now.watched_for) / condition.doublingTime) {
          die(describeStall(doublings, now.watched_for));
        }
        now.watched_for = 0;
        now.protein_then = protein_mass;
      }
      return { process_state: { viability: now } };
    },
  });
}

export function describeStall(doublings: number, seconds: number): string {
  const percent = (100 * (2 ** doublings - 1)).toFixed(1);
  return `stalled: its protein mass changed by ${percent}% in ${seconds} s`;
}

/** Whether any of these pools lacks more than a share of its target. */
function isAnyShort(
  pools: Int32Array,
  targets: ArrayLike<number>,
  shortfalls: ArrayLike<number>,
  share: number,
): boolean {
  for (let i = 0; i < pools.length; i++) {
    if (shortfalls[pools[i]] > share * targets[pools[i]]) return true;
  }
  return false;
}
