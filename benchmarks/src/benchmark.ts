import { resolve } from "node:path";

/** What `npm run bench -- NAME` prints: `text` for people, `json` under `--json`. */
export interface Measurement {
  text: string;
  json: unknown;
}

/** `args` are the command's arguments after the benchmark's name, without `--json`. */
export type Benchmark = (args: string[]) => Promise<Measurement>;

/** This file is bundled into `benchmarks/dist/`. */
export const REPOSITORY: string = resolve(import.meta.dirname, "../..");

/** The interpreter that sees Debian's python3-* packages. */
export const PYTHON = "/usr/bin/python3";

/** A path in the folder of third-party data: `$WC_SHARED`, else `../shared`. */
export function sharedPath(...parts: string[]): string {
  return resolve(process.env.WC_SHARED ?? resolve(REPOSITORY, "../shared"), ...parts);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
