import { isMap, own } from "../data.js";
import { unknownName } from "../errors.js";
import { GENERATOR_KEYS } from "../generator/generate.js";
import { scenarioData } from "../scenario/build.js";
import { Scenario } from "../scenario/scenario.js";
import { type SpecOptions, finish } from "../spec/expand.js";
import { scenarioScope } from "./dat/recipe.js";
import type { Sources } from "./sources.js";
import type { Resolved, Target } from "./targets.js";

// A target as data or as a scenario, with nothing run or written.

/** What a `Bio` evaluates a spec with. */
export type ViewOptions = Omit<SpecOptions, "registry">;

/** The value that a name leads to. With `raw`, as it is written. */
export function expandName(
  sources: Sources,
  name: string,
  { raw, ...options }: ViewOptions & { raw?: boolean },
): unknown {
  const { scope, rest } = sources.open(sources.locate(name), options);
  const [key, ...keys] = rest;
  if (key === undefined) return finish(raw ? scope.data : scope.all(), scope);
  if (!Object.hasOwn(scope.data, key)) throw unknownName("key", key, Object.keys(scope.data), name);
  const value = keys.reduce(
    (node, part) => {
      const entries = isMap(node) ? node : {};
      if (own(entries, part) !== undefined) return entries[part];
      throw unknownName("key", part, Object.keys(entries), name);
    },
    raw ? scope.data[key] : scope.value(key),
  );
  return finish(value, scope);
}

/** A generator after it has run, and any other spec expanded. */
export function builtSpec(
  target: Target,
  found: Resolved | undefined,
  seed: number,
  sources: Sources,
): unknown {
  const scope = found?.open({ seed });
  if (scope && GENERATOR_KEYS.some((key) => key in scope.data)) {
    return scenarioData(scope, seed, sources.registry);
  }
  if (typeof target === "string") return expandName(sources, target, { seed });
  return scope && finish(scope.all(), scope);
}

export function compileScenario(
  found: Resolved,
  options: ViewOptions & { steps?: number },
  { registry }: Sources,
): Scenario {
  const { seed, steps } = options;
  const data = scenarioData(scenarioScope(found.open(options)), seed ?? 0, registry);
  return new Scenario(data, { registry, seed, steps });
}
