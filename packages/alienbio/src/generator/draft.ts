import { InputError, type Place } from "@wc/units";
import { type ReactionSide, readSide } from "../chemistry/reaction.js";
import { type DataMap, setPlace } from "../data.js";
import { unknownName } from "../errors.js";
import type { Budget } from "../spec/budget.js";

export type Section = "molecules" | "reactions";

/** Molecules and reactions by their full names, as plain data. */
export interface DraftItems {
  readonly molecules: ReadonlyMap<string, DataMap>;
  readonly reactions: ReadonlyMap<string, DataMap>;
}

export interface Port {
  type: string;
  direction: string;
  section: Section;
  /** The full name of the molecule or reaction. */
  item: string;
}

export function fullName(section: Section, ...parts: string[]): string {
  return [section[0], ...parts.filter(Boolean)].join(".");
}

/** Splits `krel.energy.reactions.work` into a section and that item's full name. */
export function parseAddress(address: string): { section: Section; item: string } {
  const [, namespace = "", section, name] =
    /^(?:(.*?)\.)?(molecules|reactions)\.(.+)$/.exec(address) ?? [];
  if (!name)
    throw new InputError(
      `Write "${address}" as namespace.reactions.name or namespace.molecules.name.`,
    );
  return {
    section: section as Section,
    item: namespace ? fullName(section as Section, namespace, name) : name,
  };
}

export function membersOf(reaction: DataMap, side: "reactants" | "products"): string[] {
  return [...readSide(reaction[side] as ReactionSide | undefined).keys()];
}

export function allMembersOf(reaction: DataMap): string[] {
  return [...membersOf(reaction, "reactants"), ...membersOf(reaction, "products")];
}

/** The chemistry that a generator is putting together. */
export class ChemistryDraft implements DraftItems {
  readonly molecules = new Map<string, DataMap>();
  readonly reactions = new Map<string, DataMap>();
  /** @internal */
  readonly ports = new Map<string, Port>();
  /** The namespaces of the outermost instances. */
  readonly species = new Set<string>();
  private readonly places = new Map<DataMap, Place>();

  /** @internal */
  readonly budget: Budget;

  /** @internal */
  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** @internal */
  add(section: Section, name: string, body: DataMap, place: Place = {}): void {
    if (this[section].has(name))
      throw new InputError(`${name} is defined twice. Rename one.`, place);
    this[section].set(name, body);
    this.places.set(body, place);
  }

  /** @internal */
  get(section: Section, name: string): DataMap {
    const item = this[section].get(name);
    if (!item) throw unknownName(section.slice(0, -1), name, this[section].keys());
    return item;
  }

  /**
   * The molecule that `name` means in a namespace: its own, or else that of one further out.
   * @internal
   */
  findMolecule(name: string, namespace = ""): string | undefined {
    const parts = namespace ? namespace.split(".") : [];
    for (let depth = parts.length; depth >= 0; depth--) {
      const full = fullName("molecules", ...parts.slice(0, depth), name);
      if (this.molecules.has(full)) return full;
    }
    return this.molecules.has(name) ? name : undefined;
  }

  /** @internal */
  molecule(name: string, namespace = ""): string {
    const found = this.findMolecule(name, namespace);
    if (found !== undefined) return found;
    const prefix = `${fullName("molecules", namespace)}.`;
    throw unknownName(
      "molecule",
      name,
      [...this.molecules.keys()].map((full) => full.replace(prefix, "")),
    );
  }

  /** The outermost instance that a molecule belongs to, if any. */
  speciesOf(molecule: string): string | undefined {
    const [prefix, namespace] = molecule.split(".");
    return prefix === "m" && this.species.has(namespace) ? namespace : undefined;
  }

  /**
   * A function that gives what has been added since this call.
   * @internal
   */
  mark(): () => DraftItems {
    const sizes = { molecules: this.molecules.size, reactions: this.reactions.size };
    const since = (section: Section): Map<string, DataMap> =>
      new Map([...this[section]].slice(sizes[section]));
    return () => ({ molecules: since("molecules"), reactions: since("reactions") });
  }

  /** @internal */
  toData(section: Section): Record<string, DataMap> {
    const data = Object.fromEntries(this[section]);
    for (const [name, body] of this[section]) setPlace(data, name, this.places.get(body));
    return data;
  }
}
