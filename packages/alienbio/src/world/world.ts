import { z } from "zod";
import { Chemistry, type ChemistryData } from "../chemistry/chemistry.js";
import { type DataMap, parseData, versionSchema } from "../data.js";
import type { NameOrId } from "../names.js";
import { type Flow, flowFromData, flowToData } from "./flows.js";
import { type Readings, State } from "./state.js";
import { CompartmentTree, type CompartmentTreeData } from "./tree.js";

/** Where a chemistry runs. */
export interface WorldOptions {
  /** By default there is one compartment. */
  tree?: CompartmentTree;
  /** They run in this order, after the reactions. */
  flows?: readonly Flow[];
  /** The compartments where a reaction runs. One that is not listed runs everywhere. */
  sites?: Readonly<Record<string, readonly NameOrId[]>>;
}

const worldSchema = z.strictObject({
  version: versionSchema.optional(),
  chemistry: z.unknown(),
  tree: z.unknown().optional(),
  flows: z.array(z.unknown()).default([]),
  sites: z.record(z.string(), z.array(z.union([z.string(), z.int()]))).optional(),
});

/** A world as plain data. */
export interface WorldData {
  version: 1;
  chemistry: ChemistryData;
  tree: CompartmentTreeData;
  /** Each as an entry of a scenario's `containers.flows`. */
  flows: DataMap[];
  sites: Record<string, string[]>;
}

/** What a simulator runs: a chemistry, the compartments where it happens, and the flows between. */
export class World {
  readonly tree: CompartmentTree;
  readonly flows: readonly Flow[];
  readonly sites: ReadonlyMap<string, ReadonlySet<number>>;

  constructor(
    readonly chemistry: Chemistry,
    { tree = CompartmentTree.single(), flows = [], sites = {} }: WorldOptions = {},
  ) {
    this.tree = tree.freeze();
    this.flows = [...flows];
    this.sites = new Map(
      Object.entries(sites).map(([reaction, compartments]) => [
        chemistry.reaction(reaction).name,
        new Set(compartments.map((name) => tree.names.id(name, `reaction ${reaction}`))),
      ]),
    );
  }

  runsIn(reaction: string, compartment: number): boolean {
    return this.sites.get(reaction)?.has(compartment) ?? true;
  }

  /** A new state of this world. What `initial` leaves out starts at 0. */
  state(initial: Readonly<Readings> = {}): State {
    return new State(this.chemistry, initial, this.tree);
  }

  toData(): WorldData {
    const sites = [...this.sites].map(
      ([name, ids]) => [name, [...ids].map((id) => this.tree.name(id))] as const,
    );
    return {
      version: 1,
      chemistry: this.chemistry.toData(),
      tree: this.tree.toData(),
      flows: this.flows.map(flowToData),
      sites: Object.fromEntries(sites),
    };
  }

  static fromData(data: unknown): World {
    const { chemistry, tree, flows, sites } = parseData(worldSchema, data);
    return new World(chemistry instanceof Chemistry ? chemistry : Chemistry.fromData(chemistry), {
      tree:
        tree === undefined || tree instanceof CompartmentTree
          ? tree
          : CompartmentTree.fromData(tree),
      flows: flows.map(flowFromData),
      sites,
    });
  }
}
