/** The porin, the pump and the β-lactamase that the antibiotics look for. */
const ENVELOPE = ["CPLX0-7534[o]", "TRANS-CPLX-201[m]", "EG10040-MONOMER[p]"];

/**
 * The compact cell has no regulation and no envelope, and the tables that have are not ours to distribute. These
 * stand in for them: they are enough to declare every process's ports, and could not run.
 */
export function withPlaceholders(parameters) {
  const { species, molecules, matureRnas } = parameters;
  const lists = (...indexes) => ({
    starts: Int32Array.of(0, indexes.length),
    indexes: Int32Array.from(indexes),
    values: new Float64Array(indexes.length),
  });
  const none = new Int32Array(0);
  const regulation = {
    signalling: { bindings: [], systems: [], metabolites: {} },
    transcriptionFactors: { ids: ["factor"], active: none, inactive: none, targets: lists() },
    kinetics: { ids: ["constraint"] },
    ppgpp: {},
    charging: { modelled: molecules.aminoAcids, trnas: lists(matureRnas.species[0]) },
    aminoAcids: {},
    attenuation: { units: Int32Array.of(0) },
    maturationEnzymes: lists(),
    nucleases: {},
  };
  return { ...parameters, regulation, species: { ...species, ids: [...species.ids, ...ENVELOPE] } };
}
