import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { forEachConcurrently, type Storage, type StoredFile } from "@wc/emitters";
import { makeFolder } from "@wc/units/node";
import type { Mount } from "../query/connection.js";
import type { Table } from "../query/table.js";
import { escapeGlob } from "../sql/dataset.js";
import { quoteText } from "../sql/quote.js";

// DuckDB's own S3 reader is an extension that it would have to download. Instead each remote file
// gets a local twin of the same size that is mostly holes: first the footer is filled in, and then
// the columns that a query's plan names.

export interface Planner {
  query(sql: string): Promise<Table>;
  /** The text of a query's plan, or nothing if it has no single plan. */
  explain(sql: string): Promise<string | undefined>;
}

/** Bytes [start, end) that are still to be fetched. They hold a column, or belong to none. */
interface Hole {
  start: number;
  end: number;
  column?: string;
}

/** The first guess at a footer's length. */
const TAIL_BYTES = 16 << 10;
/** A gap this short costs less to read than another request does. */
const BRIDGED_BYTES = 16 << 10;

export function sparseCopy(storage: Storage, root: string, planner: Planner): Mount {
  const holes = new Map<string, Hole[]>();
  const pathOf = (key: string): string => `${root}/${key}`;

  const copy = async (key: string, start: number, end: number): Promise<Uint8Array> => {
    // A file removed since the listing stays blank, and the query then names it.
    const bytes = (await storage.read(key, { start, end })) ?? new Uint8Array();
    const file = await open(pathOf(key), "r+");
    await file.write(bytes, 0, bytes.length, start).finally(() => file.close());
    return bytes;
  };

  /** Returns where the copied part starts. */
  const copyFooter = async ({ key, size }: StoredFile): Promise<number> => {
    await makeFolder(dirname(pathOf(key)));
    await (await open(pathOf(key), "w")).close();
    if (size === 0) return 0;
    const start = Math.max(0, size - TAIL_BYTES);
    const tail = await copy(key, start, size);
    if (tail.length < 8) return start;
    // A Parquet file ends with its footer, the footer's length, and "PAR1".
    const length = new DataView(tail.buffer, tail.byteOffset).getUint32(tail.length - 8, true);
    const footer = Math.max(0, size - 8 - length);
    if (footer < start) await copy(key, footer, start);
    return Math.min(footer, start);
  };

  const findHoles = async (key: string, copiedFrom: number): Promise<Hole[]> => {
    if (copiedFrom === 0) return [];
    const chunks = await planner
      .query(
        `SELECT split_part(path_in_schema, ', ', 1) AS name, total_compressed_size AS size,
          least(nullif(dictionary_page_offset, 0), data_page_offset) AS start
        FROM parquet_metadata(${quoteText(escapeGlob(pathOf(key)))}) ORDER BY start`,
      )
      .then(
        (table) => table.rows<{ name: string; start: number; size: number }>(),
        () => [], // The footer is damaged, which the query itself will report.
      );
    const found: Hole[] = [];
    let covered = 0;
    for (const { name, start, size } of chunks) {
      found.push({ start: covered, end: start }, { start, end: start + size, column: name });
      covered = start + size;
    }
    found.push({ start: covered, end: copiedFrom });
    return found.filter(({ start, end }) => start < Math.min(end, copiedFrom));
  };

  const load: Mount["load"] = async (files, sql) => {
    const starts = new Map<string, number>();
    await forEachConcurrently(
      files.filter(({ key }) => !holes.has(key)),
      async (file) => void starts.set(file.key, await copyFooter(file)),
    );
    for (const [key, start] of starts) holes.set(key, await findHoles(key, start));
    if (sql === undefined || files.every(({ key }) => holes.get(key)?.length === 0)) return;

    const plan = await planner.explain(sql);
    // A plan may escape the quotes in a name, so only the pieces between them are looked for.
    const isRead = ({ column = "" }: Hole): boolean =>
      plan === undefined || column.split(/["'\\]/).every((piece) => plan.includes(piece));
    const requests = files.flatMap(({ key }) =>
      bridge((holes.get(key) ?? []).filter(isRead)).map((range) => ({ key, ...range })),
    );
    await forEachConcurrently(requests, async ({ key, start, end }) => {
      await copy(key, start, end);
      holes.set(key, holes.get(key)?.filter((hole) => hole.start < start || hole.end > end) ?? []);
    });
  };
  return { root, load };
}

function bridge(holes: readonly Hole[]): Hole[] {
  const ranges: Hole[] = [];
  for (const { start, end } of holes) {
    const last = ranges.at(-1);
    if (last && start - last.end <= BRIDGED_BYTES) last.end = end;
    else ranges.push({ start, end });
  }
  return ranges;
}
