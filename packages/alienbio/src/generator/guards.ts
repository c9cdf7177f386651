import { InputError, type Place } from "@wc/units";
import { z } from "zod";
import { type DataMap, at, isMap, parseData } from "../data.js";
import type { Registry } from "../registry/registry.js";
import { type ChemistryDraft, type DraftItems, allMembersOf, membersOf } from "./draft.js";

/** One fault that a guard found. */
export interface Violation {
  /** The full name of the molecule or reaction at fault. */
  item: string;
  problem: string;
}

/** Judges what one instance added. `draft` is the whole chemistry, with the additions. */
export type Guard = (added: DraftItems, draft: ChemistryDraft, params: DataMap) => Violation[];

const useSchema = z.looseObject({
  name: z.string(),
  mode: z.enum(["reject", "prune", "retry"]).default("reject"),
  max_attempts: z.int().min(1).max(1000).default(10),
});

export type GuardUse = z.infer<typeof useSchema> & { check: Guard };

/** Reads `[name, {name, mode, max_attempts}, {name: {params}}]`. */
export function readGuards(list: unknown, registry: Registry, place: Place): GuardUse[] {
  return at(place, () =>
    parseData(z.array(z.unknown()), list ?? []).map((entry) => {
      const [name, params] =
        isMap(entry) && !("name" in entry) ? (Object.entries(entry)[0] ?? []) : [entry];
      const use = parseData(useSchema, isMap(name) ? name : { ...(params as DataMap), name });
      return { ...use, check: registry.guards.get(use.name) };
    }),
  );
}

/** Runs `make` under guards. It is told its attempt, from 0, so that it can draw afresh. */
export function guarded(
  draft: ChemistryDraft,
  guards: readonly GuardUse[],
  what: string,
  make: (attempt: number) => void,
): void {
  if (guards.length === 0) return make(0);
  for (let attempt = 0; ; attempt++) {
    const added = draft.mark();
    make(attempt);
    const failure = firstFailure(draft, guards, added);
    if (!failure) return;
    const [{ name, mode, max_attempts: attempts }, { item, problem }] = failure;
    if (mode === "reject" || attempt + 1 >= attempts) {
      const remedy =
        mode === "reject"
          ? "Use mode: retry or mode: prune"
          : "Raise max_attempts, or use mode: prune";
      const tries = attempt > 0 ? ` after ${attempt + 1} attempts` : "";
      throw new InputError(
        `${what} fails the guard ${name}${tries}: ${item} ${problem}. ${remedy}.`,
      );
    }
    const { molecules, reactions } = added();
    remove(draft, added(), [...molecules.keys(), ...reactions.keys()]);
  }
}

function firstFailure(
  draft: ChemistryDraft,
  guards: readonly GuardUse[],
  added: () => DraftItems,
): [GuardUse, Violation] | undefined {
  for (const guard of guards) {
    // A guard may read the whole chemistry, once for each instance.
    draft.budget.spend("work", draft.molecules.size + 5 * draft.reactions.size);
    const violations = guard.check(added(), draft, guard);
    if (guard.mode === "prune")
      remove(
        draft,
        added(),
        violations.map(({ item }) => item),
      );
    else if (violations.length > 0) return [guard, violations[0]];
  }
  return undefined;
}

/** A molecule takes its reactions with it. */
function remove(draft: ChemistryDraft, added: DraftItems, items: string[]): void {
  const gone = new Set(items);
  for (const name of added.molecules.keys()) if (gone.has(name)) draft.molecules.delete(name);
  for (const [name, reaction] of added.reactions) {
    if (gone.has(name) || allMembersOf(reaction).some((member) => gone.has(member)))
      draft.reactions.delete(name);
  }
}

/** Blames each reaction that closes a loop, so pruning leaves the rest of the loop in place. */
export const noNewCycles: Guard = (added, draft) => {
  const next = new Map<string, string[]>();
  // A catalyst is on both sides, and is no step of a cycle.
  const ends = (reaction: DataMap): string[][] => {
    const [from, to] = [membersOf(reaction, "reactants"), membersOf(reaction, "products")];
    return [from.filter((name) => !to.includes(name)), to.filter((name) => !from.includes(name))];
  };
  const link = ([from, to]: string[][]): void =>
    from.forEach((name) => {
      const steps = next.get(name) ?? [];
      for (const product of to) steps.push(product);
      next.set(name, steps);
    });
  for (const [name, reaction] of draft.reactions)
    if (!added.reactions.has(name)) link(ends(reaction));
  return [...added.reactions].flatMap(([item, reaction]) => {
    const [from, to] = ends(reaction);
    const reached = new Set(to);
    for (const molecule of reached)
      for (const other of next.get(molecule) ?? []) reached.add(other);
    draft.budget.spend("work", reached.size);
    const closed = from.find((name) => reached.has(name));
    if (closed !== undefined) return { item, problem: `closes a cycle through ${closed}` };
    link([from, to]);
    return [];
  });
};

export const noNewSpeciesDependencies: Guard = (added, draft) =>
  [...added.reactions].flatMap(([item, reaction]) => {
    const species = new Set(allMembersOf(reaction).flatMap((name) => draft.speciesOf(name) ?? []));
    return species.size > 1 ? { item, problem: `links ${[...species].join(" and ")}` } : [];
  });

/** A molecule is essential if it is marked so, or if a population needs it to grow. */
export const noEssential: Guard = (added, draft) => {
  const needed = new Set(
    [...draft.reactions.values()]
      .filter((reaction) =>
        membersOf(reaction, "products").some(
          (name) => draft.molecules.get(name)?.role === "population",
        ),
      )
      .flatMap((reaction) => membersOf(reaction, "reactants")),
  );
  return [...added.molecules].flatMap(([item, { essential, role }]) =>
    essential === true || role === "essential" || (needed.has(item) && role !== "population")
      ? { item, problem: "is essential" }
      : [],
  );
};

const lengthSchema = z.looseObject({ max_length: z.int().min(0).default(5) });

export const maxPathwayLength: Guard = (added, _draft, params) => {
  const { max_length: length } = parseData(lengthSchema, params);
  return [...added.molecules.keys()]
    .slice(length)
    .map((item) => ({ item, problem: `makes the pathway longer than ${length}` }));
};
