import { InputError } from "../input-error.js";

/** A unit that cannot be read, or quantities whose dimensions do not go together. */
export class UnitError extends InputError {
  override name = "UnitError";
}
