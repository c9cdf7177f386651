import { InputError, didYouMean } from "@wc/units";
import type { Described } from "./described.js";
import type { Gene, Group, Metabolite, Objective, Reaction } from "./parts.js";

/** All that a model holds. The parts never change, so a copy of the maps is a full snapshot. */
export interface Contents {
  id: string;
  about: Described;
  /** Names by id. */
  compartments: Map<string, string>;
  metabolites: Map<string, Metabolite>;
  reactions: Map<string, Reaction>;
  genes: Map<string, Gene>;
  groups: Map<string, Group>;
  objective: Objective;
}

export function copyContents(contents: Contents): Contents {
  return {
    ...contents,
    compartments: new Map(contents.compartments),
    metabolites: new Map(contents.metabolites),
    reactions: new Map(contents.reactions),
    genes: new Map(contents.genes),
    groups: new Map(contents.groups),
  };
}

export function lookUp<Part>(kind: string, parts: ReadonlyMap<string, Part>, id: string): Part {
  const part = parts.get(id);
  if (part !== undefined) return part;
  throw new InputError(`There is no ${kind} "${id}".${didYouMean(String(id), parts.keys())}`);
}

export function checkNewId(kind: string, parts: ReadonlyMap<string, unknown>, id: string): void {
  if (typeof id !== "string" || id === "")
    throw new InputError(`A ${kind} has no id. Give it one.`);
  if (parts.has(id)) throw new InputError(`There are two ${kind}s "${id}". Rename or drop one.`);
}

export function dropFromGroups(
  { groups }: Contents,
  list: "reactions" | "metabolites",
  id: string,
): void {
  for (const group of groups.values()) {
    if (!group[list].includes(id)) continue;
    groups.set(group.id, { ...group, [list]: group[list].filter((member) => member !== id) });
  }
}

/** The compartment that an id such as `atp_c` or `ATP[c]` names, else the cytosol. */
export function compartmentInId(id: string): string {
  return /\[(\w+)\]$/.exec(id)?.[1] ?? /_([a-z]\d?)$/.exec(id)?.[1] ?? "c";
}
