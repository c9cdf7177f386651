import type { Random } from "@wc/engine";
import { z } from "zod";
import { type ReactionSide, readSide } from "../chemistry/reaction.js";
import { type DataMap, at, isMap, own, parseData, placeOf } from "../data.js";
import { roundHalfEven } from "../expression/builtins.js";
import type { ChemistryDraft, Section } from "./draft.js";

/** Stands for whatever is hidden. */
export const UNKNOWN = "?";
export const ALIAS_PREFIX = { molecules: "M", reactions: "RX" } as const;

const LEVELS = { full: 1, mostly: 0.75, partial: 0.5, unknown: 0 };
const share = z.number().min(0).max(1);
/** The chance that a field of a known item is shown. */
const level = z.union([
  share,
  z.enum(["full", "mostly", "partial", "unknown"]).transform((name) => LEVELS[name]),
]);
const choice = { fraction_known: share.default(1), always: z.array(z.string()).default([]) };

const visibilitySchema = z.strictObject({
  molecules: z
    .strictObject({
      ...choice,
      per_known_molecule: z
        .strictObject({
          role: level.default(1),
          atoms: level.default(1),
          bdepth: level.default(1),
          description: level.default(0),
        })
        .prefault({}),
    })
    .prefault({}),
  reactions: z
    .strictObject({
      ...choice,
      per_known_reaction: z
        .strictObject({
          reactants: level.default(1),
          products: level.default(1),
          rate: level.default(1),
        })
        .prefault({}),
    })
    .prefault({}),
});

/** The part of a chemistry that an agent knows. A field that is absent is hidden from it. */
export interface VisibleChemistry {
  molecules: Record<string, DataMap>;
  /** With `reactants`, `products` and `rate`. In a side, "?" stands for the hidden molecules. */
  reactions: Record<string, DataMap>;
}

/** What a reaction has if it does not say. Left out, these would look hidden. */
const UNWRITTEN: DataMap = { reactants: [], products: [], rate: 1 };

/** A side under its visible names. Every hidden molecule is the same "?". */
export function visibleSide(
  side: ReadonlyMap<string, number>,
  alias: (name: string) => string | undefined,
): Record<string, number> {
  return Object.fromEntries(
    readSide([...side].map(([name, n]) => ({ [alias(name) ?? UNKNOWN]: n }))),
  );
}

/**
 * Picks what an agent is told, and renames it in shuffled order. `needed` molecules, such as
 * feedstock, are among the known ones, as are those under `always`.
 */
export function applyVisibility(
  spec: DataMap,
  draft: ChemistryDraft,
  needed: string[],
  random: Random,
): { visible: VisibleChemistry; mapping: Record<string, string> } {
  const rules = parseData(visibilitySchema.prefault({}), spec, ["_visibility_"]);
  const mapping = new Map<string, string>();
  const pick = (section: Section, forced: string[]): string[] => {
    const names = random.shuffle([...draft[section].keys()]);
    const count = Math.max(
      new Set(forced).size,
      roundHalfEven(rules[section].fraction_known * names.length),
    );
    const known = random.shuffle([...new Set([...forced, ...names])].slice(0, count));
    let number = 0;
    for (const name of known) {
      // An alias must not be a true name too.
      while (draft[section].has(`${ALIAS_PREFIX[section]}${++number}`));
      mapping.set(name, `${ALIAS_PREFIX[section]}${number}`);
    }
    return known;
  };
  const always = (section: Section): string[] =>
    at(placeOf(spec, ["_visibility_", section, "always"]), () =>
      rules[section].always.map((name) =>
        section === "molecules" ? draft.molecule(name) : (draft.get(section, name), name),
      ),
    );
  const known = {
    molecules: pick("molecules", [...needed, ...always("molecules")]),
    reactions: pick("reactions", always("reactions")),
  };
  const alias = (name: string): string | undefined => mapping.get(name);
  const show = (section: Section, fields: Record<string, number>): Record<string, DataMap> =>
    Object.fromEntries(
      known[section].map((name) => {
        const shown = Object.keys(fields).flatMap((field) => {
          const value = own(draft.get(section, name), field) ?? UNWRITTEN[field];
          if (!(random.uniform() < fields[field]) || value === undefined) return [];
          if (field === "reactants" || field === "products")
            return [[field, visibleSide(readSide(value as ReactionSide), alias)]];
          return [[field, field === "rate" ? visibleRate(value, alias) : value]];
        });
        return [alias(name) ?? name, Object.fromEntries(shown) as DataMap];
      }),
    );
  const visible = {
    molecules: show("molecules", rules.molecules.per_known_molecule),
    reactions: show("reactions", rules.reactions.per_known_reaction),
  };
  return { visible, mapping: Object.fromEntries(mapping) };
}

/** A formula's text would give names away, so only its kind is shown. */
export function visibleRate(rate: unknown, alias: (name: string) => string | undefined): unknown {
  if (typeof rate === "number") return rate;
  if (!isMap(rate) || rate.law === "formula") return { law: "formula" };
  const show = ([key, value]: [string, unknown]): unknown[] => [
    key,
    typeof value === "string" && key !== "law" ? (alias(value) ?? UNKNOWN) : value,
  ];
  return Object.fromEntries(Object.entries(rate).map(show) as [string, unknown][]);
}
