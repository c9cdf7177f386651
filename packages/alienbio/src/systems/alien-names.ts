import { Random, type Seed } from "@wc/engine";

const ONSETS = "z x k v q th kr zh vr sk dr gl y n".split(" ");
const VOWELS = "a e i o u ai ou y".split(" ");
const ENDINGS = "x th k l n r sh q".split(" ");

const EARTH_TERMS = `acetate adenine adp alanine amino amp antibody atp bacteria bacterium blood calcium
  carbohydrate carbon cell chlorophyll chloroplast cholesterol chromosome citrate cytoplasm dna enzyme
  ethanol fructose gene genome glucose glutamate glycine glycogen glycolysis heart hemoglobin hormone
  hydrogen insulin kidney kinase krebs lactate lactose lipid liver lung mitochondria mitochondrion nad
  nadh nadph neuron nitrogen nucleotide nucleus oxygen peptide phosphate photosynthesis potassium
  protein pyruvate ribosome rna sodium sucrose sugar urea virus water`;

/** The words of Earth's biology in a text, each once. An agent could recall what they mean. */
export function findEarthTerms(text: string): string[] {
  // Whole words only, so that "example" holds no AMP. An underscore or a digit ends a word.
  const words = new Set(text.toLowerCase().match(/\p{L}+/gu));
  return EARTH_TERMS.split(/\s+/).filter((term) => words.has(term) || words.has(`${term}s`));
}

/** A pronounceable name that says nothing of `base`. The same base and seed give the same name. */
export function generateAlienName(base: string, { seed = 0 }: { seed?: Seed } = {}): string {
  const random = new Random(seed).fork("name", base);
  const pick = (sounds: string[]): string => sounds[random.integer(sounds.length)];
  return [ONSETS, VOWELS, ONSETS, VOWELS, ENDINGS].map(pick).join("");
}
