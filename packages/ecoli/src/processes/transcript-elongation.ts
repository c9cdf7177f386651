import {
  type Counts,
  type Random,
  type Step,
  type VectorTally,
  defineStep,
  tally,
} from "@wc/engine";
import { genomeOf } from "../cell/genome.js";
import { pick, unitLabels } from "../cell/labels.js";
import { conditionOn } from "../cell/media.js";
import { afterBirth, bulkOf, mediaId, unique } from "../cell/stores.js";
import { NO_MOLECULE, type Tables } from "../cell/unique.js";
import { Chains } from "../mechanisms/transcription/chains.js";
import { polymerize } from "../mechanisms/transcription/polymerize.js";
import { RowList, withRoom } from "../numerics/row-list.js";
import type { Condition, FittedParameters } from "../parameters.js";
import { transcriptionSpeed } from "./transcript-initiation.js";

/** Nucleotides added, and transcripts that got their first or their last. */
interface Moved {
  added: number;
  begun: number;
  finished: number;
}

/** RNA polymerases move along the genome, adding NTPs to their transcripts. They never block each other. */
export function transcriptElongation(parameters: FittedParameters, detailed: boolean): Step {
  const { transcriptionUnits: units, molecules, species } = parameters;
  const events = tally();
  const count_rna_synthesized = tally({ labels: unitLabels(parameters), dtype: "uint16" });

  return defineStep({
    name: "ecoli-transcript-elongation",
    ports: {
      bulk: bulkOf(parameters),
      unique: { RNA: unique.RNA, active_RNAP: unique.active_RNAP },
      environment: { media_id: mediaId },
      listeners: {
        rnap_data: { did_terminate: events, actual_elongations: events },
        ...(detailed && { transcript_elongation_listener: { count_rna_synthesized } }),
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
      const nascent = new RowList();
      const ntps = new Float64Array(4);
      let paces = new Int32Array(0);

      /** Sets how far each chain would go if NTPs were plentiful. */
      function plan(
        { columns }: Tables<"RNA">["RNA"],
        condition: Condition,
        seconds: number,
        random: Random,
      ): void {
        const { TU_index, transcript_length } = columns;
        const { rows, size } = nascent;
        const { positions, advances } = chains;
        for (let chain = 0; chain < size; chain++) {
          const unit = TU_index[rows[chain]];
          const length = transcript_length[rows[chain]];
          paces[chain] = random.round(transcriptionSpeed(parameters, condition, unit) * seconds);
          positions[chain] = starts[unit] + length;
          advances[chain] = Math.min(paces[chain], units.lengths[unit] - length);
        }
      }

      function countNtps(): void {
        genome.countSpans(chains.positions, chains.advances, chains.size, ntps.fill(0));
      }

      function move(
        { RNA, active_RNAP: rnaps }: Tables<"RNA" | "active_RNAP">,
        bulk: Counts,
        synthesized: VectorTally | undefined,
      ): Moved {
        const { TU_index, RNAP_index, is_mRNA } = RNA.columns;
        const lengths = RNA.edit("transcript_length");
        const coordinates = rnaps.edit("coordinates");
        const { rows, size } = nascent;
        const { advances } = chains;
        let added = 0;
        let begun = 0;
        let finished = 0;
        for (let chain = 0; chain < size; chain++) {
          const row = rows[chain];
          const advance = advances[chain];
          const unit = TU_index[row];
          const rnap = rnaps.rowOf(RNAP_index[row]);
          if (lengths[row] === 0 && advance > 0) begun++;
          added += advance;
          lengths[row] += advance;
          const direction = 2 * units.forward[unit] - 1;
          coordinates[rnap] = genome.wrap(coordinates[rnap] + Math.imul(direction, advance));
          if (lengths[row] < units.lengths[unit]) continue;

          finished++;
          synthesized?.add(unit, 1);
          rnaps.remove(rnap);
          if (is_mRNA[row]) {
            RNA.set("is_full_transcript", row, 1);
            RNA.set("RNAP_index", row, NO_MOLECULE);
          } else {
            RNA.remove(row);
            bulk.add(units.species[unit], 1);
          }
        }
        return { added, begun, finished };
      }

      return {
        request({ bulk, unique: { RNA }, environment }, { elapsed, random }) {
          chains.resize(nascent.selectUnflagged(RNA.columns.is_full_transcript, RNA.size).size);
          paces = withRoom(paces, chains.size);
          plan(RNA, conditionOn(parameters, environment.media_id), elapsed, random);
          countNtps();
          molecules.ntps.forEach((ntp, base) => bulk.request(ntp, ntps[base]));
        },

        update({ bulk, unique, listeners }, { random }) {
          if (molecules.ntps.some((ntp, base) => bulk.allocated(ntp) < ntps[base])) {
            const stock = Float64Array.from(molecules.ntps, (ntp) => bulk.allocated(ntp));
            polymerize(genome.strands, chains, paces, stock, random);
            countNtps();
          }
          const synthesized = listeners.transcript_elongation_listener?.count_rna_synthesized;
          const { added, begun, finished } = move(unique, bulk, synthesized);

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
