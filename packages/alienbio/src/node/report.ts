import { spawn } from "node:child_process";
import { join } from "node:path";
import { InputError } from "@wc/units";
import { z } from "zod";
import { own } from "../data.js";
import { unknownName } from "../errors.js";
import type { Cell } from "../text.js";
import { fillPattern } from "./dat/patterns.js";
import { confine, writeChunks } from "./files.js";
import type { RunMetadata } from "./play.js";

/** What a CSV report holds, and where it goes. */
export interface ReportOptions {
  /** A summary leaves out the final state. */
  type?: "table" | "summary";
  /** Names the file, which is report.csv by default. */
  title?: string;
  folder?: string;
  /** The results to give, after the columns that say which run it is. */
  metrics?: string[];
  /** Exactly the columns to give. */
  columns?: string[];
  /** One file for each value of these columns. */
  sheets?: string[];
  /** Open it when it is written. */
  show?: boolean;
}

const names = z.array(z.string());
export const reportSchema: z.ZodType<ReportOptions> = z
  .strictObject({
    type: z.enum(["table", "summary"]),
    title: z.string(),
    folder: z.string(),
    metrics: names,
    columns: names,
    sheets: names,
    show: z.boolean(),
  })
  .partial();

/** One run: what tells it from the others, what came of it, and its final state. */
type Row = Record<"keys" | "values" | "finals", Record<string, Cell>>;

/** Can be read more than once, so that a long report need not be held in memory. */
export type Rows = () => AsyncIterable<Row> | Iterable<Row>;

export function rowOf(run: RunMetadata, axes: Row["keys"]): Row {
  const { success, status, steps, model, scores = {}, final_state: final = {} } = run;
  const keys = model ? { ...axes, model } : axes;
  const facts = { success, status, steps, ...run.trace_summary, ...run.usage };
  const finals = Object.fromEntries(
    Object.entries(final).map(([name, value]) => [`final_${name}`, value]),
  );
  const named = Object.entries(scores).map(([name, score]) => {
    const isTaken = [keys, facts, finals].some((columns) => Object.hasOwn(columns, name));
    return [isTaken ? `score_${name}` : name, score] as const;
  });
  return { keys, values: { ...Object.fromEntries(named), ...facts }, finals };
}

export function rowsOf(metadata: RunMetadata): Rows {
  const runs = Object.entries(metadata.scenarios ?? { [metadata.scenario ?? ""]: metadata });
  return () =>
    runs.map(([scenario, run]) =>
      rowOf(run, { scenario, ...(run.agent_type && { agent: run.agent_type }), seed: run.seed }),
    );
}

/** Writes CSV with one row for each run, and returns the files' paths. */
export async function writeReport(
  rows: Rows,
  base: string,
  options: ReportOptions = {},
): Promise<string[]> {
  const { type = "table", title = "report", metrics, sheets = [] } = options;
  const { toCsv } = await import("@wc/analysis");
  const cell = ({ keys, values, finals }: Row, name: string): Exclude<Cell, undefined> =>
    own(keys, name) ?? own(values, name) ?? own(finals, name) ?? null;
  const sheetOf = (row: Row): string =>
    [title, ...sheets.map((name) => cell(row, name))]
      .map((part) => fillPattern("{part}", { part }))
      .join("_");
  const [keys, values, finals, files] = [0, 1, 2, 3].map(() => new Set<string>());
  for await (const row of rows()) {
    for (const name of Object.keys(row.keys)) keys.add(name);
    for (const name of Object.keys(row.values)) values.add(name);
    for (const name of Object.keys(row.finals)) finals.add(name);
    files.add(sheetOf(row));
  }
  const all = [...values, ...(type === "table" ? finals : [])];
  const columns = [...new Set(options.columns ?? [...keys, ...(metrics ?? all)])];
  const known = new Set([...keys, ...values, ...finals]);
  const unknown = [...columns, ...sheets].find((name) => !known.has(name));
  if (unknown !== undefined) throw unknownName("column", unknown, known);

  const header = toCsv([], { columns });
  async function* lines(sheet: string): AsyncGenerator<string> {
    yield header;
    for await (const row of rows()) {
      if (sheetOf(row) !== sheet) continue;
      yield toCsv([Object.fromEntries(columns.map((name) => [name, cell(row, name)]))], {
        columns,
      }).slice(header.length);
    }
  }
  const folder = confine(options.folder ?? ".", base);
  const pathOf = (sheet: string): string => join(folder, `${sheet}.csv`);
  for (const sheet of files) await writeChunks(pathOf(sheet), lines(sheet));
  const paths = [...files].map(pathOf);
  // A report that cannot be shown, as on a server, has still been written.
  if (options.show)
    await openFile(paths[0]).catch((error: Error) => process.stderr.write(`${error.message}\n`));
  return paths;
}

/** Opens a file with the desktop's program for it. */
export function openFile(file: string): Promise<void> {
  const opener =
    process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  return new Promise((resolve, reject) => {
    spawn(opener, [file], { stdio: "ignore", detached: true })
      .on("error", () =>
        reject(
          new InputError(`There is no ${opener} here to open this with. Open it by hand.`, {
            file,
          }),
        ),
      )
      .on("spawn", resolve)
      .unref();
  });
}
