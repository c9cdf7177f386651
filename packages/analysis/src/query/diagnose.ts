import { StorageError } from "@wc/emitters";
import { InputError } from "@wc/units";
import { DamagedFileError, QueryError, UnknownNameError } from "../errors.js";
import { escapeGlob } from "../sql/dataset.js";
import { quoteText } from "../sql/quote.js";

/** What a failed query could have read. */
export interface QuerySources {
  /** Runs a query that reads one of the files. */
  probe: (file: string, sql: string) => Promise<unknown>;
  files: string[];
  origin?: (path: string) => string;
  columns(): Promise<string[]>;
}

const FAULTS_OF_THE_QUERY = /(Parser|Binder|Catalog|Conversion|Out of Range|Syntax) Error: /;

/** Turns DuckDB's error into one that names the unknown column or the damaged file. */
export async function diagnose(cause: unknown, sources: QuerySources): Promise<Error> {
  if (cause instanceof StorageError || cause instanceof InputError) return cause;
  const message = cause instanceof Error ? cause.message : String(cause);
  const [firstLine] = message.split("\n");
  const column =
    /(?:Referenced column|does not have a column named) "(.*)"( (was )?not found|$)/.exec(
      firstLine,
    )?.[1];
  if (column !== undefined) {
    const candidates = /Candidate bindings: (.*)/.exec(message)?.[1].match(/(?<=")[^",]+(?=")/g);
    const known = new Set([...(await sources.columns()), ...(candidates ?? [])]);
    return new UnknownNameError(`There is no column "${column}".`, column, known);
  }
  const table = /Table with name (.*) does not exist/.exec(firstLine)?.[1];
  if (table !== undefined) {
    const views = "history, configuration, success and environment";
    return new QueryError(`There is no table "${table}". The views are ${views}.`, { cause });
  }
  if (firstLine.startsWith("Out of Memory")) {
    return new QueryError(`${firstLine} Raise the memory limit, or use fewer CPUs.`, { cause });
  }
  if (/schema mismatch/i.test(message)) {
    const remedy = "Read them by name (unionByName, or --union-by-name).";
    return new QueryError(`The files differ in their columns. ${remedy}\n${firstLine}`, { cause });
  }
  if (!FAULTS_OF_THE_QUERY.test(firstLine)) {
    const file = await findDamaged(sources, message);
    if (file !== undefined) {
      const remedy = "Run its cell again, or leave the cell out with a filter.";
      return new DamagedFileError(`This file is damaged or gone. ${remedy}`, {
        file: sources.origin?.(file) ?? file,
        cause,
      });
    }
  }
  // A long excerpt is generated SQL, which would only bury the first line.
  return new QueryError(message.length > 1000 ? firstLine : message, { cause });
}

/** DuckDB names the file when its footer is bad, but not when a page is. Then read each in turn. */
async function findDamaged(
  { probe, files }: QuerySources,
  message: string,
): Promise<string | undefined> {
  const named = files.filter((file) => message.includes(file));
  for (const file of named.length > 0 ? named : files) {
    const source = `read_parquet(${quoteText(escapeGlob(file))})`;
    try {
      await probe(file, `SELECT max(hash(COLUMNS(*))) FROM ${source}`);
    } catch {
      return file;
    }
  }
  return undefined;
}
