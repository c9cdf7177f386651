import { execFileSync } from "node:child_process";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FITTED_PARAMETERS, runCell } from "@wc/ecoli";
import { loadParameters } from "@wc/ecoli/node";
import type { Kind } from "@wc/units";
import { readPortable, writePortable } from "@wc/units/node";
import { CELL_STATE } from "@wc/workflow";
import { type Measurement, median } from "../benchmark.js";
import { knowledgeBaseOf } from "../flags.js";

const REPEATS = 5;

interface Cost {
  bytes: number;
  writeMs: number;
  readMs: number;
}

/** Portable files beside JSON, on genome-scale data, and their load time beside a generation's. */
export async function run(): Promise<Measurement> {
  const parameters = await loadParameters({ kb: knowledgeBaseOf() });
  const started = performance.now();
  const cell = await runCell(parameters, { seed: 0 });
  const generationMs = performance.now() - started;
  if (cell.fate !== "divided") throw new Error(`The cell did not divide: ${cell.fate}.`);

  const folder = await mkdtemp(join(tmpdir(), "wc-files-"));
  try {
    const files = {
      parameters: await compare(folder, FITTED_PARAMETERS, parameters),
      newborn: await compare(folder, CELL_STATE, {
        timeSeconds: cell.age,
        state: cell.daughters[0],
      }),
    };
    const firstReadMs = readInNewProcess(join(folder, `${FITTED_PARAMETERS.name}.cbor`));
    const loadShare = firstReadMs / generationMs;
    const lines = Object.entries(files).flatMap(([name, costs]) =>
      Object.entries(costs).map(
        ([format, { bytes, writeMs, readMs }]) =>
          `${name.padEnd(16)}${format.padEnd(9)}${(bytes / 1e6).toFixed(2).padStart(7)}` +
          `${writeMs.toFixed(0).padStart(10)}${readMs.toFixed(0).padStart(9)}`,
      ),
    );
    const text = [
      `${"".padEnd(25)}     MB  write ms  read ms`,
      ...lines,
      "",
      `One generation without output takes ${(generationMs / 1000).toFixed(1)} s. In a new process, reading ` +
        `the parameters takes ${firstReadMs.toFixed(0)} ms, 1/${Math.floor(1 / loadShare)} of that (target: under 1/20).`,
      "Size targets: parameters under 10 MB, a newborn under 1 MB.",
    ].join("\n");
    return { text, json: { ...files, generationMs, firstReadMs, loadShare } };
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** JSON gets the easier task: no checksum, no schema, no flush, and its arrays stay untyped. */
async function compare<T>(
  folder: string,
  kind: Kind<T>,
  data: T,
): Promise<Record<"portable" | "JSON", Cost>> {
  const plain = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  return {
    portable: await measure(
      join(folder, `${kind.name}.cbor`),
      (file) => writePortable(kind, file, data),
      (file) => readPortable(kind, file),
    ),
    JSON: await measure(
      join(folder, `${kind.name}.json`),
      (file) => writeFile(file, JSON.stringify(data, plain)),
      async (file) => JSON.parse(await readFile(file, "utf8")) as unknown,
    ),
  };
}

type Action = (file: string) => Promise<unknown>;

async function measure(file: string, write: Action, read: Action): Promise<Cost> {
  async function time(action: Action): Promise<number[]> {
    const times: number[] = [];
    while (times.length < REPEATS) {
      const started = performance.now();
      await action(file);
      times.push(performance.now() - started);
    }
    return times;
  }
  const writeMs = median(await time(write));
  const readMs = median(await time(read));
  return { bytes: (await stat(file)).size, writeMs, readMs };
}

/** What a command pays: one read, before the decoder has been compiled. */
function readInNewProcess(file: string): number {
  const script = `
    import { FITTED_PARAMETERS } from "@wc/ecoli";
    import { readPortable } from "@wc/units/node";
    const started = performance.now();
    await readPortable(FITTED_PARAMETERS, process.argv[1]);
    process.stdout.write(String(performance.now() - started));`;
  const args = ["--input-type=module", "-e", script, file];
  return Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname }));
}
