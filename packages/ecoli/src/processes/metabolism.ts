import { type Step, defineStep, output, scalar, vector } from "@wc/engine";
import type { Solver } from "@wc/fba";
import { pick } from "../cell/labels.js";
import { poolStatusOf, translationOrdersOf } from "../cell/metabolic-stores.js";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { conditionOn } from "../cell/media.js";
import { afterBirth, bulkOf, environmentOf, mass } from "../cell/stores.js";
import type { Switches } from "../cell/switches.js";
import {
  type SolvedStep,
  catalystsOf,
  fbaInputPorts,
  fbaResultPorts,
  fbaResults,
  kineticResultPorts,
  kineticResults,
} from "../listeners/fluxes.js";
import { FluxBalanceModel } from "../mechanisms/metabolism/flux-balance.js";
import { defaultSettings } from "../mechanisms/metabolism/settings.js";
import { PoolTargets, meanComposition } from "../mechanisms/metabolism/pool-targets.js";
import type { Condition, FittedParameters } from "../parameters.js";

/**
 * Refills the pools that the other processes drained, fills the new volume and pays for the energy
 * that they spent, by one linear programme over the whole network. It does not maximise growth.
 */
export function metabolism(parameters: FittedParameters, solver: Solver, switches: Switches): Step {
  const kinetics = switches.kineticTargets ? parameters.regulation.kinetics : null;
  const { species } = parameters.metabolism.pools;
  const labels = pick(parameters.species.ids, species);
  const { dry_mass, protein_mass, rna_mass, volume } = mass;
  // Translation makes and breaks ppGpp itself.
  const untouched = switches.ppgppRegulation ? species.indexOf(parameters.molecules.ppgpp) : -1;

  return defineStep({
    name: "ecoli-metabolism",
    params: defaultSettings(parameters),
    ports: {
      bulk: bulkOf(parameters),
      environment: environmentOf(parameters),
      process_state: {
        polypeptide_elongation: translationOrdersOf(parameters),
        metabolism: {
          ...poolStatusOf(parameters),
          /** By mass, averaged over the last minutes. */
          rna_to_protein: scalar({ updater: "set", divider: "set", emit: false }),
          /**
           * The fraction of a molecule by which each pool exceeds its count. Scarce pools grow by
           * less than a molecule a step, and carrying the fraction over conserves their mass.
           */
          remainders: vector({ labels, updater: "set", divider: "zero", emit: false }),
        },
      },
      listeners: {
        mass: { dry_mass, protein_mass, rna_mass, volume },
        fba_results: { ...fbaInputPorts(parameters), ...fbaResultPorts(parameters) },
        enzyme_kinetics: {
          counts_to_molar: output({ unit: "mM" }),
          ...(kinetics && kineticResultPorts(kinetics)),
        },
      },
    },
    when: afterBirth,
    setup(_, { params }) {
      const model = new FluxBalanceModel(parameters, solver, { kinetics, settings: params });
      const pools = new PoolTargets(parameters, params);
      const { targets, aims } = pools;
      const [concentrations, shortfalls, remainders] = [0, 0, 0].map(
        () => new Float64Array(species.length),
      );
      const exchange = new Float64Array(parameters.metabolism.exchanges.ids.length);
      const status = { energy_shortfall: 0, rna_to_protein: 0, targets, shortfalls, remainders };
      const changes = { environment: { exchange }, process_state: { metabolism: status } };
      const step: SolvedStep = { optimum: undefined, countsToMolar: 0, coefficient: 0, seconds: 0 };
      let weighedFor: Condition | undefined;
      let typical = targets;

      return {
        update({ bulk, environment, process_state, listeners }, { elapsed, stop }) {
          const { dry_mass, protein_mass, rna_mass, volume } = listeners.mass;
          const { metabolism: last, polypeptide_elongation: orders } = process_state;
          const counts = bulk.total;
          const perMolecule = (step.countsToMolar = millimolarPerMolecule(volume));
          step.coefficient = (dry_mass / volume) * elapsed;
          step.seconds = elapsed;
          for (let pool = 0; pool < species.length; pool++) {
            concentrations[pool] = (counts[species[pool]] + last.remainders[pool]) * perMolecule;
          }

          const condition = conditionOn(parameters, environment.media_id);
          if (condition !== weighedFor) {
            weighedFor = condition;
            typical = pools.typicalOn(condition);
            model.problem.setTypicalTargets(typical);
          }
          pools.reset(condition);
          if (switches.trnaCharging) {
            const ratio = rna_mass / protein_mass;
            status.rna_to_protein = meanComposition(condition, last.rna_to_protein, ratio, elapsed);
            pools.followComposition(condition, status.rna_to_protein);
          }
          pools.approach(condition, last, elapsed);
          if (switches.trnaCharging) {
            pools.followSupply(condition, concentrations, orders.aa_supply, perMolecule);
          }
          if (untouched >= 0) {
            targets[untouched] = concentrations[untouched];
            aims[untouched] = NaN;
          }

          const limits = environment.uptake_limits;
          model.setMoleculeLevels(concentrations, aims);
          model.setExchangeLimits(limits, step);
          if (switches.mechanisticAaTransport) {
            model.setAminoAcidUptake(limits, pools.aminoAcidPools, orders.aa_import, step);
          }
          model.setReactionBounds(counts);
          model.setReactionTargets(counts, concentrations, step);
          model.setEnergyDemand(orders.gtp_to_hydrolyze, step);

          const optimum = model.problem.solve();
          if (optimum.status === "failed") {
            step.optimum = undefined;
            stop(`metabolism has no solution, even from a cold start: ${optimum.reason}`);
            return undefined;
          }
          step.optimum = optimum;

          for (let pool = 0; pool < species.length; pool++) {
            const change = optimum.poolChanges[pool];
            const count = counts[species[pool]];
            const amount = Math.max(0, count + last.remainders[pool] + change / perMolecule);
            const whole = Math.floor(amount);
            remainders[pool] = amount - whole;
            shortfalls[pool] = targets[pool] - concentrations[pool] - change;
            if (whole !== count) bulk.add(species[pool], whole - count);
          }
          for (let k = 0; k < exchange.length; k++)
            exchange[k] = optimum.exchanges[k] / perMolecule;
          status.energy_shortfall = optimum.maintenanceShortfall / model.energyDemand || 0;
          return changes;
        },

        report({ bulk, environment: { media_id }, listeners }) {
          const usual = conditionOn(parameters, media_id).targetConcentrations;
          const results = fbaResults(parameters, model.split, step, {
            targets: step.optimum ? targets.slice() : usual,
            misses: shortfalls.map((short, pool) =>
              typical[pool] ? Math.abs(short) / typical[pool] : 0,
            ),
          });
          const catalyst_counts = catalystsOf(parameters).map((enzyme) => bulk.total[enzyme]);
          const fba_results = { ...results, media_id, catalyst_counts };
          const counts_to_molar =
            step.countsToMolar || millimolarPerMolecule(listeners.mass.volume);
          const rates = model.rates && kineticResults(model.split, model.rates, step);
          return { listeners: { fba_results, enzyme_kinetics: { counts_to_molar, ...rates } } };
        },

        save: () => model.save(),
        restore: (saved) => model.restore(saved),
        dispose: () => model.problem.dispose(),
      };
    },
  });
}
