import type { Condition, FittedParameters } from "../../parameters.js";
import { DomainMap } from "../domains.js";
import { type Individual, NO_CHILD, type PlainUnique, tableFromRows, viewOf } from "../unique.js";

export type PlainChromosome = Omit<PlainUnique, "RNA" | "active_RNAP" | "active_ribosome">;

/** The root of the founder's only chromosome. */
export const FOUNDER_DOMAIN = 0;

/**
 * One chromosome, with the rounds of replication that a cell of `wetMass` fg would have begun while
 * growing steadily, and a copy of each locus on every domain that spans it.
 */
export function placeChromosome(
  parameters: FittedParameters,
  condition: Condition,
  wetMass: number,
): { tables: PlainChromosome; domains: DomainMap } {
  const { chromosome, constants, cistrons, transcriptionUnits } = parameters;
  const rounds = Math.max(0, Math.ceil(Math.log2(wetMass / condition.initiationMass)));
  const furthest = Math.min(chromosome.leftLength, chromosome.rightLength) - 1;

  // The domains form a binary heap: round r consumes domains 2^r − 1 to 2^(r + 1) − 2.
  const tree: Individual<"chromosome_domain">[] = [];
  const forks: Individual<"active_replisome">[] = [];
  const origins: Individual<"oriC">[] = [];
  for (let domain_index = 0; domain_index < 2 ** (rounds + 1) - 1; domain_index++) {
    const round = Math.floor(Math.log2(domain_index + 1));
    if (round === rounds) {
      tree.push({ domain_index, first_child: NO_CHILD, second_child: NO_CHILD });
      origins.push({ domain_index });
      continue;
    }
    const doublings = Math.log2(wetMass / condition.initiationMass) - round;
    const travelled = Math.floor(constants.forkSpeed * doublings * condition.doublingTime);
    const distance = Math.min(travelled, furthest);
    const first_child = 2 * domain_index + 1;
    tree.push({ domain_index, first_child, second_child: first_child + 1 });
    forks.push({ domain_index, coordinates: distance, right_replichore: 1 });
    forks.push({ domain_index, coordinates: -distance, right_replichore: 0 });
  }

  const chromosome_domain = tableFromRows("chromosome_domain", tree);
  const active_replisome = tableFromRows("active_replisome", forks);
  const domains = new DomainMap().read({
    chromosome_domain: viewOf(chromosome_domain),
    active_replisome: viewOf(active_replisome),
  });
  const copies = <Rest>(
    loci: Int32Array,
    rest: (index: number) => Rest,
  ): (Rest & Individual<"DnaA_box">)[] =>
    [...loci].flatMap((coordinates, index) =>
      domains
        .spanning(FOUNDER_DOMAIN, coordinates)
        .map((domain_index) => ({ ...rest(index), coordinates, domain_index })),
    );
  const promoters = copies(transcriptionUnits.coordinates, (TU_index) => ({ TU_index }));
  const genes = copies(cistrons.coordinates, (cistron_index) => ({ cistron_index }));
  const boxes = copies(chromosome.dnaABoxCoordinates, () => ({}));

  const tables = {
    chromosome_domain,
    active_replisome,
    oriC: tableFromRows("oriC", origins),
    full_chromosome: tableFromRows("full_chromosome", [
      { domain_index: FOUNDER_DOMAIN, division_time: 0, has_triggered_division: 1 },
    ]),
    promoter: tableFromRows("promoter", promoters),
    gene: tableFromRows("gene", genes),
    DnaA_box: tableFromRows("DnaA_box", boxes),
  };
  return { tables, domains };
}
