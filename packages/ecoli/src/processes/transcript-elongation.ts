import { type Step, defineStep, tally } from "@wc/engine";
import { genomeOf } from "../cell/genome.js";
import { pick } from "../cell/labels.js";
import { afterBirth, bulkOf, conditionOn, mediaId, unique } from "../cell/stores.js";
import { NO_MOLECULE } from "../cell/unique.js";
import { Chains } from "../mechanisms/chains.js";
import { polymerize } from "../mechanisms/polymerize.js";
import type { FittedParameters } from "../parameters.js";
import { transcriptionSpeed } from "./transcript-initiation.js";

/** RNA polymerases move along the genome, adding NTPs to their transcripts. They never block each other. */
export function transcriptElongation(parameters: FittedParameters): Step {
  const { transcriptionUnits: units, molecules, species } = parameters;
  const events = tally();

  return defineStep({
    name: "ecoli-transcript-elongation",
    ports: {
      bulk: bulkOf(parameters),
      unique: { RNA: unique.RNA, active_RNAP: unique.active_RNAP },
      environment: { media_id: mediaId },
      listeners: {
        rnap_data: { did_terminate: events, actual_elongations: events },
        growth_limits: {
          ntp_used: tally({ labels: pick(species.ids, molecules.ntps) }),
        },
      },
    },
    when: afterBirth,
    setup() {
      const genome = genomeOf(parameters.chromosome);
      const starts = genome.transcriptStarts(units);
      const chains = new Chains();
      const rows: number[] = [];
      const paces: number[] = [];
      const ntps = new Float64Array(4);

      function countNtps(): void {
        ntps.fill(0);
        for (let chain = 0; chain < chains.size; chain++) {
          genome.countBases(chains.positions[chain], chains.advances[chain], ntps);
        }
      }

      return {
        request({ bulk, unique: { RNA }, environment }, { elapsed, random }) {
          const condition = conditionOn(parameters, environment.media_id);
          const { TU_index, transcript_length, is_full_transcript } = RNA.columns;
          rows.length = paces.length = 0;
          for (let row = 0; row < RNA.size; row++) if (!is_full_transcript[row]) rows.push(row);
          chains.resize(rows.length);
          rows.forEach((row, chain) => {
            const unit = TU_index[row];
            paces[chain] = random.round(transcriptionSpeed(parameters, condition, unit) * elapsed);
            chains.positions[chain] = starts[unit] + transcript_length[row];
            chains.advances[chain] = Math.min(
              paces[chain],
              units.lengths[unit] - transcript_length[row],
            );
          });
          countNtps();
          molecules.ntps.forEach((ntp, base) => bulk.request(ntp, ntps[base]));
        },

        update({ bulk, unique: { RNA, active_RNAP: rnaps }, listeners }, { random }) {
          if (molecules.ntps.some((ntp, base) => bulk.allocated(ntp) < ntps[base])) {
            const stock = Float64Array.from(molecules.ntps, (ntp) => bulk.allocated(ntp));
            polymerize(genome.strands, chains, paces, stock, random);
            countNtps();
          }

          const { TU_index, RNAP_index, is_mRNA } = RNA.columns;
          const lengths = RNA.edit("transcript_length");
          const coordinates = rnaps.edit("coordinates");
          let [added, begun, finished] = [0, 0, 0];
          for (let chain = 0; chain < chains.size; chain++) {
            const row = rows[chain];
            const advance = chains.advances[chain];
            const unit = TU_index[row];
            const rnap = rnaps.rowOf(RNAP_index[row]);
            if (lengths[row] === 0 && advance > 0) begun++;
            added += advance;
            lengths[row] += advance;
            coordinates[rnap] = genome.wrap(
              coordinates[rnap] + (units.forward[unit] ? advance : -advance),
            );
            if (lengths[row] < units.lengths[unit]) continue;

            finished++;
            rnaps.remove(rnap);
            if (is_mRNA[row]) {
              RNA.set("is_full_transcript", row, 1);
              RNA.set("RNAP_index", row, NO_MOLECULE);
            } else {
              RNA.remove(row);
              bulk.add(units.species[unit], 1);
            }
          }

          molecules.ntps.forEach((ntp, base) => {
            bulk.add(ntp, -ntps[base]);
            listeners.growth_limits.ntp_used.add(base, ntps[base]);
          });
          // A chain's first nucleotide keeps its triphosphate.
          bulk.add(molecules.pyrophosphate, added - begun);
          bulk.add(molecules.rnap, finished);
          listeners.rnap_data.did_terminate.add(finished);
          listeners.rnap_data.actual_elongations.add(added);
        },
      };
    },
  });
}
