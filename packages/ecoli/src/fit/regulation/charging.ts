import { InputError } from "@wc/units";
import { millimolarPerMolecule } from "../../cell/molar-masses.js";
import { at } from "../../knowledge-base/problems.js";
import type { Reconstruction } from "../../knowledge-base/reconstruction/reconstruction.js";
import { ROLES } from "../../knowledge-base/roles.js";
import { CHARGING_PARAMETERS } from "../../knowledge-base/reading/scalars.js";
import type { Charging } from "../../regulation/charging.js";
import type { FittedCondition } from "../condition.js";
import { type Entry, mean, multiply, sparseLists, sum, vectorOf } from "../../numerics/vectors.js";
import type { FitContext } from "./fit-regulation.js";

/** mM. Larger Michaelis constants for tRNA are of mutants, or of tRNA from other families. */
const LARGEST_TRNA_KM = 0.005;

/** A synthetase's activation of its amino acid with no tRNA, whose constants are not those of charging. */
const SIDE_REACTION = "RXN-16165";

interface Family {
  trnas: { uncharged: string; charged: string }[];
  synthetases: Set<string>;
}

/** Null if the knowledge base lacks the reactions, their constants, or RelA and SpoT. */
export function fitCharging(context: FitContext): Charging | null {
  const { cell, species } = context;
  const { parameters, tables } = cell.kb;
  const constants = Object.keys(CHARGING_PARAMETERS) as (keyof typeof CHARGING_PARAMETERS)[];
  const isComplete =
    tables.charging.length > 0 &&
    constants.every((name) => !Number.isNaN(parameters[name])) &&
    [ROLES.relA, ROLES.spoT].every((id) => cell.macromolecules.has(id));
  if (!isComplete) return null;

  const families = findFamilies(cell);
  const ids = cell.blocks.aminoAcids.map(({ id }) => id);
  const listed = (members: Iterable<string>): Entry[] =>
    Array.from(members, (id) => [species.of(id), 1]);
  // A family that is large has more of its tRNA uncharged at the same degree of starvation.
  const sizes = trnaConcentrations(context, context.basal);
  const relativeSizes = sizes.map((size) => size / mean(sizes));
  const measuredKms = (a: number, accepts: (substrate: string, km: number) => boolean): number[] =>
    tables.kinetics
      .filter((row) => families[a].synthetases.has(row.enzyme) && row.reaction !== SIDE_REACTION)
      .flatMap((row) =>
        row.kms.map((km) => km / 1e3).filter((km, i) => accepts(row.substrates[i] ?? "", km)),
      );
  const meanOr = (values: number[], usual: number): number =>
    values.length ? mean(values) : usual;

  return {
    modelled: Int32Array.from(ids.keys()).filter((a) => ids[a] !== ROLES.selenocysteine),
    trnas: sparseLists(families.map(({ trnas }) => listed(trnas.map((one) => one.uncharged)))),
    charged: species.ofAll(families.flatMap(({ trnas }) => trnas.map((one) => one.charged))),
    synthetases: sparseLists(families.map(({ synthetases }) => listed(synthetases))),
    kcat: parameters.synthetaseKcat,
    aminoAcidKms: vectorOf(ids, (id, a) =>
      meanOr(
        measuredKms(a, (substrate) => substrate === id),
        parameters.synthetaseAminoAcidKm,
      ),
    ),
    trnaKms: vectorOf(ids, (_, a) =>
      meanOr(
        measuredKms(a, (substrate, km) => substrate.includes("tRNA") && km <= LARGEST_TRNA_KM),
        parameters.synthetaseTrnaKm,
      ),
    ),
    chargedKd: parameters.chargedTrnaKd,
    unchargedKd: parameters.unchargedTrnaKd,
    relA: {
      species: species.of(ROLES.relA),
      kcat: parameters.relAKcat,
      kds: relativeSizes.map((size) => size * parameters.relAKd),
    },
    spoT: {
      species: species.of(ROLES.spoT),
      synthesis: parameters.spoTSynthesis,
      hydrolysis: parameters.spoTHydrolysis,
      kis: relativeSizes.map((size) => size * parameters.spoTKi),
    },
    atp: species.of(ROLES.atp),
    amp: species.of(cell.blocks.nmps[0]),
    gdp: species.of(ROLES.gdp),
  };
}

/** For each amino acid, mM of its tRNAs in a condition's newborn. */
export function trnaConcentrations(
  { cell, transcriptome }: FitContext,
  { balanced, volume }: FittedCondition,
): Float64Array {
  const counts = multiply(transcriptome.incidence, balanced.rnas, cell.cistrons.length);
  const byId = new Map(cell.cistrons.map(({ id, index }) => [id, counts[index]]));
  return vectorOf(
    findFamilies(cell),
    ({ trnas }) =>
      sum(trnas.map(({ uncharged }) => byId.get(uncharged) ?? 0)) * millimolarPerMolecule(volume),
  );
}

/** For each amino acid. The names of tRNAs are no guide, so the reactions decide. */
function findFamilies({ kb, blocks, macromolecules }: Reconstruction): Family[] {
  const families = blocks.aminoAcids.map((): Family => ({ trnas: [], synthetases: new Set() }));
  for (const row of kb.tables.charging) {
    const side = (sign: number): string[] =>
      row.stoichiometry.filter(([, n]) => n * sign > 0).map(([id]) => id);
    const family = families[blocks.aminoAcids.findIndex(({ id }) => side(-1).includes(id))] as
      Family | undefined;
    const [uncharged, charged] = [-1, 1].map((sign) =>
      side(sign).find((id) => macromolecules.has(id)),
    );
    if (!family || !uncharged || !charged) {
      const problem = "Expected an amino acid and a tRNA to give a charged tRNA.";
      throw new InputError(problem, at(row, "stoichiometry"));
    }
    family.trnas.push({ uncharged, charged });
    for (const id of row.catalysts) if (macromolecules.has(id)) family.synthetases.add(id);
  }
  const orphan = families.findIndex((one) => one.trnas.length * one.synthetases.size === 0);
  if (orphan < 0) return families;
  const problem = `${blocks.aminoAcids[orphan].id} needs a tRNA and a synthetase. Add a row.`;
  throw new InputError(problem, { file: kb.tables.charging[0].file });
}
