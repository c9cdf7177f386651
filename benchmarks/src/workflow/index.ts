import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { type Benchmark, sharedPath } from "../benchmark.js";
import { knowledgeBaseOf, partsOf } from "../flags.js";
import { type Planning, timePlanning } from "./planning.js";
import { type TimedRun, timeRun, timeScreen } from "./throughput.js";

const TARGETS = { none: 1.8, parquet: 1.5, screen: 1.8 };
const PLANNED_CELLS = [100, 10_000, 100_000, 200_000];

interface Scaling {
  one: TimedRun;
  two: TimedRun;
  speedup: number;
  /** The share of one worker's elapsed time that is no cell's: start-up, the fit's cache, records and birth states. */
  orchestration: number;
}

/** `--kb DIR` chooses the knowledge base, `--only PART` one part, and `--sample N` the screen's size. */
export const run: Benchmark = async (args) => {
  const { values } = parseArgs({
    args,
    options: {
      kb: { type: "string" },
      only: { type: "string" },
      sample: { type: "string", default: "16" },
    },
  });
  const wanted = partsOf(["throughput", "screen", "planning"], values.only);
  const kb = knowledgeBaseOf(values.kb);
  const essential = sharedPath("data/ecoli-validation/essential_genes.tsv");
  const lines: string[] = [];
  const json: Record<string, unknown> = { cores: availableParallelism() };

  if (values.only !== "planning") {
    // The fit is cached before anything is timed.
    await timeRun(["--kb", kb, "--emitter", "none", "--set", "max_duration=1"]);
  }
  if (wanted("throughput")) {
    const [none, parquet] = [await scalingOf(kb, "none"), await scalingOf(kb, "parquet")];
    const { seconds, cells, stored_bytes } = parquet.two;
    const million = {
      core_hours: (1e6 * 2 * seconds) / cells / 3600,
      terabytes: stored_bytes / cells / 1e6,
    };
    Object.assign(json, { kb, none, parquet, million_cells: million });
    lines.push(
      `${cells} cells of ${kb}, on ${availableParallelism()} cores`,
      scalingLine("none", none),
      scalingLine("parquet", parquet),
      `A million cells with Parquet: ${million.core_hours.toFixed(0)} core-hours and ${million.terabytes.toFixed(1)} TB`,
    );
  }
  if (wanted("screen") && !existsSync(essential)) {
    lines.push(`The screen is left out, as its sample needs ${essential}.`);
  } else if (wanted("screen")) {
    const flags = ["--kb", kb, "--data", essential, "--sample", values.sample, "--workers"];
    const [one, two] = [await timeScreen([...flags, "1"]), await timeScreen([...flags, "2"])];
    if (one.fates !== two.fates) throw new Error("One worker and two gave different fates.");
    const speedup = one.seconds / two.seconds;
    json.screen = { one: { ...one, fates: undefined }, two: { ...two, fates: undefined }, speedup };
    lines.push(
      `A screen of ${one.knockouts} knockouts of ${kb} and the wild type`,
      `  one worker ${one.seconds.toFixed(1)} s, two ${two.seconds.toFixed(1)} s: ${speedup.toFixed(2)}× (target ${TARGETS.screen}×); ` +
        `${(two.stored_bytes / two.knockouts / 1e3).toFixed(0)} kB a knockout; peak ${megabytes(one)} and ${megabytes(two)} MB`,
    );
  }
  if (wanted("planning")) {
    const planning: Planning[] = [];
    for (const cells of PLANNED_CELLS) planning.push(await timePlanning(cells));
    json.planning = planning;
    lines.push(
      "Planning (target: 100,000 cells under 500 MB, growing linearly)",
      ...planning.map(planningLine),
    );
  }
  return { text: lines.join("\n"), json };
};

async function scalingOf(kb: string, emitter: string): Promise<Scaling> {
  const args = [
    "--kb",
    kb,
    "--seeds",
    "8",
    "--generations",
    "2",
    "--emitter",
    emitter,
    "--workers",
  ];
  const [one, two] = [await timeRun([...args, "1"]), await timeRun([...args, "2"])];
  if (one.daughters !== two.daughters) throw new Error("One worker and two grew different cells.");
  return {
    one,
    two,
    speedup: one.seconds / two.seconds,
    orchestration: 1 - one.cell_seconds / one.seconds,
  };
}

function scalingLine(
  emitter: keyof typeof TARGETS,
  { one, two, speedup, orchestration }: Scaling,
): string {
  return (
    `  ${emitter.padEnd(7)}  one worker ${one.seconds.toFixed(1)} s, two ${two.seconds.toFixed(1)} s: ` +
    `${speedup.toFixed(2)}× (target ${TARGETS[emitter]}×); orchestration ${(100 * orchestration).toFixed(1)}% (target 3%); ` +
    `peak ${megabytes(one)} and ${megabytes(two)} MB`
  );
}

function planningLine(planning: Planning): string {
  const { cells, tasks, seconds } = planning;
  return `  ${String(cells).padStart(7)} cells, ${String(tasks).padStart(7)} tasks: ${seconds.toFixed(2)} s, ${megabytes(planning)} MB`;
}

function megabytes({ peak_memory_bytes }: { peak_memory_bytes: number }): string {
  return (peak_memory_bytes / 1e6).toFixed(0);
}
