import { type Step, defineStep, output, tally } from "@wc/engine";
import { pick } from "../cell/labels.js";
import { conditionOn } from "../cell/media.js";
import { translationOrdersOf } from "../cell/metabolic-stores.js";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { inhibitedRibosomes, starvedRibosomesOf } from "../cell/regulatory-stores.js";
import {
  afterBirth,
  bulkOf,
  effectiveElongationRate,
  environmentOf,
  mass,
  nascentPeptides,
  unique,
} from "../cell/stores.js";
import type { Switches } from "../cell/switches.js";
import { FittedSupply, PathwaySupply } from "../mechanisms/translation/amino-acid-supply.js";
import { ChargingKinetics } from "../mechanisms/translation/charging-kinetics.js";
import { topRibosomeSpeed } from "../mechanisms/translation/stringent-response.js";
import { type Ahead, Translation } from "../mechanisms/translation/translation.js";
import { requestTrnas, setCharged } from "../mechanisms/translation/trna-pools.js";
import type { FittedParameters } from "../parameters.js";
import { type Charging, countTrnas } from "../regulation/charging.js";

/**
 * Ribosomes lengthen their peptides as fast as they are brought charged tRNA. Rate laws decide how
 * many residues of each kind there are to add, and the ribosomes then read their own sequences.
 * Metabolism makes the amino acids that the rate laws order, and pays for the GTP.
 */
export function chargedElongation(
  parameters: FittedParameters,
  charging: Charging,
  switches: Switches,
): Step {
  const { molecules, constants, species, regulation } = parameters;
  const { aminoAcids } = molecules;
  const { media_id, uptake_limits } = environmentOf(parameters);
  const labels = pick(species.ids, aminoAcids);
  const events = tally();
  const zeros = (): Float64Array => new Float64Array(labels.length);
  const isModelled = labels.map((_, a) => charging.modelled.includes(a));

  return defineStep({
    name: "ecoli-polypeptide-elongation",
    ports: {
      bulk: bulkOf(parameters),
      unique: { active_ribosome: unique.active_ribosome },
      environment: { media_id, uptake_limits },
      process_state: {
        nascent_peptides: nascentPeptides,
        polypeptide_elongation: translationOrdersOf(parameters),
        translation: {
          inhibited_ribosomes: inhibitedRibosomes,
          starved_ribosomes: starvedRibosomesOf(parameters),
        },
      },
      listeners: {
        mass: { dry_mass: mass.dry_mass, volume: mass.volume },
        ribosome_data: {
          effective_elongation_rate: effectiveElongationRate,
          did_terminate: events,
          actual_elongations: events,
        },
        growth_limits: {
          aas_used: tally({ labels }),
          aa_conc: output({ labels, unit: "uM" }),
          fraction_trna_charged: output({ labels: pick(species.ids, charging.trnas.indexes) }),
        },
      },
    },
    when: afterBirth,
    setup() {
      const translation = new Translation(parameters);
      const kinetics = new ChargingKinetics(charging, aminoAcids);
      const supply =
        switches.mechanisticTranslationSupply && regulation.aminoAcids
          ? new PathwaySupply(parameters, regulation.aminoAcids, switches.mechanisticAaTransport)
          : new FittedSupply(parameters);
      const [aa_supply, aa_import, stock, chargeable] = [zeros(), zeros(), zeros(), zeros()];
      /** In molecules, as the rate laws have them for this step. */
      const planned = { residues: zeros(), chargings: zeros(), charged: zeros() };
      let rounds = 0;
      let ahead: Ahead;

      function plan(counts: ArrayLike<number>, perMolecule: number, dt: number): void {
        const { pools, charged, trnas, chargingRates, shares, elongationRate } = kinetics;
        let [allCharged, allTrnas] = [0, 0];
        for (const a of charging.modelled) {
          planned.residues[a] = (shares[a] * elongationRate * dt) / perMolecule;
          planned.chargings[a] = Math.ceil((chargingRates[a] * dt) / perMolecule);
          planned.charged[a] = Math.max(0, charged[a]) / perMolecule;
          aa_supply[a] = (pools[a] + chargingRates[a] * dt) / perMolecule - counts[aminoAcids[a]];
          aa_import[a] = (supply.netImport(a, pools[a]) * dt) / perMolecule;
          allCharged += charged[a];
          allTrnas += trnas[a];
        }
        isModelled.forEach((modelled, a) => {
          if (modelled) return;
          planned.residues[a] = ahead.residues[a];
          planned.charged[a] = allTrnas > 0 ? (trnas[a] * allCharged) / allTrnas / perMolecule : 0;
          const rise = Math.ceil(planned.charged[a] - charged[a] / perMolecule);
          planned.chargings[a] = Math.max(0, ahead.residues[a] + rise);
        });
      }

      return {
        request({ bulk, unique, environment, process_state, listeners }, { elapsed, random }) {
          const { dry_mass, volume } = listeners.mass;
          const perMolecule = millimolarPerMolecule(volume);
          const counts = bulk.total;
          const ppgpp = switches.ppgppRegulation
            ? counts[molecules.ppgpp] * perMolecule
            : undefined;
          const speed =
            topRibosomeSpeed(parameters, ppgpp) *
            (1 - process_state.translation.inhibited_ribosomes);
          rounds = Math.max(1, random.round(speed * elapsed));
          ahead = translation.survey(unique.active_ribosome, rounds);

          kinetics.read(counts, perMolecule);
          supply.read({
            bulk: counts,
            perMolecule,
            dryDensity: dry_mass / volume,
            condition: conditionOn(parameters, environment.media_id),
            uptakeLimits: environment.uptake_limits,
          });
          const residues = Math.max(
            1,
            ahead.residues.reduce((sum, count) => sum + count),
          );
          const atpEach = (counts[charging.atp] * perMolecule) / labels.length;
          for (let a = 0; a < labels.length; a++) {
            kinetics.shares[a] = ahead.residues[a] / residues;
            // This step's supply arrives after it, when metabolism runs.
            kinetics.limits[a] = Math.min(kinetics.pools[a], atpEach) / elapsed;
          }
          kinetics.step(elapsed, unique.active_ribosome.size * perMolecule, speed, supply);
          plan(counts, perMolecule, elapsed);

          for (let a = 0; a < labels.length; a++) {
            bulk.request(aminoAcids[a], planned.chargings[a]);
            bulk.request(charging.atp, planned.chargings[a]);
          }
          bulk.request(molecules.water, unique.active_ribosome.size);
          requestTrnas(charging, bulk);
        },

        update({ bulk, unique: { active_ribosome: ribosomes }, listeners }, { elapsed, random }) {
          const wanted = planned.chargings.reduce((sum, count) => sum + count);
          const fuelled = wanted > 0 ? bulk.allocated(charging.atp) / wanted : 0;
          for (let a = 0; a < labels.length; a++) {
            const paid = Math.floor(planned.chargings[a] * fuelled);
            chargeable[a] = Math.min(paid, bulk.allocated(aminoAcids[a]));
            const ready = chargeable[a] + countTrnas(charging, a, "charged", bulk.total);
            stock[a] = Math.min(random.round(planned.residues[a]), ready);
          }
          const { used, added, begun, finished, peptideMass } = translation.advance(
            ribosomes,
            bulk,
            rounds,
            stock,
            random,
            ahead,
          );

          const add = (changed: number, change: number): void => bulk.add(changed, change);
          let chargings = 0;
          for (let a = 0; a < labels.length; a++) {
            const before = countTrnas(charging, a, "charged", bulk.total);
            const room = countTrnas(charging, a, "uncharged", bulk.total) + used[a];
            const needed = random.round(planned.charged[a]) - before + used[a];
            const done = Math.max(0, Math.min(needed, chargeable[a], room));
            setCharged(charging, a, before + done - used[a], bulk.total, add);
            bulk.add(aminoAcids[a], -done);
            listeners.growth_limits.aas_used.add(a, used[a]);
            chargings += done;
          }
          bulk.add(charging.atp, -chargings);
          bulk.add(charging.amp, chargings);
          bulk.add(molecules.pyrophosphate, chargings);
          bulk.add(molecules.proton, added);
          bulk.add(molecules.water, -begun);
          listeners.ribosome_data.did_terminate.add(finished);
          listeners.ribosome_data.actual_elongations.add(added);

          const gtp_to_hydrolyze = added * constants.gtpPerPeptideBond;
          const effective_elongation_rate = added === 0 ? 0 : added / (ribosomes.size * elapsed);
          return {
            process_state: {
              nascent_peptides: peptideMass,
              polypeptide_elongation: { gtp_to_hydrolyze, aa_supply, aa_import },
              translation: { starved_ribosomes: kinetics.starvedRibosomes },
            },
            listeners: { ribosome_data: { effective_elongation_rate } },
          };
        },

        report({ bulk: { total }, listeners }) {
          const micromolar = 1e3 * millimolarPerMolecule(listeners.mass.volume);
          const growth_limits = {
            aa_conc: Float64Array.from(aminoAcids, (one) => total[one] * micromolar),
            fraction_trna_charged: Float64Array.from(charging.charged, (charged, k) =>
              total[charged] > 0
                ? total[charged] / (total[charged] + total[charging.trnas.indexes[k]])
                : 0,
            ),
          };
          return { listeners: { growth_limits } };
        },
      };
    },
  });
}
