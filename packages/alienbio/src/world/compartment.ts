import { InputError } from "@wc/units";
import { z } from "zod";
import type { Chemistry } from "../chemistry/chemistry.js";
import { type DataMap, at, omit, parseData, versionSchema } from "../data.js";
import { checkNonNegative, checkPositive } from "../errors.js";
import { type Membrane, flowToData, membraneFlow } from "./flows.js";
import type { State } from "./state.js";
import { CompartmentTree } from "./tree.js";
import { World } from "./world.js";

/** What a compartment is and holds. */
export interface CompartmentOptions {
  /** Of one instance. It has no default, because its scale depends on the organism. */
  volume: number;
  parent?: Compartment;
  /** Such as "organism", "organ", "cell" or "organelle". */
  kind?: string;
  description?: string;
  /** The number of instances in the whole world. */
  multiplicity?: number;
  concentrations?: Readonly<Record<string, number>>;
  membraneFlows?: readonly Membrane[];
  /** The reactions that run here. By default, all of them. */
  activeReactions?: readonly string[];
}

const compartmentSchema = z.strictObject({
  version: versionSchema.optional(),
  name: z.string(),
  volume: z.number(),
  kind: z.string().optional(),
  description: z.string().optional(),
  multiplicity: z.number().optional(),
  concentrations: z.record(z.string(), z.number()).optional(),
  membrane_flows: z
    .array(
      z.strictObject({
        name: z.string().optional(),
        stoichiometry: z.record(z.string(), z.number()),
        rate_constant: z.number().optional(),
      }),
    )
    .default([]),
  active_reactions: z.array(z.string()).optional(),
  children: z.array(z.unknown()).default([]),
});

/** A description of an organism, an organ or a cell, to be edited freely and then built. */
export class Compartment {
  volume: number;
  kind: string;
  description: string;
  multiplicity: number;
  activeReactions?: readonly string[];
  readonly concentrations: Record<string, number>;
  readonly membraneFlows: Membrane[];
  readonly #children: Compartment[] = [];
  #parent?: Compartment;

  constructor(
    readonly name: string,
    options: CompartmentOptions,
  ) {
    this.volume = checkPositive(options.volume, `The volume of ${name}`);
    this.multiplicity = checkNonNegative(options.multiplicity ?? 1, `The multiplicity of ${name}`);
    this.kind = options.kind ?? "compartment";
    this.description = options.description ?? "";
    this.activeReactions = options.activeReactions;
    this.concentrations = { ...options.concentrations };
    this.membraneFlows = [...(options.membraneFlows ?? [])];
    options.parent?.addChild(this);
  }

  get parent(): Compartment | undefined {
    return this.#parent;
  }

  get children(): readonly Compartment[] {
    return this.#children;
  }

  /** 0 for the root. */
  get depth(): number {
    return this.lineage().length - 1;
  }

  addChild(child: Compartment): this {
    if (this.lineage().includes(child)) {
      throw new InputError(
        `Compartments would form a cycle: ${this.name} is already in ${child.name}.`,
      );
    }
    if (child.#parent) throw new InputError(`${child.name} is already in ${child.#parent.name}.`);
    child.#parent = this;
    this.#children.push(child);
    return this;
  }

  /** Depth first, without this compartment. */
  descendants(): Compartment[] {
    return this.all().slice(1);
  }

  /** Depth first, from this compartment. */
  all(): Compartment[] {
    const found: Compartment[] = [];
    const stack: Compartment[] = [this];
    for (let next; (next = stack.pop());) {
      found.push(next);
      for (const child of next.#children.toReversed()) stack.push(child);
    }
    return found;
  }

  /** The world and its first state. Compartments that share a name go by their dotted paths. */
  build(chemistry: Chemistry): { world: World; state: State } {
    const all = this.all();
    const uses = new Map<string, number>();
    for (const { name } of all) uses.set(name, (uses.get(name) ?? 0) + 1);
    const ids = new Map(all.map((compartment, id) => [compartment, id]));
    const names = all.map((compartment) =>
      (uses.get(compartment.name) === 1 ? [compartment] : compartment.lineage())
        .map(({ name }) => name)
        .join("."),
    );
    const parents = all.map(({ parent }) => (parent && ids.get(parent)) ?? null);
    const sites = new Map(chemistry.reactionNames.list.map((name) => [name, [] as number[]]));
    all.forEach(({ activeReactions = chemistry.reactionNames.list }, id) => {
      for (const name of activeReactions) {
        sites.get(at({ key: names[id] }, () => chemistry.reaction(name).name))?.push(id);
      }
    });
    const world = new World(chemistry, {
      tree: CompartmentTree.fromData({ names, parents }),
      flows: all.flatMap(({ membraneFlows }, id) =>
        membraneFlows.map((flow) => membraneFlow({ ...flow, origin: names[id] })),
      ),
      sites: Object.fromEntries([...sites].filter(([, where]) => where.length < all.length)),
    });
    const state = world.state();
    all.forEach(({ volume, multiplicity, concentrations }, id) => {
      state.setVolume(id, volume).setMultiplicity(id, multiplicity);
      for (const [molecule, value] of Object.entries(concentrations)) {
        at({ key: names[id] }, () => state.set(molecule, value, id));
      }
    });
    return { world, state };
  }

  toData(): DataMap {
    const { name, kind, volume, multiplicity, description, activeReactions } = this;
    return {
      ...(!this.#parent && { version: 1 }),
      name,
      kind,
      volume,
      multiplicity,
      ...(description && { description }),
      concentrations: { ...this.concentrations },
      membrane_flows: this.membraneFlows.map((flow) =>
        omit(flowToData(membraneFlow({ ...flow, origin: name })), [
          "type",
          "origin",
          ...(flow.name ? [] : ["name"]),
        ]),
      ),
      ...(activeReactions && { active_reactions: [...activeReactions] }),
      children: this.#children.map((child) => child.toData()),
    };
  }

  static fromData(data: unknown): Compartment {
    const { name, children, ...rest } = parseData(compartmentSchema, data);
    const compartment = new Compartment(name, {
      ...rest,
      activeReactions: rest.active_reactions,
      membraneFlows: rest.membrane_flows.map(({ rate_constant: rate, ...flow }) => ({
        ...flow,
        rate,
      })),
    });
    for (const child of children) {
      compartment.addChild(child instanceof Compartment ? child : Compartment.fromData(child));
    }
    return compartment;
  }

  toString(): string {
    return `${this.name} (${this.kind}): ${this.multiplicity} of volume ${this.volume}`;
  }

  /** From the root down to this compartment. */
  private lineage(): Compartment[] {
    const line: Compartment[] = [this];
    for (let outer = this.#parent; outer; outer = outer.#parent) line.push(outer);
    return line.reverse();
  }
}
