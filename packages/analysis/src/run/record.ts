import {
  checkFormatVersion,
  HIVE_KEYS,
  readText,
  forEachConcurrently,
  type Storage,
} from "@wc/emitters";
import { InputError } from "@wc/units";
import { z } from "zod";
import type { AnalysisResult } from "../analysis.js";
import { toCsv } from "../csv.js";
import { filtersSchema } from "../filters.js";
import { formatValue } from "../format.js";
import { renderSvg } from "../plots/render.js";
import { Table } from "../query/table.js";
import { SCOPES, type CellKeys } from "../scopes.js";

export const RECORD_FILE = "metadata.json";
const PREVIEW_ROWS = 30;

const titled = { name: z.string(), title: z.string(), caption: z.string().optional() };

/** `metadata.json`: what one run of an analysis was asked, and what the report shows of it. */
const recordSchema = z.object({
  format_version: z.int(),
  analysis_type: z.enum(SCOPES),
  analysis_name: z.string(),
  data_filters: filtersSchema,
  config: z.unknown(),
  title: z.string(),
  description: z.string(),
  /** The cells read, in words. */
  selection: z.string(),
  report: z.array(
    z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("note"), text: z.string() }),
      z.object({ kind: z.literal("figure"), ...titled }),
      z.object({
        kind: z.literal("table"),
        ...titled,
        columns: z.array(z.object({ name: z.string(), numeric: z.boolean() })),
        preview: z.array(z.array(z.string())),
        rows: z.number(),
      }),
    ]),
  ),
});

export type AnalysisRecord = z.infer<typeof recordSchema>;
export type ReportItem = AnalysisRecord["report"][number];

/** A result's record, or nothing if it is absent or damaged. One from a later release is refused. */
export async function readRecord(folder: Storage): Promise<AnalysisRecord | undefined> {
  const text = await readText(folder, RECORD_FILE);
  let stored: { format_version?: unknown } | null;
  try {
    stored = JSON.parse(text ?? "") as typeof stored;
  } catch {
    return undefined;
  }
  checkFormatVersion(stored?.format_version, `${folder.location}/${RECORD_FILE}`);
  return recordSchema.safeParse(stored).data;
}

/** Turns an SVG into a PNG. */
export type Rasterizer = (svg: string) => Promise<Uint8Array>;

/** Such as `variant=0/lineage_seed=3/analysis=replication`. */
export function analysisFolder(name: string, keys: Partial<CellKeys>): string {
  const parts = HIVE_KEYS.flatMap((key) =>
    keys[key] === undefined ? [] : `${key}=${encodeURIComponent(keys[key])}`,
  );
  return [...parts, `analysis=${name}`].join("/");
}

/** The files of some results, by name. */
export async function resultFiles(
  results: readonly AnalysisResult[],
  rasterize?: Rasterizer,
): Promise<Map<string, string | Uint8Array>> {
  const files = new Map<string, string | Uint8Array>();
  const svgs: [stem: string, svg: string][] = [];
  for (const result of results) {
    if (result.kind === "note") continue;
    const stem = fileStem(result.name);
    if (files.has(`${stem}.csv`)) throw new InputError(`Two results are named "${stem}".`);
    files.set(`${stem}.csv`, toCsv(result.rows));
    if (result.kind === "table") continue;
    const svg =
      result.kind === "drawing"
        ? result.svg
        : await renderSvg({ title: result.title, ...result.spec });
    files.set(`${stem}.svg`, svg);
    svgs.push([stem, svg]);
  }
  if (rasterize) {
    await forEachConcurrently(
      svgs,
      async ([stem, svg]) => void files.set(`${stem}.png`, await rasterize(svg)),
    );
  }
  return files;
}

/** Replaces a folder's content. The record goes last, so a folder that has one is complete. */
export async function writeFolder(
  folder: Storage,
  files: ReadonlyMap<string, string | Uint8Array>,
  record: AnalysisRecord,
): Promise<void> {
  await folder.remove(RECORD_FILE);
  await folder.removeFolder("");
  await forEachConcurrently([...files], ([name, content]) => folder.write(name, content));
  await folder.write(RECORD_FILE, `${JSON.stringify(record, null, 2)}\n`);
}

export function reportItems(results: readonly AnalysisResult[]): ReportItem[] {
  return results.flatMap((result): ReportItem | [] => {
    if (result.kind === "note") return result;
    if (result.inReport === false) return [];
    const head = { name: fileStem(result.name), title: result.title, caption: result.caption };
    if (result.kind !== "table") return { kind: "figure", ...head };
    const table = Table.fromRows(result.rows.slice(0, result.shownRows ?? PREVIEW_ROWS));
    const numeric = (name: string): boolean =>
      table.column(name).some((value) => typeof value === "number");
    return {
      kind: "table",
      ...head,
      columns: table.names.map((name) => ({ name, numeric: numeric(name) })),
      preview: table.rows().map((row) => table.names.map((name) => formatValue(row[name]))),
      rows: result.rows.length,
    };
  });
}

/** A result's name may hold a molecule's id, which a file name cannot. */
function fileStem(name: string): string {
  return name.replace(/[^\w.-]+|^\./g, "_").slice(0, 150);
}
