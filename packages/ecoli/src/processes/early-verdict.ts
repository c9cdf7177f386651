import { type Step, defineStep } from "@wc/engine";
import { describeShortages } from "../cell/diagnosis.js";
import { conditionOn } from "../cell/media.js";
import { poolStatusOf } from "../cell/metabolic-stores.js";
import { afterBirth, bulkOf, mass, mediaId, memory, unique } from "../cell/stores.js";
import { unmakeablePools } from "../mechanisms/metabolism/unmakeable.js";
import type { FittedParameters } from "../parameters.js";
import { describeStall } from "./viability.js";

/** `sim.stopped` of a cell that was ended early because it is plainly healthy. */
export const GROWING = "growing";

/** A vital pool that lacks more than this share of its target is falling behind. */
const BEHIND = 0.02;

/**
 * Ends a cell as soon as its fate is clear, which makes a screen of knockouts cheap. It is doomed if
 * it has stalled, or falls behind in a vital molecule that no enzyme it expresses can make. Otherwise
 * it is `GROWING` if, once its first pools are spent, its protein and ribosomes keep up. Any other
 * cell goes on, to divide or die in its own time.
 *
 * @param lastEvent s on the lineage's clock. No cell is cleared before it has met its last shift.
 */
export function earlyVerdict(parameters: FittedParameters, lastEvent: number): Step {
  const { species, molecules, metabolism } = parameters;
  return defineStep({
    name: "ecoli-early-verdict",
    params: {
      /** Seconds between verdicts. The first can only condemn. */
      interval: 300,
      /** The shares of its medium's growth rate below which a cell has stalled, and above which it is well. */
      stall_growth: 0.1,
      healthy_growth: 0.5,
    },
    ports: {
      bulk: bulkOf(parameters),
      unique: { active_ribosome: unique.active_ribosome },
      environment: { media_id: mediaId },
      process_state: {
        metabolism: poolStatusOf(parameters),
        early_verdict: {
          watched_for: memory("s"),
          protein_then: memory("fg"),
          ribosomes_then: memory(),
          /** From the growth of protein over the last interval. */
          doubling_time: memory("s"),
        },
      },
      listeners: { mass: { protein_mass: mass.protein_mass, volume: mass.volume } },
    },
    when: afterBirth,
    update(
      { bulk, unique, environment, process_state, listeners },
      { time, elapsed, params, stop },
    ) {
      const { protein_mass, volume } = listeners.mass;
      const spare = Math.min(
        bulk.total[molecules.smallSubunit],
        bulk.total[molecules.largeSubunit],
      );
      const ribosomes = unique.active_ribosome.size + spare;
      const before = process_state.early_verdict;
      const fresh = { watched_for: 0, protein_then: protein_mass, ribosomes_then: ribosomes };
      if (before.protein_then === 0) return { process_state: { early_verdict: fresh } };
      const watched_for = before.watched_for + elapsed;
      if (watched_for < params.interval)
        return { process_state: { early_verdict: { watched_for } } };

      const condition = conditionOn(parameters, environment.media_id);
      const { targets, shortfalls } = process_state.metabolism;
      const expected = watched_for / condition.doublingTime;
      const doublings = Math.log2(protein_mass / before.protein_then);
      const pace = Math.min(doublings, Math.log2(ribosomes / before.ribosomes_then)) / expected;
      const isSettled = before.doubling_time !== 0 && time >= lastEvent + 2 * params.interval;
      const isBehind = (pool: number): boolean => shortfalls[pool] > BEHIND * targets[pool];
      const lost = metabolism.pools.vital.some(isBehind)
        ? [...unmakeablePools(parameters, condition)].filter(isBehind)
        : [];
      if (doublings < params.stall_growth * expected) {
        const symptoms = { condition, bulk: bulk.total, targets, volume };
        stop(describeStall(doublings, watched_for) + describeShortages(parameters, symptoms));
      } else if (lost.length > 0) {
        const ids = lost.map((pool) => species.ids[metabolism.pools.species[pool]]);
        const more = ids.length > 3 ? ` and ${ids.length - 3} more` : "";
        stop(`doomed: it cannot make ${ids.slice(0, 3).join(", ")}${more}`);
      } else if (isSettled && pace >= params.healthy_growth) {
        stop(GROWING);
      }
      const doubling_time = watched_for / doublings;
      return { process_state: { early_verdict: { ...fresh, doubling_time } } };
    },
  });
}
