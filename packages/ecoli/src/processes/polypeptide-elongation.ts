import { type Step, defineStep, tally, vector } from "@wc/engine";
import { pick } from "../cell/labels.js";
import { inhibitedRibosomes } from "../cell/regulatory-stores.js";
import { FG_PER_DALTON } from "../numerics/conversions.js";
import { conditionOn } from "../cell/media.js";
import {
  afterBirth,
  bulkOf,
  effectiveElongationRate,
  mass,
  mediaId,
  memory,
  nascentPeptides,
  unique,
} from "../cell/stores.js";
import { Translation } from "../mechanisms/translation/translation.js";
import { ATP_PER_CHARGE, type FittedParameters } from "../parameters.js";

/** Ribosomes lengthen their peptides as fast as a supply of amino acids, in proportion to dry mass, allows. */
export function polypeptideElongation(parameters: FittedParameters): Step {
  const { molecules, constants, species } = parameters;
  const labels = pick(species.ids, molecules.aminoAcids);
  const events = tally();

  return defineStep({
    name: "ecoli-polypeptide-elongation",
    params: {
      /** Multiplies the fitted supply of amino acids. */
      supply_factor: 1,
      /** Seconds for which unused supply stays available, so that chance shortages even out. */
      supply_carry_over: 5,
    },
    ports: {
      bulk: bulkOf(parameters),
      unique: { active_ribosome: unique.active_ribosome },
      environment: { media_id: mediaId },
      process_state: {
        nascent_peptides: nascentPeptides,
        translation: { inhibited_ribosomes: inhibitedRibosomes },
        polypeptide_elongation: {
          gtp_to_hydrolyze: memory(),
          unused_supply: vector({ labels, updater: "set", divider: "zero", emit: false }),
        },
      },
      listeners: {
        mass: { dry_mass: mass.dry_mass },
        ribosome_data: {
          effective_elongation_rate: effectiveElongationRate,
          did_terminate: events,
          actual_elongations: events,
        },
        growth_limits: { aas_used: tally({ labels }) },
      },
    },
    when: afterBirth,
    setup(_, { params }) {
      const translation = new Translation(parameters);
      const supply = new Float64Array(labels.length);
      const stock = new Float64Array(labels.length);

      return {
        request({ bulk, environment, process_state, listeners }, { elapsed }) {
          const { aminoAcidSupply } = conditionOn(parameters, environment.media_id);
          const { unused_supply } = process_state.polypeptide_elongation;
          const scale = (params.supply_factor * listeners.mass.dry_mass) / FG_PER_DALTON;
          molecules.aminoAcids.forEach((aminoAcid, i) => {
            const perSecond = aminoAcidSupply[i] * scale;
            // Selenocysteine's supply is under one molecule a step, so a whole one may always add up.
            const kept = Math.min(
              unused_supply[i],
              Math.max(1, perSecond * params.supply_carry_over),
            );
            supply[i] = kept + perSecond * elapsed;
            bulk.request(aminoAcid, Math.floor(supply[i]));
          });
        },

        update({ bulk, unique, process_state, listeners }, { elapsed, random }) {
          const ribosomes = unique.active_ribosome;
          const working = 1 - process_state.translation.inhibited_ribosomes;
          molecules.aminoAcids.forEach((aminoAcid, i) => (stock[i] = bulk.allocated(aminoAcid)));
          const rounds = random.round(working * constants.maxRibosomeSpeed * elapsed);
          const { used, added, begun, finished, peptideMass } = translation.advance(
            ribosomes,
            bulk,
            rounds,
            stock,
            random,
          );

          molecules.aminoAcids.forEach((aminoAcid, i) => {
            supply[i] -= used[i];
            bulk.add(aminoAcid, -used[i]);
            listeners.growth_limits.aas_used.add(i, used[i]);
          });
          bulk.add(molecules.water, added - begun);
          listeners.ribosome_data.did_terminate.add(finished);
          listeners.ribosome_data.actual_elongations.add(added);

          const gtp_to_hydrolyze = added * (constants.gtpPerPeptideBond + ATP_PER_CHARGE);
          const effective_elongation_rate = added === 0 ? 0 : added / (ribosomes.size * elapsed);
          return {
            process_state: {
              nascent_peptides: peptideMass,
              polypeptide_elongation: { gtp_to_hydrolyze, unused_supply: supply },
            },
            listeners: { ribosome_data: { effective_elongation_rate } },
          };
        },
      };
    },
  });
}
