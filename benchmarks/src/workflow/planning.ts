import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { REPOSITORY } from "../benchmark.js";

export interface Planning {
  cells: number;
  tasks: number;
  seconds: number;
  /** Of the whole process, Node and the model included. */
  peak_memory_bytes: number;
}

const SCRIPT = `
import { planExperiment } from "@wc/workflow";
const start = performance.now();
const { tasks } = await planExperiment({ config: JSON.parse(process.argv[1]) });
console.log(JSON.stringify({
  cells: tasks.cell.planned,
  tasks: Object.values(tasks).reduce((sum, { planned }) => sum + planned, 0),
  seconds: (performance.now() - start) / 1000,
  peak_memory_bytes: process.resourceUsage().maxRSS * 1024,
}));`;

/** Keys every task of a sweep with an analysis of each cell, and packs them into SLURM jobs. */
export async function timePlanning(cells: number): Promise<Planning> {
  const config = {
    model: "@wc/ecoli/plugin",
    kb: "compact",
    executor: "slurm",
    generations: 10,
    n_init_sims: cells / 100,
    variants: {
      scale_gene: { gene: { value: ["pgi"] }, factor: { arange: { stop: 9 } }, op: "prod" },
    },
    analysis_options: { single: { mass_fraction_summary: {} } },
  };
  const args = ["--input-type=module", "--eval", SCRIPT, JSON.stringify(config)];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: join(REPOSITORY, "benchmarks"),
  });
  return JSON.parse(stdout) as Planning;
}
