import type { Matching } from "./dimension-types.js";
import type { AnyQuantity, Magnitude, Quantity } from "./quantity.js";
import { UnitError } from "./unit-error.js";

/**
 * A count, a number of moles or a concentration.
 * @inline
 */
type Substance<D extends string, M extends Magnitude> = Quantity<D, M> &
  NoInfer<Matching<"amount" | "concentration", D>>;
/** @inline */
type Volume<V extends string> = Quantity<V> & NoInfer<Matching<"volume", V>>;

/** Molecules, not rounded. A concentration needs the volume. */
export function toCount<D extends string, M extends Magnitude, V extends string>(
  substance: Substance<D, M>,
  volume?: Volume<V>,
): M {
  return amountOf(substance, volume).in("count") as M;
}

/** In mol. A concentration needs the volume. */
export function toMoles<D extends string, M extends Magnitude, V extends string>(
  substance: Substance<D, M>,
  volume?: Volume<V>,
): Quantity<"amount", M> {
  return amountOf(substance, volume).to("mol") as Quantity<"amount", M>;
}

/** In mM. */
export function toConcentration<D extends string, M extends Magnitude, V extends string>(
  substance: Substance<D, M>,
  volume: Volume<V>,
): Quantity<"concentration", M> {
  const concentration = amountOf(substance, volume).dividedBy(checked(volume));
  return concentration.to("mM") as Quantity<"concentration", M>;
}

function amountOf(substance: AnyQuantity, volume?: Quantity): AnyQuantity {
  if (substance.convertsTo("mol")) return substance;
  if (!substance.convertsTo("M")) {
    throw new UnitError(`${substance.unit} is neither an amount nor a concentration.`);
  }
  if (!volume) throw new UnitError(`${substance.unit} is a concentration, so give a volume too.`);
  return substance.times(checked(volume));
}

function checked(volume: Quantity): Quantity {
  if (volume.in("L") > 0) return volume;
  throw new UnitError(`A volume must be positive, but this one is ${volume.format()}.`);
}
