import { memoize } from "../../cell/memoize.js";
import { type Condition, RNA_TYPE, type TranscriptionUnits } from "../../parameters.js";

/** The few units that are not ordinary mRNAs. */
const specialUnits = memoize(({ types, encodesMachinery }: TranscriptionUnits) =>
  [...types.keys()].filter((unit) => types[unit] !== RNA_TYPE.mRNA || encodesMachinery[unit]),
);

/**
 * Turns each transcription unit's weight into its share of the initiations, in a cell without ppGpp
 * control. Stable RNA and the genes of ribosomes and RNA polymerase keep their fitted shares whatever
 * their dosage, which holds the cell's investment in its own machinery steady through the cycle.
 */
export function shareInitiations(
  units: TranscriptionUnits,
  { synthesisProbabilities, initiationShares }: Condition,
  shares: Float64Array,
): void {
  const { types } = units;
  const special = specialUnits(units);
  const weights = new Float64Array(special.length);
  /** Of the special units. Those that are mRNAs encode machinery. */
  const byType = [0, 0, 0, 0];
  let machinery = 0;
  for (let k = 0; k < special.length; k++) {
    const unit = special[k];
    byType[types[unit]] += weights[k] = shares[unit];
    if (types[unit] === RNA_TYPE.mRNA && weights[k] > 0) machinery += synthesisProbabilities[unit];
    shares[unit] = 0;
  }
  const [rrna, trna, machineryMrna, misc] = byType;
  const mrna = sumOf(shares);

  const scales = [ratio(initiationShares.rRNA, rrna), ratio(initiationShares.tRNA, trna), 0, 0];
  const mrnaScale = ratio(initiationShares.mRNA, mrna + machineryMrna);
  const miscScale = ratio(1, rrna + trna + mrna + machineryMrna + misc);
  const fixed = machinery + scales[RNA_TYPE.rRNA] * rrna + scales[RNA_TYPE.tRNA] * trna;
  const rest = ratio(Math.max(0, 1 - fixed), mrnaScale * mrna + miscScale * misc);
  scales[RNA_TYPE.miscRNA] = rest * miscScale;

  multiply(shares, rest * mrnaScale);
  for (let k = 0; k < special.length; k++) {
    const unit = special[k];
    const isFixed = types[unit] === RNA_TYPE.mRNA && weights[k] > 0;
    shares[unit] = isFixed ? synthesisProbabilities[unit] : weights[k] * scales[types[unit]];
  }
}

/** Scales to a sum of 1, unless all are zero. */
export function normalizeInPlace(shares: Float64Array): Float64Array {
  const sum = sumOf(shares);
  if (sum > 0) for (let i = 0; i < shares.length; i++) shares[i] /= sum;
  return shares;
}

function ratio(share: number, weight: number): number {
  return weight > 0 ? share / weight : 0;
}

/** Its own copy of the loop, so that V8 compiles it for this one type of array. */
function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

function multiply(values: Float64Array, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
}
