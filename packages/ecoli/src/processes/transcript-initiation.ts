import { type Step, defineStep, output, tally } from "@wc/engine";
import { pick, unitLabels } from "../cell/labels.js";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import { promoterStoresOf } from "../cell/regulatory-stores.js";
import { conditionOn } from "../cell/media.js";
import { afterBirth, bulkOf, mass, mediaId, unique } from "../cell/stores.js";
import type { Switches } from "../cell/switches.js";
import { scale } from "../numerics/vectors.js";
import { Groups } from "../numerics/groups.js";
import { spread } from "../listeners/count-by.js";
import { Loading } from "../mechanisms/loading.js";
import { Promoters } from "../mechanisms/transcription/promoters.js";
import { type Condition, type FittedParameters, RNA_TYPE } from "../parameters.js";
import { readThroughOf } from "../regulation/attenuation.js";
import { countTrnas } from "../regulation/charging.js";

/** The speed of RNA polymerase on a unit, in nt/s: antitermination makes it faster on rRNA. */
export function transcriptionSpeed(
  { transcriptionUnits, constants }: FittedParameters,
  condition: Condition,
  unit: number,
): number {
  const isRrna = transcriptionUnits.types[unit] === RNA_TYPE.rRNA;
  return isRrna ? constants.rrnaTranscriptionSpeed : condition.rnapSpeed;
}

/**
 * Free RNA polymerases bind promoters, each beginning an RNA of length zero. One that an attenuator
 * stops is free again within the step.
 */
export function transcriptInitiation(
  parameters: FittedParameters,
  switches: Switches,
  detailed: boolean,
): Step {
  const { transcriptionUnits: units, cistrons, molecules, constants } = parameters;
  const labels = unitLabels(parameters);
  const events = tally();
  const attenuation = switches.trnaAttenuation ? parameters.regulation.attenuation : null;
  const attenuated = attenuation?.units ?? new Int32Array(0);
  const attenuationPorts = {
    attenuation_probability: output({ labels: pick(labels, attenuated) }),
    counts_attenuated: tally({ labels: pick(labels, attenuated) }),
  };

  return defineStep({
    name: "ecoli-transcript-initiation",
    ports: {
      bulk: bulkOf(parameters),
      unique: { promoter: unique.promoter, active_RNAP: unique.active_RNAP, RNA: unique.RNA },
      environment: { media_id: mediaId },
      process_state: { promoters: promoterStoresOf(parameters) },
      listeners: {
        mass: { volume: mass.volume },
        ...(attenuation && { transcript_elongation_listener: attenuationPorts }),
        rna_synth_prob: {
          target_rna_synth_prob: output({ labels }),
          actual_rna_synth_prob: output({ labels }),
          tu_is_overcrowded: output({ labels, dtype: "bool" }),
          max_p: output(),
          total_rna_init: events,
          ...(detailed && { expected_rna_init_per_cistron: output({ labels: cistrons.ids }) }),
        },
        rnap_data: {
          rna_init_event: tally({ labels, dtype: "uint16" }),
          rna_init_event_per_cistron: tally({ labels: cistrons.ids, dtype: "uint16" }),
          did_initialize: events,
        },
        ribosome_data: {
          rRNA16S_initiated: events,
          rRNA23S_initiated: events,
          rRNA5S_initiated: events,
          rRNA16S_init_prob: output(),
          rRNA23S_init_prob: output(),
          rRNA5S_init_prob: output(),
        },
      },
    },
    when: afterBirth,
    setup() {
      const durations = new Float64Array(units.ids.length);
      const loading = new Loading(durations);
      const promotersByUnit = new Groups(loading.copies);
      const { starts, indexes: unitCistrons } = units.cistrons;
      const competition = new Promoters(parameters, switches);
      const readThrough = new Float64Array(units.ids.length).fill(1);
      let timedFor: Condition | undefined;

      function senseTrnas(condition: Condition, counts: ArrayLike<number>, each: number): void {
        const { charging } = parameters.regulation;
        if (!attenuation || !charging) return;
        const chargedOf = (a: number): number => countTrnas(charging, a, "charged", counts) * each;
        attenuated.forEach((unit, i) => {
          readThrough[unit] = readThroughOf(attenuation.sensitivities, i, chargedOf);
          durations[unit] = (readThrough[unit] * units.lengths[unit]) / condition.rnapSpeed;
        });
      }

      /** By cistron, if `total` starts had all been shared as in the last step. */
      const expectedStarts = (total: number): Float64Array =>
        spread(scale(loading.actual, total), units.cistrons, new Float64Array(cistrons.ids.length));

      return {
        request({ bulk }) {
          bulk.request(molecules.rnap, bulk.total[molecules.rnap]);
        },

        update({ bulk, unique, environment, process_state, listeners }, { elapsed, random }) {
          const condition = conditionOn(parameters, environment.media_id);
          if (condition !== timedFor) {
            units.lengths.forEach((length, unit) => {
              durations[unit] = length / transcriptionSpeed(parameters, condition, unit);
            });
            timedFor = condition;
          }
          const { size, columns: promoters } = unique.promoter;
          const { copies, started } = loading;
          promotersByUnit.sort(promoters.TU_index, size);

          const perMolecule = millimolarPerMolecule(listeners.mass.volume);
          const { factor_effects, modifiers } = process_state.promoters;
          const ppgpp = bulk.total[molecules.ppgpp] * perMolecule;
          const factorEffects = switches.transcriptionFactors ? factor_effects : undefined;
          const inputs = { condition, copies, ppgpp, factorEffects, modifiers };
          competition.share(inputs, loading.target);
          senseTrnas(condition, bulk.total, perMolecule);
          const total = loading.load(
            {
              free: bulk.allocated(molecules.rnap),
              activeFraction: competition.activeFraction(inputs),
              stepsPerDuration: 1 / elapsed,
              startsPerCopy: (condition.rnapSpeed * elapsed) / constants.rnapFootprint,
            },
            random,
          );
          bulk.add(molecules.rnap, -total);
          listeners.rna_synth_prob.total_rna_init.add(total);
          listeners.rnap_data.did_initialize.add(total);

          for (let unit = 0; (unit = nextAboveZero(started, unit)) < started.length; unit++) {
            const count = started[unit];
            const is_mRNA = Number(units.types[unit] === RNA_TYPE.mRNA);
            const going = readThrough[unit] < 1 ? random.binomial(count, readThrough[unit]) : count;
            if (going < count) {
              bulk.add(molecules.rnap, count - going);
              listeners.transcript_elongation_listener?.counts_attenuated.add(
                attenuated.indexOf(unit),
                count - going,
              );
            }
            for (let n = 0; n < going; n++) {
              const row = promotersByUnit.member(unit, random.integer(copies[unit]));
              const RNAP_index = unique.active_RNAP.add({
                domain_index: promoters.domain_index[row],
                coordinates: promoters.coordinates[row],
                is_forward: units.forward[unit],
              });
              unique.RNA.add({
                TU_index: unit,
                transcript_length: 0,
                is_mRNA,
                is_full_transcript: 0,
                can_translate: is_mRNA,
                RNAP_index,
              });
            }
            listeners.rnap_data.rna_init_event.add(unit, count);
            for (let k = starts[unit]; k < starts[unit + 1]; k++) {
              listeners.rnap_data.rna_init_event_per_cistron.add(unitCistrons[k], count);
              const kind = cistrons.rrnaKinds[unitCistrons[k]] as 0 | 5 | 16 | 23;
              if (kind !== 0) listeners.ribosome_data[`rRNA${kind}S_initiated`].add(count);
            }
          }
        },

        report({ listeners: { ribosome_data: rrna, rnap_data } }) {
          const all = Math.max(1, rnap_data.did_initialize.total);
          const rna_synth_prob = {
            target_rna_synth_prob: loading.target,
            actual_rna_synth_prob: loading.actual,
            tu_is_overcrowded: loading.overcrowded,
            max_p: loading.maxShare,
            ...(detailed && {
              expected_rna_init_per_cistron: expectedStarts(rnap_data.did_initialize.total),
            }),
          };
          const ribosome_data = {
            rRNA16S_init_prob: rrna.rRNA16S_initiated.total / all,
            rRNA23S_init_prob: rrna.rRNA23S_initiated.total / all,
            rRNA5S_init_prob: rrna.rRNA5S_initiated.total / all,
          };
          const attenuation_probability = Float64Array.from(attenuated, (u) => 1 - readThrough[u]);
          const stops = attenuation && {
            transcript_elongation_listener: { attenuation_probability },
          };
          return { listeners: { rna_synth_prob, ribosome_data, ...stops } };
        },
      };
    },
  });
}

function nextAboveZero(counts: Int32Array, from: number): number {
  let at = from;
  while (at < counts.length && counts[at] === 0) at++;
  return at;
}
