import { type Step, defineStep } from "@wc/engine";
import { afterBirth, bulkOf } from "../cell/stores.js";
import { listMaturations } from "../mechanisms/transcription/maturation.js";
import type { FittedParameters, SparseLists } from "../parameters.js";

/**
 * Cuts every finished rRNA and tRNA precursor at once. Without it no new ribosome is ever made.
 *
 * @param enzymes For each unit, the species of which the cell must hold one copy to cut it.
 */
export function rnaMaturation(parameters: FittedParameters, enzymes: SparseLists | null): Step {
  function neededFor(source: number): Int32Array {
    const unit = parameters.transcriptionUnits.species.indexOf(source);
    if (!enzymes || unit < 0) return new Int32Array(0);
    return enzymes.indexes.subarray(enzymes.starts[unit], enzymes.starts[unit + 1]);
  }

  return defineStep({
    name: "ecoli-rna-maturation",
    ports: { bulk: bulkOf(parameters) },
    when: afterBirth,
    setup() {
      const all = listMaturations(parameters).map(({ source, products, balance, discards }) => {
        const changes = amounts([[source, -1], ...products, ...balance]);
        const consumed = changes.filter(({ count }) => count < 0);
        const spare = amounts(discards.flatMap((one) => one.balance)).filter(
          ({ count }) => count < 0,
        );
        return {
          source,
          needed: neededFor(source),
          changes,
          consumed,
          wanted: [...consumed, ...spare],
          discards,
        };
      });
      const sources = Int32Array.from(all, ({ source }) => source);
      const due: typeof all = [];

      return {
        request({ bulk }) {
          const { total } = bulk;
          due.length = 0;
          for (let k = 0; k < sources.length; k++) {
            const waiting = total[sources[k]];
            if (waiting === 0 || all[k].needed.some((enzyme) => total[enzyme] === 0)) continue;
            due.push(all[k]);
            for (const { species, count } of all[k].wanted) bulk.request(species, -count * waiting);
          }
        },
        update({ bulk }, { random }) {
          const spent = new Map<number, number>();
          for (const { source, changes, consumed, discards } of due) {
            let cuts = bulk.allocated(source);
            for (const { species, count } of consumed) {
              const left = bulk.allocated(species) - (spent.get(species) ?? 0);
              cuts = Math.min(cuts, Math.floor(left / -count));
            }
            for (const { species, count } of changes) bulk.add(species, count * cuts);
            for (const { species, count } of consumed)
              spent.set(species, (spent.get(species) ?? 0) - count * cuts);
            for (const { share, product, balance } of discards) {
              const count = random.binomial(cuts, share);
              bulk.add(product, -count);
              for (const [species, change] of balance) bulk.add(species, change * count);
            }
          }
        },
      };
    },
  });
}

function amounts(pairs: [number, number][]): { species: number; count: number }[] {
  return pairs.map(([species, count]) => ({ species, count }));
}
