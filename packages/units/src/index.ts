export { InputError, type Place } from "./input-error.js";
export { didYouMean, nearestNames } from "./suggest.js";
