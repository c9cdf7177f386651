import { InputError } from "@wc/units";
import { type DataMap, at, isMap, joinMaps, omit, own, placeOf } from "../data.js";
import type { Registry } from "../registry/registry.js";
import { type Scope, isLoop } from "../spec/scope.js";
import { isBlock } from "../spec/tags.js";
import { ChemistryDraft } from "./draft.js";
import { readGuards } from "./guards.js";
import { addItems, modify } from "./items.js";
import { addBackground, generateRegions } from "./surroundings.js";
import { addInteractions, instantiateAll } from "./templates.js";
import { applyVisibility } from "./visibility.js";

export const GENERATOR_KEYS = [
  "_instantiate_",
  "interactions",
  "_modify_",
  "background",
  "parameters",
  "_guards_",
  "_visibility_",
];

/**
 * Runs a scenario's generator keys, if it has any. `spec` is its evaluated entries. In the result,
 * `_ground_truth_` is what is simulated, and `chemistry` is what an agent is told.
 */
export function generate(spec: DataMap, scope: Scope, registry: Registry): DataMap {
  const chemistry = isBlock(spec.chemistry) ? spec.chemistry : spec;
  const hasLoops = [chemistry.molecules, chemistry.reactions].some(
    (part) => isMap(part) && Object.keys(part).some(isLoop),
  );
  if (!hasLoops && !GENERATOR_KEYS.some((key) => key in spec)) return spec;
  if ("_ground_truth_" in spec) {
    throw new InputError(
      "A scenario that is already built cannot be generated again.",
      scope.place("_ground_truth_"),
    );
  }
  const draft = new ChemistryDraft(scope.context.budget);
  const site = { draft, namespace: "", roles: {} };
  const guards = readGuards(spec._guards_, registry, scope.place("_guards_"));
  // What a suite or an outer scope gave is not among the scope's own entries.
  const owner = scope.inner(scope.path, spec);
  // A chemistry that is included from another file brings its own constants.
  const local = chemistry !== spec && isMap(chemistry.constants) ? chemistry.constants : {};
  const chemist = owner.inner(scope.path, {}, local);
  addItems("molecules", chemistry.molecules, chemist, site);
  instantiateAll(spec._instantiate_, owner, { site, guards, attempts: [] }, registry);
  addItems("reactions", chemistry.reactions, chemist, site);
  if ("interactions" in spec) addInteractions(owner, draft, registry);
  modify(spec._modify_, owner, site);
  if ("background" in spec) addBackground(spec, scope, draft, guards, registry);
  for (const [name, molecule] of draft.molecules) {
    const species = molecule.role === "population" ? draft.speciesOf(name) : undefined;
    if (species !== undefined) molecule.species ??= species;
  }
  const rest = joinMaps(
    omit(spec, [...GENERATOR_KEYS, "chemistry", "molecules", "reactions"]),
    "parameters" in spec ? { regions: generateRegions(owner, draft) } : {},
  );
  const truth = joinMaps(chemistry === spec ? {} : omit(chemistry, ["constants"]), {
    molecules: draft.toData("molecules"),
    reactions: draft.toData("reactions"),
  });
  if (!GENERATOR_KEYS.some((key) => key in spec)) return joinMaps(rest, { chemistry: truth });

  const feedstock = isMap(spec.interface) && own(spec.interface, "feedstock");
  const needed = Object.keys(isMap(feedstock) ? feedstock : {}).map((name) =>
    at(placeOf(spec, ["interface", "feedstock", name]), () => (draft.get("molecules", name), name)),
  );
  const { visible, mapping } = applyVisibility(
    spec,
    draft,
    needed,
    scope.context.random.fork("visibility"),
  );
  const metadata = { ...(spec._metadata_ as DataMap), species: [...draft.species] };
  return joinMaps(rest, {
    chemistry: visible,
    _ground_truth_: truth,
    _visibility_mapping_: mapping,
    _metadata_: metadata,
  });
}
