import { DIMENSIONS } from "./biology-dimensions.js";
import { PARAMETERS } from "./biology-parameters.js";
import { UNITS } from "./biology-units.js";
import { Dictionary } from "./dictionary.js";

/** The standard dictionary. Entries may be added; changing one takes a new name. */
export const BIOLOGY: Dictionary = /* @__PURE__ */ new Dictionary({
  name: "biology/1",
  dimensions: DIMENSIONS,
  units: UNITS,
  parameters: PARAMETERS,
});

/** A number or an array with its unit: `quantity(5, "min").in("s")` is 300. */
export const quantity: Dictionary["quantity"] = (magnitude, unit) =>
  BIOLOGY.quantity(magnitude, unit);

/** Reads `5 min`, `0.2/h` or `!units[50 micrometer]`. */
export const parseQuantity: Dictionary["parseQuantity"] = (text) => BIOLOGY.parseQuantity(text);

/** Reads a unit, for its standard spelling, label and dimension. */
export const unit: Dictionary["unit"] = (text) => BIOLOGY.unit(text);

/** What to multiply by, in a loop. Throws a `UnitError` if the dimensions differ. */
export const conversionFactor: Dictionary["conversionFactor"] = (from, to) =>
  BIOLOGY.conversionFactor(from, to);

/** A quantity that names its parameter, checked against that parameter's type and dimension. */
export const value: Dictionary["value"] = (parameter, magnitude, unit) =>
  BIOLOGY.value(parameter, magnitude, unit);
