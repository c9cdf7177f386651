import { didYouMean } from "@wc/units";
import { ModelError, type ErrorSite, checkKeys } from "./errors.js";
import { type Path, type PathLike, isPathLike, toPath } from "./path.js";
import { type PlainObject, isPlainObject, mergeDeep, own, show } from "./plain.js";
import type { Ports } from "./ports/port.js";
import {
  type Definition,
  type Process,
  type ProcessRole,
  type Step,
  isDefinition,
} from "./process.js";

/** Things by name, in branches of any depth. */
export interface Tree<T> {
  readonly [name: string]: T | Tree<T>;
}

/**
 * A path from the process's parent, where ".." climbs one level; or, for a branch port, an object
 * whose `_path` is the base and whose other keys rewire single variables from that base.
 */
export type Wire = PathLike | Wires;

/** A topology: for each process, port or branch, its wire. */
export interface Wires {
  readonly [port: string]: Wire | undefined;
}

/** A model, or a part of one, as plain data. The trees of processes, steps and stores overlap. */
export interface Composite {
  processes?: Tree<Process>;
  steps?: Tree<Step>;
  /** Shaped like `steps`: the steps that each waits for, by path from its parent. */
  flow?: Tree<readonly PathLike[]>;
  /** Shaped like `processes` and `steps`. A port left out is wired to the store of its own name. */
  topology?: Wires;
  /** More ports, declared from the root. What they say wins over what the processes' ports say. */
  schema?: Ports;
  state?: object;
}

/**
 * The topology that fits a tree of processes or steps whose names and ports the compiler knows.
 * @inline
 */
export type TopologyOf<T> = T extends { readonly role: ProcessRole; readonly ports: infer P }
  ? unknown extends P
    ? Wire
    : { readonly [Name in keyof P]?: Wire } | PathLike
  : string extends keyof T
    ? Wires
    : { readonly [Name in keyof T]?: TopologyOf<T[Name]> | PathLike };

export const COMPOSITE_KEYS = [
  "processes",
  "steps",
  "flow",
  "topology",
  "schema",
  "state",
] as const;

/** One composite with all the parts of several. Where two name the same thing, the later wins. */
export function merge(...composites: readonly Composite[]): Composite {
  for (const part of composites) checkKeys(part, COMPOSITE_KEYS, "part of a composite");
  return composites.reduce(mergeDeep, {}) as Composite;
}

/** The composite moved down to `path`. Its wires are relative, so they move with it. */
export function nest(path: PathLike, composite: Composite): Composite {
  const parts = Object.entries(merge(composite))
    .filter(([, tree]) => tree !== undefined)
    .map(([part, tree]): [string, unknown] => [
      part,
      toPath(path).reduceRight((inner: unknown, key) => ({ [key]: inner }), tree),
    ]);
  return Object.fromEntries(parts);
}

/** Builds composites from a config. Anything left out of the config takes its default. */
export type Composer<Config> = ((config?: Partial<Config>) => Composite) & { defaults: Config };

/** Makes a function from a config to a composite. It fills in the defaults, and refuses other keys. */
export function defineComposer<Config extends object>(
  defaults: Config,
  compose: (config: Config) => Composite,
): Composer<Config> {
  const composer = (config: Partial<Config> = {}): Composite => {
    checkKeys(config, Object.keys(defaults), "an option of this composer");
    return compose(mergeDeep(defaults, config) as Config);
  };
  return Object.assign(composer, { defaults });
}

/** One process or step with all that the composite says about it. */
export interface Placement {
  /** From the composite's root, its own name last. */
  path: Path;
  definition: Definition;
  wires?: Wires;
  /** The steps it waits for. Without this, a step runs before the flow's layers. */
  after?: readonly Path[];
  /** The layer that it had elsewhere. What it waited for there may since have gone. */
  depth?: number;
}

/** The processes, then the steps, each depth first as declared. */
export function placementsOf(composite: Composite, site: ErrorSite): Placement[] {
  const placements: Placement[] = [];
  const { processes = {}, steps = {}, flow, topology } = composite;
  const fail = (path: Path, problem: string): never => {
    throw new ModelError(problem, { ...site, process: path.join("/") });
  };
  const visit = (
    role: ProcessRole,
    node: unknown,
    path: Path,
    wires: unknown,
    after: unknown,
  ): void => {
    if (isDefinition(node)) {
      if (node.role !== role)
        fail(path, `it is a ${node.role}, so list it under "${LIST[node.role]}".`);
      if (wires !== undefined && !isPlainObject(wires)) {
        fail(path, `its topology must map ports to wires, not be ${show(wires)}.`);
      }
      if (after !== undefined && !(Array.isArray(after) && after.every(isPathLike))) {
        fail(path, `its flow must be a list of steps, not ${show(after)}.`);
      }
      const paths = (after as PathLike[] | undefined)?.map(toPath);
      placements.push({ path, definition: node, wires: wires as Wires | undefined, after: paths });
    } else if (isPlainObject(node)) {
      for (const key of Object.keys(node)) {
        visit(role, node[key], [...path, key], child(wires, key), child(after, key));
      }
    } else {
      fail(path, `expected a ${role} or a branch of them, not ${show(node)}.`);
    }
  };
  visit("process", processes, [], topology, undefined);
  visit("step", steps, [], topology, flow);
  checkNames("topology", topology, [processes, steps], [], site);
  checkNames("flow", flow, [steps], [], site);
  return placements;
}

const LIST = { process: "processes", step: "steps" };

function child(tree: unknown, key: string): unknown {
  return isPlainObject(tree) ? own(tree, key) : undefined;
}

/** Refuses entries of the topology or the flow that belong to no process or step. */
function checkNames(
  part: string,
  tree: unknown,
  owners: unknown[],
  at: Path,
  site: ErrorSite,
): void {
  if (tree === undefined || owners.some(isDefinition)) return;
  if (!isPlainObject(tree)) {
    throw new ModelError(`${[part, ...at].join("/")} must be an object, not ${show(tree)}.`, site);
  }
  for (const key of Object.keys(tree)) {
    const inner = owners.map((owner) => child(owner, key)).filter((owner) => owner !== undefined);
    const path = [...at, key];
    if (inner.length === 0) {
      const hint = didYouMean(
        key,
        owners.flatMap((owner) => Object.keys(owner as PlainObject)),
      );
      const kind = part === "flow" ? "step" : "process or step";
      throw new ModelError(
        `The ${part} names ${path.join("/")}, which is no ${kind}.${hint}`,
        site,
      );
    }
    checkNames(part, tree[key], inner, path, site);
  }
}
