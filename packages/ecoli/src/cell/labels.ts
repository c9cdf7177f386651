import { type FittedParameters, RNA_TYPE } from "../parameters.js";

/** Transcription units as the output names them, with their compartment. */
export function unitLabels({ species, transcriptionUnits }: FittedParameters): string[] {
  return Array.from(transcriptionUnits.species, (index) => species.ids[index]);
}

/** The positions in `types` of one type of RNA. */
export function indexesOfType(types: Uint8Array, type: keyof typeof RNA_TYPE): Int32Array {
  return Int32Array.from(types.keys()).filter((index) => types[index] === RNA_TYPE[type]);
}

export function pick<Item>(items: ArrayLike<Item>, indexes: ArrayLike<number>): Item[] {
  return Array.from(indexes, (index) => items[index]);
}
