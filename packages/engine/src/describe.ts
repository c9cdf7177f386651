import type { RunInfo } from "./emit/emitter.js";
import type { Path } from "./path.js";
import { type PlainObject, isList, isPlainObject, mapValues, put } from "./plain.js";
import type { PortKind } from "./ports/port.js";
import type { ProcessRole } from "./process.js";
import type { World } from "./run/world.js";
import { Builder } from "./tree/builder.js";
import { Leaf, instancesUnder, walk } from "./tree/node.js";
import { plainState } from "./tree/state.js";
import type { Joint } from "./tree/wiring.js";

/** One port, and the store that it reaches. */
export interface WireDescription {
  /** The port's path among the process's ports. */
  port: Path;
  store: Path;
  kind: PortKind;
  unit?: string;
}

/** One process or step, with its wires. */
export interface ProcessDescription {
  path: Path;
  name: string;
  role: ProcessRole;
  description?: string;
  /** For a step in the flow: its layer, from 0, and the steps it waits for, by path from its parent. */
  layer?: number;
  after?: readonly Path[];
  wires: WireDescription[];
}

/** The wiring as it stands, with every wire resolved from the root: all that a topology plot needs. */
export interface TopologyDescription {
  processes: ProcessDescription[];
  stores: { path: Path; kind: PortKind; unit?: string; description?: string }[];
}

export function describeTopology(world: World): TopologyDescription {
  const builder = Builder.tracer(world);
  const processes = instancesUnder(world.root).map((instance): ProcessDescription => {
    const { path, definition, after, depth } = instance;
    const { description } = definition.spec;
    const wires = wiresOf(instance.declare(builder), []);
    return {
      path,
      name: definition.name,
      role: definition.role,
      ...(description && { description }),
      ...(after && { layer: depth, after }),
      wires,
    };
  });

  const stores: TopologyDescription["stores"] = [];
  walk(world.root, (node) => {
    if (!(node instanceof Leaf)) return;
    const { kind, unit, description } = node.spec;
    stores.push({
      path: node.path,
      kind,
      ...(unit && { unit }),
      ...(description && { description }),
    });
  });
  return { processes, stores };
}

function wiresOf({ node, spec, members }: Joint, port: Path): WireDescription[] {
  if (members || !spec)
    return (members ?? []).flatMap(([name, member]) => wiresOf(member, [...port, name]));
  return [{ port, store: node.path, kind: spec.kind, ...(spec.unit && { unit: spec.unit }) }];
}

/** What the emitter is told about the experiment. */
export function describeRun(world: World, experimentId: string): Omit<RunInfo, "columns" | "time"> {
  const {
    name,
    description,
    metadata,
    emitTopology = true,
    emitProcesses,
    emitConfig,
  } = world.settings;
  const configuration: PlainObject = {};
  if (emitTopology) {
    const topology: PlainObject = (configuration.topology = {});
    for (const { path, wires } of describeTopology(world).processes) {
      const ports = wires.map(({ port, store }) => [port.join("."), store.join("/")]);
      put(topology, path.join("/"), Object.fromEntries(ports));
    }
  }
  if (emitProcesses) {
    const entries = instancesUnder(world.root).map(({ id, definition: { name, role, params } }) => [
      id,
      { name, role, params: summarize(params, 0) },
    ]);
    configuration.processes = Object.fromEntries(entries);
  }
  if (emitConfig) configuration.state = plainState(world.root);
  return { experimentId, name, description, metadata, configuration };
}

/** Parameters as plain data. What is not data, such as a function or a quantity, becomes text. */
function summarize(value: unknown, depth: number): unknown {
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (depth > 16) return "…";
  if (isList(value)) return Array.from(value, (item) => summarize(item, depth + 1));
  if (isPlainObject(value)) return mapValues(value, (item) => summarize(item, depth + 1));
  return (value as { toString(): string }).toString();
}

/** A page that is not served securely has no `crypto.randomUUID`. */
export function uuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | (bytes[6] & 0x0f);
  bytes[8] = 0x80 | (bytes[8] & 0x3f);
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
