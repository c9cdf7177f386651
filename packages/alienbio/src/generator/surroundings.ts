import { InputError } from "@wc/units";
import { z } from "zod";
import { type DataMap, at, mapValues, parseData } from "../data.js";

import { roundHalfEven } from "../expression/builtins.js";
import type { Registry } from "../registry/registry.js";
import { type Scope, evaluateEntry } from "../spec/scope.js";
import type { ChemistryDraft } from "./draft.js";
import { type GuardUse, guarded, readGuards } from "./guards.js";

/** A count may be drawn from a distribution, so it is rounded. */
const drawn = z.number().transform((n) => Math.max(0, roundHalfEven(n)));
const count = z.union([drawn, z.strictObject({ count: drawn }).transform(({ count }) => count)]);

const backgroundSchema = z.strictObject({
  count: count.optional(),
  molecules: count.optional(),
  reactions: count.optional(),
  guards: z.unknown().optional(),
  /** The concentration at which each of them starts. */
  initial: z.number().min(0).optional(),
});

/** Adds molecules and one-to-one reactions that have no part in the scenario's story. */
export function addBackground(
  spec: DataMap,
  scope: Scope,
  draft: ChemistryDraft,
  guards: GuardUse[],
  registry: Registry,
): void {
  const {
    count = 0,
    molecules = count,
    reactions = molecules,
    initial,
    ...rest
  } = parseData(backgroundSchema, spec, ["background"]);
  const place = scope.place("background");
  at(place, () => {
    if (reactions > 0 && molecules < 2)
      throw new InputError("Background reactions need at least two background molecules.");
    guarded(
      draft,
      [...guards, ...readGuards(rest.guards, registry, place)],
      "The background",
      (attempt) => {
        draft.budget.spend("items", molecules + reactions);
        const random = scope.context.random.fork("background", attempt);
        for (let i = 1; i <= molecules; i++)
          draft.add("molecules", `m.bg.M${i}`, initial ? { initial } : {}, place);
        for (let i = 1; i <= reactions; i++) {
          const from = random.integer(molecules);
          const to = (from + 1 + random.integer(molecules - 1)) % molecules;
          draft.add(
            "reactions",
            `r.bg.R${i}`,
            { reactants: [`m.bg.M${from + 1}`], products: [`m.bg.M${to + 1}`], rate: 0.1 },
            place,
          );
        }
      },
    );
  });
}

const parametersSchema = z.strictObject({
  containers: z.strictObject({
    regions: z
      .strictObject({
        count: drawn.optional(),
        initial_substrates: z.record(z.string(), z.number().min(0)).optional(),
      })
      .optional(),
    populations: z.strictObject({ per_species_per_region: drawn }).optional(),
  }),
});

/** The regions of `parameters.containers`. Each region, and each population in it, draws afresh. */
export function generateRegions(scope: Scope, draft: ChemistryDraft): DataMap {
  const read = (...path: string[]): z.infer<typeof parametersSchema>["containers"] => {
    const parameters = evaluateEntry(scope, ["containers", ...path], scope.data, "parameters");
    return at(
      scope.place("parameters"),
      () => parseData(parametersSchema, { parameters }, ["parameters"]).containers,
    );
  };
  return at(scope.place("parameters"), () => {
    const { regions, populations } = read();
    const length = Math.max(1, regions?.count ?? 1);
    const species = populations ? [...draft.species] : [];
    draft.budget.spend("items", length * (1 + species.length));
    const empty = Object.fromEntries(Array.from({ length }, (_, i) => [`region${i + 1}`, null]));
    return mapValues(empty, (_, region) => ({
      substrate: Object.fromEntries(
        Object.entries(read(region).regions?.initial_substrates ?? {}).map(([name, value]) => [
          draft.molecule(name),
          value,
        ]),
      ),
      populations: Object.fromEntries(
        species.map((name) => [name, read(region, name).populations?.per_species_per_region]),
      ),
    }));
  });
}
