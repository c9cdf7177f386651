import { molarMass, speciesId } from "../knowledge-base/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction.js";
import { inCytosol, ROLES } from "../knowledge-base/roles.js";
import type { Metabolism } from "../parameters.js";
import type { SpeciesIndex } from "./species-index.js";
import { sparseLists, vectorOf } from "./vectors.js";

/** Gives each name the next index when it is first seen. */
function numbering(): [names: string[], indexOf: (name: string) => number] {
  const names: string[] = [];
  const indexes = new Map<string, number>();
  const indexOf = (name: string): number => {
    const index = indexes.get(name) ?? names.push(name) - 1;
    indexes.set(name, index);
    return index;
  };
  return [names, indexOf];
}

/** @param pools The ids of the species that have a target. */
export function indexMetabolism(
  { reactions, exchanges, blocks }: Reconstruction,
  species: SpeciesIndex,
  pools: string[],
): Metabolism {
  const [metabolites, rowOf] = numbering();
  const [baseReactions, baseOf] = numbering();
  const hydrolysis = [ROLES.atp, ROLES.water, ROLES.adp, ROLES.phosphate, ROLES.proton];
  return {
    metabolites,
    reactions: reactions.map(({ id }) => id),
    stoichiometry: sparseLists(
      reactions.map(({ stoichiometry }) => stoichiometry.map(([id, n]) => [rowOf(id), n])),
    ),
    catalysts: sparseLists(
      reactions.map(({ catalysts }) => catalysts.map((enzyme) => [species.of(enzyme), 1])),
    ),
    closedReactions: Int32Array.from(reactions.flatMap(({ isClosed }, i) => (isClosed ? [i] : []))),
    baseReactions,
    baseOf: Int32Array.from(reactions, ({ base }) => baseOf(base)),
    isReverse: Uint8Array.from(reactions, ({ isReverse }) => Number(isReverse)),
    hydrolysis: {
      metabolites: Int32Array.from(hydrolysis, (id) => rowOf(inCytosol(id))),
      coefficients: Float64Array.of(-1, -1, 1, 1, 1),
    },
    exchanges: {
      ids: exchanges.map(({ id }) => id),
      metabolites: Int32Array.from(exchanges, ({ id }) => rowOf(id)),
      molarMasses: vectorOf(exchanges, ({ molecule }) => molarMass(molecule)),
      aminoAcidPools: Int32Array.from(exchanges, ({ molecule }) =>
        blocks.aminoAcids.includes(molecule) ? pools.indexOf(speciesId(molecule)) : -1,
      ),
    },
    pools: {
      species: Int32Array.from(pools, (id) => species.ofId(id)),
      metabolites: Int32Array.from(pools, rowOf),
    },
  };
}
