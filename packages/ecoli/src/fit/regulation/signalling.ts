import type { Reconstruction } from "../../knowledge-base/reconstruction/reconstruction.js";
import { ROLES } from "../../knowledge-base/roles.js";
import type { Phosphorylatable, Signalling } from "../../regulation/signalling.js";
import type { SpeciesIndex } from "../species-index.js";

/** With the tabulated affinities. */
export function indexSignalling(
  { bindings, sensorSystems }: Reconstruction,
  species: SpeciesIndex,
): Signalling {
  const formsOf = (forms: Record<keyof Phosphorylatable, string>): Phosphorylatable => ({
    plain: species.ofId(forms.plain),
    phosphorylated: species.ofId(forms.phosphorylated),
  });
  // A kinase senses its ligand whether or not it holds a phosphate. The table has only the plain form
  // bind, which would lock the signal on: an active kinase is nearly always phosphorylated.
  const whilePhosphorylated = sensorSystems.flatMap(({ kinases: [free, bound] }) =>
    bindings
      .filter(({ protein, complex }) => protein === free.plain && complex === bound.plain)
      .map((binding) => ({
        ...binding,
        id: `PHOSPHO-${binding.id}`,
        protein: free.phosphorylated,
        complex: bound.phosphorylated,
      })),
  );
  return {
    bindings: [...bindings, ...whilePhosphorylated].map((binding) => ({
      ...binding,
      protein: species.ofId(binding.protein),
      ligand: species.ofId(binding.ligand),
      complex: species.ofId(binding.complex),
    })),
    systems: sensorSystems.map(({ kinases, regulator }) => ({
      kinases: kinases.map((kinase) => ({ ...kinase, ...formsOf(kinase) })),
      regulator: { ...regulator, ...formsOf(regulator) },
    })),
    metabolites: {
      atp: species.of(ROLES.atp),
      adp: species.of(ROLES.adp),
      phosphate: species.of(ROLES.phosphate),
      water: species.of(ROLES.water),
      proton: species.of(ROLES.proton),
    },
  };
}
