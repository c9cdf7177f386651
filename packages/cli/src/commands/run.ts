import { InputError } from "@wc/units";
import {
  type Override,
  type RunReport,
  outputOverrides,
  parseAssignment,
  planExperiment,
  runExperiment,
} from "@wc/workflow";
import type { Command } from "commander";
import { commaList, repeated, wholeNumber } from "../arguments.js";
import { defaultModel } from "../default-model.js";
import { experimentText, planText, shortPath } from "../experiment-text.js";
import { RunFailure, jsonOption, printNote, printResult } from "../output.js";
import { attended } from "../session.js";

interface Flags extends Record<string, unknown> {
  out?: string;
  set?: string[];
  resume?: boolean;
  force?: boolean;
  dryRun?: boolean;
  yes?: boolean;
  quiet?: boolean;
  json?: boolean;
}

/** The key of the config that each flag stands for. */
const KEYS: Record<string, string> = {
  model: "model",
  kb: "kb",
  experimentId: "experiment_id",
  seed: "lineage_seed",
  seeds: "n_init_sims",
  generations: "generations",
  condition: "condition",
  knockout: "knockout",
  emitter: "emitter",
  workers: "workers",
  executor: "executor",
  detach: "slurm.detach",
};

const EXAMPLES = `
Examples:
  wholecell run --generations 4 --experiment-id first
  wholecell run --experiment-id first --resume --seeds 8
  wholecell run sweep.json --set emit_step=60 --executor slurm`;

export function define(command: Command): void {
  command
    .argument("[config]", "a JSON config, by path or URI; flags win over it")
    .option("--model <MODULE>", "the module that defines the model (default: E. coli)")
    .option("--kb <DIR>", 'the knowledge base, or "compact"')
    .option("--out <DIR>", "the folder or URI that holds experiments (default: out)")
    .option("--experiment-id <ID>", "write to exactly <out>/ID")
    .option("--seed <N>", "the first founder's seed (default: 0)", wholeNumber(0))
    .option("--seeds <N>", "founders for each variant (default: 1)", wholeNumber(1))
    .option("--generations <N>", "the length of each lineage (default: 1)", wholeNumber(1))
    .option("--condition <NAME>", "the growth condition")
    .option("--knockout <GENE,…>", "genes to knock out", commaList)
    .option("--emitter <NAME>", "parquet, zarr or none (default: parquet)")
    .option("--set <KEY=JSON>", "set any key of the config; may be repeated", repeated)
    .option("--workers <N>", "the most cells at once (default: one for each core)", wholeNumber(1))
    .option("--executor <NAME>", "local, slurm or nextflow (default: local)")
    .option("--detach", "on SLURM, steer the run from a job, and return at once")
    .option("--resume", "do only what is missing or changed; also extends an experiment")
    .option("--force", "replace the experiment; with --resume, delete the cells left out")
    .option("--dry-run", "print the resolved config and the plan, and run nothing")
    .option("--yes", "replace an existing container image without asking")
    .option("--quiet", "print no progress")
    .addOption(jsonOption())
    .addHelpText("after", EXAMPLES)
    .action(run);
}

async function run(config: string | undefined, flags: Flags): Promise<void> {
  const { resume, force } = flags;
  const options = {
    config,
    overrides: overridesOf(flags),
    defaultModel: defaultModel(),
    resume,
    force,
  };
  if (flags.dryRun) {
    const plan = await attended(flags, (hooks) => planExperiment({ ...options, ...hooks }));
    return printResult(flags, plan, () => planText(plan));
  }
  const report = await attended(flags, (hooks) => runExperiment({ ...options, ...hooks }));
  printResult(flags, report, () => runText(report));
  conclude(report);
}

function overridesOf(flags: Flags): Override[] {
  const overrides = (flags.set ?? []).map((assignment) => parseAssignment(assignment));
  for (const [flag, key] of Object.entries(KEYS)) {
    if (flags[flag] === undefined) continue;
    const origin = `--${flag.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
    overrides.push({ origin, path: key.split("."), value: flags[flag] });
    if (flag === "experimentId") overrides.push({ origin, path: ["suffix_time"], value: false });
    if (flag === "seed") overrides.push({ origin, path: ["seed"], value: undefined });
  }
  return flags.out === undefined ? overrides : [...overrides, ...outputOverrides(flags.out)];
}

function runText(report: RunReport): string {
  const location = shortPath(report.location);
  if (report.handed_on) return `${report.handed_on}\nFollow it with: wholecell status ${location}`;
  const kept =
    report.tasks_kept > 0 ? `Ran ${report.tasks_run} tasks and kept ${report.tasks_kept}. ` : "";
  return [
    experimentText(report),
    `${kept}Wrote ${location} in ${report.seconds.toFixed(1)} s.`,
    ...(report.report ? [`Report: ${shortPath(report.report)}`] : []),
  ].join("\n");
}

function conclude({ status, stopped, handed_on, failures }: RunReport): void {
  if (handed_on || status === "finished") return;
  if (stopped || status === "incomplete") {
    throw new RunFailure(
      `The run is unfinished${stopped ? `, as ${stopped}` : ""}. Add --resume to go on.`,
    );
  }
  const [{ task, message }] = failures;
  const traced = failures.find(({ stack }) => stack);
  if (traced?.stack) printNote(traced.stack);
  const summary = `${failures.length > 1 ? `${failures.length} tasks failed. The first was ` : ""}${task}: ${message}`;
  throw failures.every(({ kind }) => kind === "input")
    ? new InputError(summary)
    : new RunFailure(summary);
}
