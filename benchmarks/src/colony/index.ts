import { execFile } from "node:child_process";
import { join } from "node:path";
import { parseArgs, promisify } from "node:util";
import type { Benchmark } from "../benchmark.js";
import { countOf, knowledgeBaseOf, partsOf } from "../flags.js";
import { type SimpleTrial, timeSimpleCells } from "./simple.js";
import type { Trial } from "./trial.js";

const SIZES = [100, 1000, 10_000];

/** `--cells N` and `--steps N` size the E. coli colony, `--kb DIR` fits it, and `--only PART` runs one part. */
export const run: Benchmark = async (args) => {
  const { values } = parseArgs({
    args,
    options: {
      kb: { type: "string" },
      only: { type: "string" },
      cells: { type: "string", default: "64" },
      steps: { type: "string", default: "200" },
    },
  });
  const wanted = partsOf(["ecoli", "simple"], values.only);
  const lines: string[] = [];
  const json: Record<string, unknown> = {};

  if (wanted("ecoli")) {
    const kb = knowledgeBaseOf(values.kb);
    const [cells, steps] = [countOf("cells", values.cells), countOf("steps", values.steps)];
    // The fit is cached before anything is timed.
    await trial({ kb, max_duration: 1, emitter: "none" });
    const common = { kb, max_duration: steps, workers: 1 };
    const lone = await trial({ ...common, n_init_sims: cells });
    const colony = await trial({
      ...common,
      spatial_environment: true,
      spatial_environment_config: { founders: cells },
    });
    const [alone, together] = [lone, colony].map(
      (one) => (1000 * one.cpu_seconds) / one.cell_steps,
    );
    json.ecoli = { kb, cells, steps, lone, colony, ratio: together / alone };
    lines.push(
      `${cells} E. coli cells for ${steps} steps each, with Parquet output`,
      `  one after another  ${alone.toFixed(2)} ms of CPU a step, ${gigabytes(lone)} GB`,
      `  as a colony        ${together.toFixed(2)} ms of CPU a step, ${gigabytes(colony)} GB (target: 4 GB for 64)`,
      `  ratio              ${(together / alone).toFixed(2)} (target: at most 1.3)`,
    );
  }

  if (wanted("simple")) {
    await timeSimpleCells(SIZES[0], 20);
    const trials: SimpleTrial[] = [];
    for (const size of SIZES) trials.push(await timeSimpleCells(size, Math.ceil(5000 / size)));
    // As many cells as the largest colony has, to tell the cost of its size from that of its memory.
    trials.push(await timeSimpleCells(SIZES[0], 1, Math.max(...SIZES) / SIZES[0]));
    json.simple = trials;
    const smallest = trials[0].microseconds_per_cell_step;
    lines.push(
      "Monod cells on a lattice, without output",
      ...trials.map(
        ({ founders, colonies, microseconds_per_cell_step: cost }) =>
          `  ${(colonies > 1 ? `${colonies} × ${founders}` : String(founders)).padStart(9)} cells  ${cost.toFixed(1)} µs of CPU a cell and step, ${(cost / smallest).toFixed(2)}×`,
      ),
    );
  }
  return { text: lines.join("\n"), json };
};

async function trial(config: object): Promise<Trial> {
  const script = join(import.meta.dirname, "colony-trial.js");
  const { stdout } = await promisify(execFile)(process.execPath, [script, JSON.stringify(config)]);
  return JSON.parse(stdout) as Trial;
}

function gigabytes({ peak_memory_bytes }: Trial): string {
  return (peak_memory_bytes / 1e9).toFixed(2);
}
