import type { Column } from "@wc/engine";
import { InputError, isRecord } from "@wc/units";
import { percentEncode } from "../layout.js";
import { type Path, pathInCell, unknownPath } from "../select.js";
import { type Codec, type ZarrCodecs, parseCodecs } from "./codecs.js";
import { type ZarrFormat, type ZarrType, parseType } from "./dtype.js";
import { labelsName } from "./names.js";

/** Where and how one variable is stored. */
export interface ZarrViewLeaf {
  /** The output group. Its last segment is the variable's name. */
  path: string;
  /** A NumPy type string, such as `<u4`. */
  dtype: string;
  /** In square brackets. It is a label and converts nothing. By default, the port's unit. */
  unit?: string | null;
  codecs?: ZarrCodecs;
}

/** Mirrors the state. A list of one marks a variable to record. */
export interface ZarrViewBranch {
  readonly [key: string]: readonly [ZarrViewLeaf] | ZarrViewBranch;
}

/** The variables to record under one path of the state. */
export interface ZarrViewTree {
  /** A path within the cell. */
  root: Path;
  variables: ZarrViewBranch;
  /** Whether to store each vector's labels: true by default. */
  metadata?: boolean;
}

/** The variables that Zarr records, as trees with distinct roots. */
export type ZarrView = readonly ZarrViewTree[];

/** What to store of one column, and where. */
export interface Variable {
  column: Column;
  /** Of its group, within the lineage's. */
  path: string;
  type: ZarrType;
  /** Without brackets. */
  unit?: string;
  labels?: readonly string[];
  codecs?: Codec[];
}

interface Entry extends Omit<Variable, "column" | "labels"> {
  source: Path;
  labelled: boolean;
  /** Its place in the config. */
  key: string;
}

/** What cannot stand in the name of a group: the format's own names, and ours, which all have `=`. */
const UNSAFE = /[/\\=%\p{Cc}]|^\.|^_(?=_)|^z(?=arr\.json$)/gu;

/** Checks a view, and returns a function that finds its variables among a run's columns. */
export function compileView(
  view: ZarrView | undefined,
  format: ZarrFormat,
): (columns: readonly Column[]) => Variable[] {
  if (!view) return (columns) => withOwnGroups(everyFixedShape(columns));
  const entries: Entry[] = [];
  const roots = new Set<string>();
  view.forEach(({ root, variables, metadata = true }, i) => {
    const treeKey = `emitter_arg.view[${i}]`;
    if (roots.has(root.join("\0"))) {
      throw new InputError("repeats the root of an earlier tree. Merge the two.", { key: treeKey });
    }
    roots.add(root.join("\0"));
    const walk = (branch: ZarrViewBranch, source: Path, key: string): void => {
      if (Object.keys(branch).length === 0) throw new InputError("names no variable.", { key });
      for (const [name, child] of Object.entries(branch)) {
        const [below, at] = [[...source, name], `${key}.${name}`];
        if (isRecord(child)) walk(child, below, at);
        else
          entries.push({
            ...readLeaf(child[0], format, `${at}[0]`),
            source: below,
            labelled: metadata,
            key: at,
          });
      }
    };
    walk(variables, root, `${treeKey}.variables`);
  });
  const paths = new Set<string>();
  for (const { path, key } of entries) {
    if (paths.has(path))
      throw new InputError(`another variable already has the path "${path}".`, { key });
    paths.add(path);
  }
  return (columns) => withOwnGroups(entries.map((entry) => bind(entry, columns)));
}

/** Refuses groups that would share files with one another, or with a vector's labels. */
function withOwnGroups(variables: Variable[]): Variable[] {
  // On macOS and Windows, CO and Co are one folder.
  const owners = new Map<string, Column>();
  for (const { path, column, labels } of variables) {
    for (const folder of labels ? [path, `${path}/${labelsName(path)}`] : [path]) {
      const other = owners.get(folder.toLowerCase());
      if (other) {
        throw new InputError(
          `${other.path.join("/")} and ${column.path.join("/")} would share the folder ${folder}, at least where case is ignored. Give them other paths in emitter_arg.view.`,
        );
      }
      owners.set(folder.toLowerCase(), column);
    }
  }
  return variables;
}

function readLeaf(leaf: ZarrViewLeaf, format: ZarrFormat, key: string): Omit<Variable, "column"> {
  const { path } = leaf;
  if (path.split("/").some((name) => name === "" || name.search(UNSAFE) >= 0)) {
    throw new InputError(
      `"${path}" cannot name a group. Join names with "/", without \\, = or %, and start none with "." or "__".`,
      { key: `${key}.path` },
    );
  }
  const unit = leaf.unit ?? undefined;
  if (unit !== undefined && !/^\[.*\]$/.test(unit)) {
    throw new InputError(`write the unit in square brackets, as "[${unit}]".`, {
      key: `${key}.unit`,
    });
  }
  const type = parseType(leaf.dtype, `${key}.dtype`);
  const hasCodecs = leaf.codecs && Object.keys(leaf.codecs).length > 0;
  const codecs = hasCodecs
    ? parseCodecs(leaf.codecs ?? {}, format, type, `${key}.codecs`)
    : undefined;
  return { path, type, unit: unit?.slice(1, -1), codecs };
}

function bind({ source, labelled, key, ...stored }: Entry, columns: readonly Column[]): Variable {
  const name = source.join("/");
  const is = (path: Path): boolean => path.join("\0") === source.join("\0");
  const [column, other] = columns.filter((it) => is(it.path) || is(pathInCell(it)));
  if (!column) throw unknownPath(source, columns, key);
  const refuse = (problem: string): never => {
    throw new InputError(`${name} ${problem}`, { key });
  };
  if (other)
    refuse(
      "is in several agents, and Zarr follows one cell. Start the root with one agent's path, or use Parquet.",
    );
  if ((column.dtype === "string") !== (stored.type === "string") && column.dtype !== "json") {
    refuse(`holds ${column.dtype}, which cannot be stored as ${stored.type}.`);
  }
  if (column.shape.length !== 1 && stored.codecs?.some(({ id }) => id === "transpose")) {
    refuse("is not a vector, so its chunks cannot be transposed.");
  }
  return {
    ...stored,
    column,
    unit: stored.unit ?? column.unit,
    labels: labelled ? column.labels : undefined,
  };
}

function everyFixedShape(columns: readonly Column[]): Variable[] {
  const escape = (character: string): string =>
    percentEncode(character).replace(
      /^[\w.]$/,
      (it) => `%${it.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  return columns.flatMap((column) => {
    const { dtype: type, shape, unit, labels } = column;
    if (type === "json" || shape.includes(null)) return [];
    const path = column.path.map((name) => name.replace(UNSAFE, escape) || "%").join("/");
    return [{ column, path, type, unit, labels }];
  });
}
