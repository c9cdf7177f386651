// What the workflow, the command and E. coli's analyses share with this package. None of it is public.
export { checkRequest, findAnalysis, parameterNames } from "./analysis.js";
export { csvLines } from "./csv.js";
export { filtersSchema, matchesFilters } from "./filters.js";
export { counted, shortNumber } from "./format.js";
export { removeResultsOf } from "./run/outdated.js";
export { describeKeys, groupCells } from "./scopes.js";
export { CROWDING_TOLERANCE } from "./sql/averages.js";
export { correlation, mean, standardDeviation } from "./statistics.js";
