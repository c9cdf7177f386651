// Follows a topology's wires from ports to the nodes of the tree, which a builder makes as needed.
import { didYouMean } from "@wc/units";
import type { Wire, Wires } from "../composite.js";
import { ModelError } from "../errors.js";
import { type Path, isPathLike, toPath } from "../path.js";
import { alike, isPlainObject, own, show } from "../plain.js";
import { type Port, type Ports, type Spec, isPort } from "../ports/port.js";
import type { Builder } from "./builder.js";
import type { Branch, Declarer, Leaf, Node, Template } from "./node.js";

/** A port, joined to the node that it is wired to. */
export interface Joint {
  readonly node: Node;
  /** Absent for a plain object of ports. */
  readonly spec?: Spec;
  readonly members?: readonly (readonly [string, Joint])[];
  readonly template?: Template;
}

/** Where a port is wired to, and the wires of its parts. */
export interface Target {
  from: Branch;
  path: Path;
  wires?: Wires;
  /** Where the parts' wires start, if not at the port's own node. */
  origin?: Branch;
}

/** Whether a port stands for a branch. */
export function isGroup({ kind }: Spec): boolean {
  return kind === "branch" || kind === "each" || kind === "subtree";
}

export function join(builder: Builder, port: Port | Ports, target: Target, by: Declarer): Joint {
  if (!isPort(port)) return joinGroup(builder, port, target, by);
  const { spec } = port;
  if (spec.kind === "override") {
    if (by.process !== undefined) builder.fail("is an override(), which belongs in a schema", by);
    builder.overrides.push([target, spec, by]);
    return { node: target.from, members: [] };
  }
  if (!isGroup(spec)) return { node: joinLeaf(builder, spec, target, by), spec };
  const joint =
    spec.kind === "branch"
      ? joinGroup(builder, spec.children as Ports, target, by)
      : joinOpen(builder, spec, target, by);
  if (spec.divider !== undefined || spec.emit !== undefined)
    builder.settings.push([joint.node as Branch, spec]);
  return joint;
}

function joinGroup(
  builder: Builder,
  ports: Ports,
  { from, path, wires, origin }: Target,
  by: Declarer,
): Joint {
  if (!isPlainObject(ports))
    builder.fail(`must be a port or an object of ports, not ${show(ports)}`, by);
  const node = builder.branchAt(from, path, by);
  const names = Object.keys(ports);
  for (const name in wires) {
    if (name === "_path" || Object.hasOwn(ports, name)) continue;
    const port = by.port ? `${by.port}.${name}` : name;
    throw new ModelError(
      `the topology wires "${port}", which is not one of its ports.${didYouMean(name, names)}`,
      {
        ...builder.site(),
        process: by.process,
      },
    );
  }
  const members = names.map((name): [string, Joint] => {
    const member = { process: by.process, port: by.port ? `${by.port}.${name}` : name };
    const target = follow(builder, own(wires, name), node, name, origin ?? node, member);
    return [name, join(builder, ports[name], target, member)];
  });
  return { node, members };
}

function follow(
  builder: Builder,
  wire: Wire | undefined,
  node: Branch,
  name: string,
  origin: Branch,
  by: Declarer,
): Target {
  if (wire === undefined) return { from: node, path: [name] };
  if (isPathLike(wire)) return { from: origin, path: toPath(wire) };
  if (!isPlainObject(wire) || !(wire._path === undefined || isPathLike(wire._path))) {
    builder.fail(`has the wire ${show(wire)}, which is not a path`, by);
  }
  if (wire._path === undefined) return { from: node, path: [name], wires: wire, origin };
  return { from: origin, path: toPath(wire._path), wires: wire };
}

function joinOpen(
  builder: Builder,
  spec: Spec,
  { from, path, wires }: Target,
  by: Declarer,
): Joint {
  const node = builder.branchAt(from, path, by);
  const stray =
    wires && Object.keys(wires).find((key) => key !== "_path" && (key !== "*" || !spec.children));
  if (stray)
    builder.fail(`takes only "_path", and "*" for its children's wires, not "${stray}"`, by);
  if (spec.kind === "subtree") return { node, spec };
  node.templates ??= [];
  if (!spec.children) return { node, spec };
  const inner = wires?.["*"];
  if (inner !== undefined && !isPlainObject(inner))
    builder.fail(`needs an object of wires under "*"`, by);
  const template = {
    ports: spec.children,
    wires: inner,
    by: { ...by, port: `${by.port}.*` },
  };
  // Each agent of a colony may bring the same template. Applying it again would be quadratic.
  if (
    !node.templates.some(({ ports, wires }) => alike(ports, template.ports) && alike(wires, inner))
  ) {
    node.templates = [...node.templates, template];
    for (const key of [...node.children.keys()]) builder.connectChild(template, node, key);
  }
  return { node, spec, template };
}

function joinLeaf(builder: Builder, spec: Spec, { from, path, wires }: Target, by: Declarer): Leaf {
  const key = path.at(-1);
  if (
    key === undefined ||
    key === ".." ||
    (wires && Object.keys(wires).some((name) => name !== "_path"))
  ) {
    builder.fail(`is a single ${spec.kind}(), so its wire must be the path of one store`, by);
  }
  return builder.leafAt(builder.branchAt(from, path, by, path.length - 1), key, spec, by);
}
