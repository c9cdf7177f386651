import { type Step, defineStep, output, vector } from "@wc/engine";
import type { HomeostaticOptimum, SavedHomeostaticProblem, Solver } from "@wc/fba";
import { pick } from "../cell/labels.js";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { afterBirth, bulkOf, conditionOn, environmentOf, mass, memory } from "../cell/stores.js";
import {
  FluxBalanceModel,
  type FluxScale,
  homeostaticNetwork,
  perStep,
} from "../mechanisms/flux-balance.js";
import type { FittedParameters } from "../parameters.js";

/**
 * Refills the pools that the other processes drained, fills the new volume and pays for the energy
 * that they spent, by one linear programme over the whole network. It does not maximise growth.
 */
export function metabolism(parameters: FittedParameters, solver: Solver): Step {
  const { pools, exchanges, reactions, baseReactions, baseOf, isReverse } = parameters.metabolism;
  const labels = pick(parameters.species.ids, pools.species);

  return defineStep({
    name: "ecoli-metabolism",
    ports: {
      bulk: bulkOf(parameters),
      environment: environmentOf(parameters),
      process_state: {
        polypeptide_elongation: { gtp_to_hydrolyze: memory() },
        metabolism: {
          /** The share of the last step's fixed ATP demand that went unpaid. */
          energy_shortfall: memory(),
          /**
           * The fraction of a molecule by which each pool exceeds its count. Scarce pools grow by
           * less than a molecule a step, and carrying the fraction over conserves their mass.
           */
          remainders: vector({ labels, updater: "set", divider: "zero", emit: false }),
        },
      },
      listeners: {
        mass: { dry_mass: mass.dry_mass, volume: mass.volume },
        fba_results: {
          external_exchange_fluxes: output({ labels: exchanges.ids, unit: "mmol/g/h" }),
          reaction_fluxes: output({ labels: reactions, unit: "mM/s" }),
          base_reaction_fluxes: output({ labels: baseReactions, unit: "mM/s" }),
          objective_value: output(),
          target_concentrations: output({ labels, unit: "mM" }),
          homeostatic_objective_values: output({ labels }),
          coefficient: output({ unit: "g*s/L" }),
        },
        enzyme_kinetics: { counts_to_molar: output({ unit: "mM" }) },
      },
    },
    when: afterBirth,
    setup({ environment }) {
      const importable = Uint8Array.from(environment.uptake_limits, (limit) => Number(limit > 0));
      const network = homeostaticNetwork(
        parameters,
        conditionOn(parameters, environment.media_id),
        importable,
      );
      const model = new FluxBalanceModel(parameters, solver, network);
      const amounts = new Float64Array(labels.length);
      const remainders = new Float64Array(labels.length);
      const exchange = new Float64Array(exchanges.ids.length);
      let last: { optimum: HomeostaticOptimum; scale: FluxScale; elapsed: number } | undefined;

      return {
        update({ bulk, environment, process_state, listeners }, { elapsed, stop }) {
          const { dry_mass, volume } = listeners.mass;
          const scale = {
            countsToMolar: millimolarPerMolecule(volume),
            coefficient: (dry_mass / volume) * elapsed,
          };
          const targets = conditionOn(parameters, environment.media_id).targetConcentrations;
          pools.species.forEach((species, pool) => {
            amounts[pool] = bulk.total[species] + process_state.metabolism.remainders[pool];
          });
          model.setMoleculeLevels(amounts, targets, scale);
          model.setExchangeLimits(environment.uptake_limits, targets, scale);
          model.setReactionBounds(bulk.total);
          model.setEnergyDemand(process_state.polypeptide_elongation.gtp_to_hydrolyze, scale);

          const optimum = model.problem.solve();
          if (optimum.status === "failed") {
            last = undefined;
            stop(`metabolism has no solution, even from a cold start: ${optimum.reason}`);
            return undefined;
          }
          last = { optimum, scale, elapsed };

          pools.species.forEach((species, pool) => {
            const amount = Math.max(
              0,
              amounts[pool] + optimum.poolChanges[pool] / scale.countsToMolar,
            );
            remainders[pool] = amount - Math.floor(amount);
            bulk.add(species, Math.floor(amount) - bulk.total[species]);
          });
          for (let k = 0; k < exchange.length; k++)
            exchange[k] = optimum.exchanges[k] / scale.countsToMolar;
          const energy_shortfall = optimum.maintenanceShortfall / model.energyDemand;
          return {
            environment: { exchange },
            process_state: { metabolism: { energy_shortfall, remainders } },
          };
        },

        report({ environment, listeners }) {
          const reaction_fluxes = new Float64Array(reactions.length);
          const base_reaction_fluxes = new Float64Array(baseReactions.length);
          const external_exchange_fluxes = new Float64Array(exchange.length);
          if (last) {
            const { optimum, scale, elapsed } = last;
            const fluxes = optimum.fluxes();
            for (let r = 0; r < fluxes.length; r++) {
              if (fluxes[r] === 0) continue;
              reaction_fluxes[r] = fluxes[r] / elapsed;
              base_reaction_fluxes[baseOf[r]] += isReverse[r]
                ? -reaction_fluxes[r]
                : reaction_fluxes[r];
            }
            optimum.exchanges.forEach(
              (amount, k) => (external_exchange_fluxes[k] = amount / perStep(scale)),
            );
          }
          const fba_results = {
            external_exchange_fluxes,
            reaction_fluxes,
            base_reaction_fluxes,
            objective_value: last?.optimum.objective ?? 0,
            target_concentrations: conditionOn(parameters, environment.media_id)
              .targetConcentrations,
            homeostatic_objective_values:
              last?.optimum.poolDeviations().map(Math.abs) ?? new Float64Array(labels.length),
            coefficient: last?.scale.coefficient ?? 0,
          };
          const counts_to_molar =
            last?.scale.countsToMolar ?? millimolarPerMolecule(listeners.mass.volume);
          return { listeners: { fba_results, enzyme_kinetics: { counts_to_molar } } };
        },

        save: () => model.problem.save(),
        restore: (saved: SavedHomeostaticProblem) => model.problem.restore(saved),
        dispose: () => model.problem.dispose(),
      };
    },
  });
}
