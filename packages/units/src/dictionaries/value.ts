import { type Magnitude, Quantity, elements } from "../quantities/quantity.js";
import { UnitError } from "../quantities/unit-error.js";
import type { Unit } from "../quantities/unit.js";
import type { ParameterEntry } from "./entries.js";

/** A quantity that says what it measures. Get one from `value("halfLife", 5, "min")`. */
export class Value<D extends string = string, M extends Magnitude = number> extends Quantity<D, M> {
  readonly parameter: ParameterEntry;

  /** @internal */
  constructor(parameter: ParameterEntry, magnitude: M, unit: Unit) {
    super(magnitude, unit);
    this.parameter = parameter;
    if (parameter.type !== "integer") return;
    const fraction = elements(magnitude).find((x) => !Number.isInteger(x));
    if (fraction !== undefined) {
      throw new UnitError(`${parameter.name} takes whole numbers, not ${fraction}.`);
    }
  }
}
