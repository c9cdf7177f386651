import { didYouMean } from "@wc/units";
import type { Wires } from "../composite.js";
import type { Column } from "../emit/emitter.js";
import { type Path, showPath } from "../path.js";
import type { AnyDivider } from "../ports/dividers.js";
import type { Port, Ports, Spec } from "../ports/port.js";
import { inOrderOfArrival } from "../run/cohort.js";
import type { Instance } from "../run/instance.js";
import type { Store } from "../stores/store.js";

/** Who declared something, for error messages. */
export interface Declarer {
  /** Absent for a composite's schema, whose word is final. */
  readonly process?: string;
  readonly port: string;
}

/** The ports that an `each()` gives to every child of a branch. */
export interface Template {
  readonly ports: Port | Ports;
  readonly wires?: Wires;
  readonly by: Declarer;
}

export type Node = Leaf | Branch;

/** The value of `displaced` once a node has left the tree. */
export const GONE = 2 ** 30 - 1;

const FEW = 16;
const NONE: readonly Instance[] = [];

abstract class Place {
  /** The epoch in which it was last moved, or `GONE`. */
  displaced = 0;
  /** Once it has divided, what stands for it in each daughter. */
  heirs: [Node | undefined, Node | undefined] | undefined;
  /** Made when first asked for, since most nodes of a colony never are. */
  knownPath: Path | undefined;

  constructor(
    public parent: Branch | undefined,
    readonly key: string,
  ) {}

  get path(): Path {
    return (this.knownPath ??= this.parent ? [...this.parent.path, this.key] : []);
  }

  get name(): string {
    return showPath(this.path);
  }
}

export class Leaf extends Place {
  /** Made when all the declarations are in. */
  store!: Store;
  /** Who gave the fields that the first declaration lacked. */
  sources: Partial<Record<keyof Spec, Declarer>> | undefined = undefined;
  /** The fields that a schema has settled. */
  pinned: readonly string[] | undefined = undefined;
  /** Copied from a mother, whose ports a daughter's may contradict. */
  inherited = false;
  columns: readonly Column[] | undefined = undefined;

  constructor(
    parent: Branch,
    key: string,
    /** All its ports' declarations, merged. */
    public spec: Spec,
    readonly declarer: Declarer,
  ) {
    super(parent, key);
  }
}

export class Branch extends Place {
  readonly children = new Map<string, Node>();
  /** Processes and steps have names of their own, so one may share its name with a store. */
  instances: readonly Instance[] = NONE;
  /** Kept only where there are too many to search. */
  private instanceIndex: Map<string, Instance> | undefined;
  /** Defined once an `each()` port is wired here; from then on any key may name a new child. */
  templates: readonly Template[] | undefined = undefined;
  divider: AnyDivider | undefined = undefined;
  /** Overrules the ports of the leaves beneath, but not a nearer branch or a schema's word on a leaf. */
  emit: boolean | undefined = undefined;

  instance(key: string): Instance | undefined {
    const { instances } = this;
    if (instances.length <= FEW) return instances.find((one) => one.key === key);
    return (this.instanceIndex ??= new Map(instances.map((one) => [one.key, one]))).get(key);
  }

  addInstance(instance: Instance): void {
    // A short list is copied at its exact size, since a colony has one for every agent.
    if (this.instances.length <= FEW) this.instances = this.instances.concat(instance);
    else (this.instances as Instance[]).push(instance);
    this.instanceIndex?.set(instance.key, instance);
  }

  removeInstance(instance: Instance): void {
    this.instances = this.instances.filter((one) => one !== instance);
    this.instanceIndex = undefined;
  }
}

/** The node at `path` from `start`, or a sentence saying why there is none. */
export function find(start: Node, path: Path): Node | string {
  let node = start;
  for (const key of path) {
    const next =
      key === ".." ? node.parent : node instanceof Branch ? node.children.get(key) : undefined;
    if (!next) return missing(node, key);
    node = next;
  }
  return node;
}

export function missing(node: Node, key: string): string {
  if (key === "..") return 'There is nothing above the root for ".." to reach.';
  const hint = node instanceof Branch ? didYouMean(key, node.children.keys()) : "";
  return `There is no store ${[...node.path, key].join("/")}.${hint}`;
}

/** What stands for a node in one daughter. A node outside the mother stands for itself. */
export function heirOf<N extends Node>(node: N, side: 0 | 1): N {
  return (node.heirs?.[side] as N | undefined) ?? node;
}

/** Calls `visit` on a node and on all beneath it, parents first. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  if (node instanceof Branch) node.children.forEach((child) => walk(child, visit));
}

/** The processes and steps at or beneath a node, in the order of their arrival. */
export function instancesUnder(top: Node): Instance[] {
  const found: Instance[] = [];
  walk(top, (node) => {
    if (node instanceof Branch) node.instances.forEach((instance) => found.push(instance));
  });
  return inOrderOfArrival(found);
}
