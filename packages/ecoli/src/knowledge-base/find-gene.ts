import { didYouMean, InputError, type Place } from "@wc/units";
import type { Cistrons } from "../parameters.js";

/** In a model with fewer genes, a name that is not found may well be spelt right. */
const FEWEST_AT_GENOME_SCALE = 1000;

/**
 * The index of a gene's cistron, by its symbol (`argG`), EcoCyc id (`EG10068`), RNA id, or a
 * synonym such as its b-number (`b3172`). Case matters only where it tells two genes apart.
 *
 * @param place Where the user wrote the name, for the error if it fits no gene or several.
 */
export function findGene(cistrons: Cistrons, name: string, place: Place = {}): number {
  const { geneIds, symbols, ids, synonyms } = cistrons;
  const lowered = name.trim().toLowerCase();
  const exactly = (candidate: string): boolean => candidate === name;
  const loosely = (candidate: string): boolean => candidate.toLowerCase() === lowered;
  // Many a current symbol is also an old name of another gene, so synonyms come last.
  const searches = [
    (i: number) => [geneIds[i], symbols[i], ids[i]].some(exactly),
    (i: number) => [geneIds[i], symbols[i], ids[i]].some(loosely),
    (i: number) => synonyms[i].some(exactly),
    (i: number) => synonyms[i].some(loosely),
  ];
  for (const matches of searches) {
    const found = [...ids.keys()].filter(matches);
    if (found.length === 1) return found[0];
    if (found.length === 0) continue;
    const choices = found.map((i) => `${symbols[i]} (${geneIds[i]})`).join(", ");
    throw new InputError(`"${name}" is a name of several genes. Choose from: ${choices}.`, place);
  }
  const suggestion = didYouMean(name, [...symbols, ...geneIds, ...synonyms.flat()]);
  const isCompact = ids.length < FEWEST_AT_GENOME_SCALE;
  const scale = isCompact
    ? ` It has only ${ids.length} genes: \`wholecell kb fetch\` gets the rest.`
    : "";
  throw new InputError(`The model has no gene "${name}".${suggestion}${scale}`, place);
}
