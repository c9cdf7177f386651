import { InputError, isRecord } from "@wc/units";
import { checkFormatVersion } from "../format-version.js";
import { type Storage, readText } from "../storage/storage.js";
import { type ArraySpec, type Attributes, arrayV2, arrayV3 } from "./array-metadata.js";
import type { ZarrFormat } from "./dtype.js";

export const VERSION_ATTRIBUTE = "wholecell_format_version";

/** The metadata of a group and of all under it, as the documents that a format stores. */
export class Hierarchy {
  private readonly changed = new Set<string>();

  /** @param documents By key, relative to the group. */
  constructor(
    readonly format: ZarrFormat,
    readonly documents = new Map<string, Attributes>(),
  ) {}

  /** From a lineage's consolidated metadata, if it has any. */
  static async load(group: Storage): Promise<Hierarchy | undefined> {
    const [v3, v2] = await Promise.all(
      ["zarr.json", ".zmetadata"].map((key) => readText(group, key)),
    );
    const text = v3 ?? v2;
    if (text === undefined) return undefined;
    const file = `${group.location}/${v3 === undefined ? ".zmetadata" : "zarr.json"}`;
    let hierarchy: Hierarchy;
    try {
      hierarchy = v3 === undefined ? fromV2(text) : fromV3(text);
    } catch (cause) {
      throw new InputError(
        "is damaged, or holds no consolidated metadata. Run the lineage again.",
        { file, cause },
      );
    }
    checkFormatVersion(hierarchy.attributes("")[VERSION_ATTRIBUTE], file);
    return hierarchy;
  }

  /** Of each array's path, in the order that they were added. */
  arrayPaths(): string[] {
    return [...this.documents]
      .filter(([, it]) => "shape" in it && ("dtype" in it || it.node_type === "array"))
      .map(([key]) => parentOf(key));
  }

  /** The array's own document, if there is one at `path`. */
  array(path: string): (Attributes & { shape: number[] }) | undefined {
    const document = this.documents.get(keyOf(path, this.format === 3 ? "zarr.json" : ".zarray"));
    return document && "shape" in document
      ? (document as Attributes & { shape: number[] })
      : undefined;
  }

  attributes(path: string): Attributes {
    if (this.format === 2) return this.documents.get(keyOf(path, ".zattrs")) ?? {};
    return (this.documents.get(keyOf(path, "zarr.json"))?.attributes ?? {}) as Attributes;
  }

  /** Adds a group with those above it, or replaces its attributes. */
  setGroup(path: string, attributes = this.attributes(path)): void {
    if (path !== "") this.setGroup(parentOf(path));
    if (this.array(path))
      throw new InputError(
        `The Zarr group ${path} would replace an array. Give its variable another path.`,
      );
    if (this.format === 3)
      return this.set(path, "zarr.json", { zarr_format: 3, node_type: "group", attributes });
    this.set(path, ".zgroup", { zarr_format: 2 });
    if (Object.keys(attributes).length > 0) this.set(path, ".zattrs", attributes);
  }

  setArray(path: string, spec: ArraySpec): void {
    if (this.format === 3) return this.set(path, "zarr.json", arrayV3(spec));
    this.set(path, ".zarray", arrayV2(spec));
    this.set(path, ".zattrs", { _ARRAY_DIMENSIONS: spec.dimensions, ...spec.attributes });
  }

  /** Changes the length of an array that is there. */
  setRows(path: string, rows: number): void {
    const document = this.array(path);
    const name = this.format === 3 ? "zarr.json" : ".zarray";
    if (document) this.set(path, name, { ...document, shape: document.shape.with(0, rows) });
  }

  /** The keys and texts of the documents that changed since the last call, but for `zarr.json` at the top. */
  takeChanges(): [string, string][] {
    const keys = [...this.changed].filter((key) => key !== "zarr.json");
    this.changed.clear();
    return keys.map((key) => [key, JSON.stringify(this.documents.get(key))]);
  }

  /** The one file from which a reader learns everything. Writing it commits the rows before it. */
  consolidated(): [key: string, text: string] {
    const depth = (key: string): number => key.split("/").length;
    // zarr-python expects siblings to be listed together.
    const sorted = [...this.documents].sort(([a], [b]) => depth(a) - depth(b) || (a < b ? -1 : 1));
    if (this.format === 2) {
      return [
        ".zmetadata",
        JSON.stringify({ zarr_consolidated_format: 1, metadata: Object.fromEntries(sorted) }),
      ];
    }
    const inline = (metadata: Attributes): Attributes => ({
      consolidated_metadata: { kind: "inline", must_understand: false, metadata },
    });
    const members = sorted
      .filter(([key]) => key !== "zarr.json")
      .map(
        ([key, it]) =>
          [parentOf(key), it.node_type === "group" ? { ...it, ...inline({}) } : it] as const,
      );
    return [
      "zarr.json",
      JSON.stringify({
        ...this.documents.get("zarr.json"),
        ...inline(Object.fromEntries(members)),
      }),
    ];
  }

  private set(path: string, name: string, document: Attributes): void {
    const key = keyOf(path, name);
    if (JSON.stringify(this.documents.get(key)) === JSON.stringify(document)) return;
    this.documents.set(key, document);
    this.changed.add(key);
  }
}

function keyOf(path: string, name: string): string {
  return path === "" ? name : `${path}/${name}`;
}

export function parentOf(key: string): string {
  return key.slice(0, Math.max(0, key.lastIndexOf("/")));
}

function documentsIn(metadata: unknown): [string, Attributes][] {
  if (!isRecord(metadata) || !Object.values(metadata).every(isRecord))
    throw new Error("No metadata.");
  const documents = Object.entries(metadata as Record<string, Attributes>);
  for (const [, document] of documents) checkDocument(document);
  return documents;
}

/** A cell that is recorded every second reaches this after three years. */
const LONGEST_DIMENSION = 1e8;

/** Checks the fields that are read here. zarrita checks the rest when it opens an array. */
function checkDocument(document: Attributes): void {
  const { shape, attributes = {}, data_type: type = document.dtype, chunk_grid: grid } = document;
  if (!isRecord(attributes)) throw new Error("The attributes are not an object.");
  if (shape === undefined) return;
  const chunks =
    document.chunks ?? (grid as { configuration: Attributes }).configuration.chunk_shape;
  const areLengths = (lengths: unknown, least: number): lengths is number[] =>
    Array.isArray(lengths) &&
    lengths.every((n: number) => Number.isInteger(n) && n >= least && n <= LONGEST_DIMENSION);
  const fits = areLengths(shape, 0) && areLengths(chunks, 1) && shape.length === chunks.length;
  if (!fits || shape.length === 0 || type === undefined) throw new Error("An array is malformed.");
}

function fromV2(text: string): Hierarchy {
  return new Hierarchy(2, new Map(documentsIn((JSON.parse(text) as Attributes).metadata)));
}

function fromV3(text: string): Hierarchy {
  const root = JSON.parse(text) as Attributes;
  const members = documentsIn((root.consolidated_metadata as Attributes).metadata);
  checkDocument(root);
  const documents = new Map([["zarr.json", root]]);
  for (const [path, document] of members) documents.set(`${path}/zarr.json`, document);
  for (const document of documents.values()) delete document.consolidated_metadata;
  return new Hierarchy(3, documents);
}
