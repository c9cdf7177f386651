import type { Chromosome } from "../../parameters.js";
import { BASES, coordinateOf, encoderFor, findMotifs } from "../genome.js";
import type { KnowledgeBase } from "../load.js";
import { at, type Problems } from "../problems.js";
import { ROLES } from "../roles.js";

export function findChromosome({ tables, genome }: KnowledgeBase, problems: Problems): Chromosome {
  const middleOf = (id: string, role: string): number => {
    const site = tables.dnaSites.find((row) => row.id === id);
    if (!site) {
      const place = { file: tables.dnaSites[0]?.file ?? "dna_sites.tsv", column: "id" };
      problems.unknown(id, `this table, which needs that row for the ${role}`, [], place);
    } else if (site.left === null || site.right === null || site.right > genome.length) {
      problems.report(`The ${role} needs both ends, within the genome.`, at(site, "right_end_pos"));
    } else return Math.round((site.left + site.right) / 2);
    return 1;
  };
  const origin = middleOf(ROLES.origin, "origin");
  const rightLength =
    (middleOf(ROLES.terminus, "terminus") - origin + genome.length) % genome.length;
  const arms = { origin, rightLength, leftLength: genome.length - rightLength };

  const encode = encoderFor(BASES);
  const boxes = tables.motifs
    .filter(({ id }) => id === ROLES.dnaABox)
    .flatMap((row) =>
      row.sequences.map((letters) => {
        const motif = new Uint8Array(letters.length);
        if (encode(letters, motif, 0) >= 0) {
          problems.report(`"${letters}" is not all A, C, G and T.`, at(row, "sequences"));
        }
        return motif;
      }),
    );
  const dnaABoxCoordinates = Int32Array.from(findMotifs(genome, boxes), (position) =>
    coordinateOf(position, arms),
  );
  return { bases: genome, ...arms, dnaABoxCoordinates };
}
