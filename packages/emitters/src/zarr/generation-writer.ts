import type { Moment } from "@wc/engine";
import { InputError } from "@wc/units";
import { FORMAT_VERSION } from "../format-version.js";
import { toJson } from "../json.js";
import { type CellIdentity, generationOf } from "../layout.js";
import { type Storage, StorageError, toBytes } from "../storage/storage.js";
import { WriteQueue } from "../write-queue.js";
import { type ArraySpec, type Attributes, chunkKey } from "./array-metadata.js";
import type { Codec } from "./codecs.js";
import { reopenArray, withHead } from "./continue.js";
import type { ZarrFormat } from "./dtype.js";
import { type ChunkData, encodeChunk } from "./encoder.js";
import { Hierarchy, VERSION_ATTRIBUTE } from "./hierarchy.js";
import { openForGeneration } from "./lineage.js";
import {
  cellFolder,
  generationNames,
  labelsName,
  lineageFolder,
  parentFolders,
  variableName,
} from "./names.js";
import { readLabels } from "./open-array.js";
import type { Series } from "./series.js";
import type { Variable } from "./view.js";

export interface WriterSettings {
  format: ZarrFormat;
  compressor: Codec | undefined;
  concurrency: number;
  verify: boolean;
}

/** Too bulky to repeat in the attributes of every generation. */
const LEFT_OUT = ["state", "topology", "git_diff"];

/** Stores one cell's chunks and metadata in its lineage's group, in an order that survives a crash. */
export class GenerationWriter {
  readonly queue: WriteQueue;
  private readonly group: Storage;
  private readonly names: ReturnType<typeof generationNames>;
  private hierarchy: Hierarchy;
  /** By array, the chunk in which an earlier sitting ended, and its rows there. */
  private readonly heads = new Map<string, { index: number; rows: ChunkData }>();

  /** @param rowsBefore Given for a cell of a colony. */
  constructor(
    experiment: Storage,
    cell: CellIdentity,
    settings: Readonly<Attributes>,
    private readonly options: WriterSettings,
    private readonly rowsBefore?: number,
  ) {
    const { format } = options;
    this.queue = new WriteQueue(options.concurrency);
    const inColony = rowsBefore !== undefined;
    const folder = inColony ? cellFolder(cell) : lineageFolder(cell);
    this.group = experiment.at(folder);
    this.names = generationNames(generationOf(cell));
    this.hierarchy = new Hierarchy(format);
    const kept = Object.entries(settings).filter(([key]) => !LEFT_OUT.includes(key));
    const described: unknown = JSON.parse(
      toJson({ ...Object.fromEntries(kept), agent_id: cell.agentId }),
    );

    this.queue.step(async () => {
      if (!inColony)
        this.hierarchy = await openForGeneration(this.group, generationOf(cell), format);
      else if (rowsBefore > 0)
        this.hierarchy = (await Hierarchy.load(this.group)) ?? this.hierarchy;
      this.annotate({
        [VERSION_ATTRIBUTE]: FORMAT_VERSION,
        [this.names.settings]: described,
        [this.names.time]: "[s]",
      });
      const [name, text] =
        format === 3
          ? ["zarr.json", '{"zarr_format":3,"node_type":"group","attributes":{}}']
          : [".zgroup", '{"zarr_format":2}'];
      // A colony's first founder has an id of zeros, however many founders there are.
      const isFirst = inColony
        ? !rowsBefore && /^0+$/.test(cell.agentId)
        : generationOf(cell) === 1;
      for (const parent of isFirst ? parentFolders(folder) : []) {
        this.queue.detach(() => experiment.write(`${parent}/${name}`, text));
      }
      // From here on the generation counts as present, however the run ends.
      await this.store(...this.hierarchy.consolidated());
    });
  }

  /** Makes a variable's group and stores its labels, which all generations share. */
  declare({ column, path, unit, labels }: Variable, shape: readonly number[]): void {
    this.queue.step(async () => {
      const { hierarchy } = this;
      const at = `${path}/${labelsName(path)}`;
      const earlier = await readLabels(this.group, hierarchy, at);
      if (labels && labels.length !== shape[0]) {
        throw new InputError(
          `${column.path.join("/")} has ${labels.length} labels for ${shape[0]} elements.`,
        );
      }
      if (
        earlier &&
        (earlier.length !== shape[0] || labels?.some((label, i) => label !== earlier[i]))
      ) {
        throw new InputError(
          `The elements of ${column.path.join("/")} are not those of earlier generations, whose labels it shares in Zarr. Record it with Parquet.`,
        );
      }
      hierarchy.setGroup(path, unit ? { [variableName(path)]: `[${unit}]` } : {});
      if (earlier || !labels || labels.length === 0) return;
      const { compressor } = this.options;
      const spec: ArraySpec = {
        type: "string",
        shape: [labels.length],
        chunks: [labels.length],
        dimensions: [labelsName(path)],
        codecs: compressor ? [compressor] : [],
        attributes: {},
      };
      hierarchy.setArray(at, spec);
      await this.encode(at, spec, 0, labels);
    });
  }

  /** Reads back what the arrays need to go on from an earlier sitting, if there was one. */
  reopen(series: readonly Series[]): void {
    const { rowsBefore } = this;
    if (!rowsBefore) return;
    this.queue.step(async () => {
      for (const { path, spec } of series) {
        const rows = await reopenArray(this.group, this.hierarchy, path, spec, rowsBefore);
        if (rows) this.heads.set(path, { index: Math.floor(rowsBefore / spec.chunks[0]), rows });
      }
    });
  }

  /** Stores the chunk that ends at row `rows`. With `keep`, more rows will follow in it. */
  writeChunk({ path, spec, builder }: Series, rows: number, keep: boolean): void {
    if (builder.width === 0) return;
    const index = Math.ceil(rows / builder.rows) - 1;
    const data = builder.take(rows - index * builder.rows, keep);
    this.queue.step(async () => {
      const head = this.heads.get(path);
      await this.encode(
        path,
        spec,
        index,
        head?.index === index ? withHead(data, head.rows) : data,
      );
      builder.recycle(data);
    });
  }

  /** Makes the first `rows` rows visible, once their chunks are stored. */
  commit(series: readonly Series[], rows: number, last: Moment, divided: boolean): void {
    const { queue, names } = this;
    queue.barrier();
    queue.step(() => {
      for (const { path, spec } of series) {
        this.hierarchy.setArray(path, { ...spec, shape: spec.shape.with(0, rows) });
      }
      this.annotate({ [names.lastWrite]: { sim_step: last.step, sim_time: last.time } });
      this.storeChanges();
    });
    queue.barrier();
    queue.step(async () => {
      if (divided) this.annotate({ [names.divided]: true });
      for (const [key, text] of [...this.hierarchy.takeChanges(), this.hierarchy.consolidated()]) {
        await this.store(key, text);
      }
    });
  }

  private annotate(attributes: Attributes): void {
    this.hierarchy.setGroup("", { ...this.hierarchy.attributes(""), ...attributes });
  }

  private storeChanges(): void {
    for (const [key, text] of this.hierarchy.takeChanges())
      this.queue.detach(() => this.store(key, text));
  }

  private async encode(
    path: string,
    spec: ArraySpec,
    index: number,
    data: ChunkData,
  ): Promise<void> {
    const bytes = await encodeChunk(spec, data);
    this.queue.detach(() =>
      this.store(chunkKey(this.options.format, path, spec.shape.length, index), bytes),
    );
  }

  private async store(key: string, data: Uint8Array | string): Promise<void> {
    const bytes = toBytes(data);
    await this.group.write(key, bytes);
    if (!this.options.verify) return;
    const found = await this.group.read(key);
    if (found?.length !== bytes.length || found.some((byte, i) => byte !== bytes[i])) {
      throw new StorageError(
        `${this.group.location}/${key} reads back differently from what was written.`,
      );
    }
  }
}
