import { InputError } from "@wc/units";
import { type Override, type RunReport, outputOverrides, parseAssignment } from "@wc/workflow";
import type { Command } from "commander";
import { repeated, wholeNumber } from "./arguments.js";
import { KB_HELP, newGenesOption } from "./knowledge-base.js";
import { RunFailure, jsonOption, printNote } from "./output.js";

/** The flags of the commands that run an experiment. */
export interface RunFlags extends Record<string, unknown> {
  config?: string;
  out?: string;
  set?: string[];
  resume?: boolean;
  force?: boolean;
  keepFinished?: boolean;
  dryRun?: boolean;
  yes?: boolean;
  quiet?: boolean;
  json?: boolean;
}

/** The options that mean the same to each of those commands. */
export function addRunOptions(command: Command): Command {
  return command
    .option("--kb <DIR>", KB_HELP)
    .addOption(newGenesOption())
    .option("--out <DIR>", "the folder or URI that holds experiments (default: out)")
    .option("--experiment-id <ID>", "write to exactly <out>/ID")
    .option("--seed <N>", "the first founder's seed (default: 0)", wholeNumber(0))
    .option("--condition <NAME>", "the growth condition")
    .option("--set <KEY=JSON>", "set any key of the config; may be repeated", repeated)
    .option("--workers <N>", "the most cells at once (default: one for each core)", wholeNumber(1))
    .option("--executor <NAME>", "local, slurm or nextflow (default: local)")
    .option("--detach", "on SLURM, steer the run from a job, and return at once")
    .option("--keep-finished", "with --resume after an upgrade, keep the finished cells")
    .option("--yes", "replace an existing container image without asking")
    .option("--quiet", "print no progress")
    .addOption(jsonOption());
}

/** The key of the config that each flag stands for. */
const KEYS: Record<string, string> = {
  model: "model",
  kb: "kb",
  newGenes: "parca_options.new_genes",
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

export function overridesOf(flags: RunFlags): Override[] {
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

/** Throws unless the run finished or was handed on, which sets the exit status. */
export function conclude({
  status,
  stopped,
  handed_on,
  failures,
}: Pick<RunReport, "status" | "stopped" | "handed_on" | "failures">): void {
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
