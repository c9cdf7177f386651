import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "@wc/units";
import { type RunReport, planExperiment, runExperiment } from "@wc/workflow";
import { type Command, Option } from "commander";
import { commaList, formats, wholeNumber } from "../arguments.js";
import { defaultModel } from "../default-model.js";
import { experimentText, planText } from "../experiment-text.js";
import { printResult } from "../output.js";
import { resumeFlags, shellPath, shortPath } from "../paths.js";
import { type RunFlags, addRunOptions, conclude, overridesOf } from "../run-flags.js";
import { attended } from "../session.js";

const EXAMPLES = `
Examples:
  wholecell run --generations 4 --experiment-id first
  wholecell run --experiment-id first --resume --seeds 8
  wholecell run sweep.json --set emit_step=60 --executor slurm`;

export function define(command: Command): void {
  command
    .argument("[config]", "a JSON config, by path or URI; flags win over it")
    .addOption(new Option("--config <FILE>", "the same, as vEcoli takes it").hideHelp())
    .option("--model <MODULE>", "the module that defines the model (default: E. coli)")
    .option("--seeds <N>", "founders for each variant (default: 1)", wholeNumber(1))
    .option("--generations <N>", "the length of each lineage (default: 1)", wholeNumber(1))
    .option("--knockout <GENE,…>", "genes to knock out", commaList)
    .option("--emitter <NAME,…>", "parquet, zarr, csv, jsonl or none (default: parquet)", formats)
    .option("--resume", "do only what is missing or changed; also extends an experiment")
    .option(
      "--force",
      "replace the experiment; with --resume, delete the cells left out or outdated",
    )
    .option("--dry-run", "print the resolved config and the plan, and run nothing");
  addRunOptions(command).addHelpText("after", EXAMPLES).action(run);
}

async function run(file: string | undefined, flags: RunFlags): Promise<void> {
  const { resume, force, keepFinished, config = file } = flags;
  if (file !== undefined) checkConfigWord(file, flags);
  if (file !== undefined && config !== file) throw new InputError("Give one config file, not two.");
  const options = {
    config,
    overrides: overridesOf(flags),
    defaultModel: defaultModel(),
    resume,
    force,
    keepFinished,
  };
  if (flags.dryRun) {
    const plan = await attended(flags, (hooks) => planExperiment({ ...options, ...hooks }));
    return printResult(flags, plan, () => planText(plan));
  }
  const report = await attended(flags, (hooks) => runExperiment({ ...options, ...hooks }));
  printResult(flags, report, () => runText(report));
  conclude(report);
}

/** A stray word is taken for the config, so say what it was more likely meant to be. */
function checkConfigWord(word: string, { resume, knockout }: RunFlags): void {
  if (/\.json$|:\/\//i.test(word)) return;
  const isThere = existsSync(word);
  if (isThere && !statSync(word).isDirectory()) return;
  const refusal = (remedy: string): InputError =>
    new InputError(`${word} is no config file. ${remedy}`);
  // vEcoli's --resume takes the experiment's id.
  if (resume || isThere) {
    const flags = resumeFlags(isThere ? word : join("out", basename(word)));
    const config = join(word, "config.json");
    if (existsSync(config)) throw refusal(`Did you mean ${shellPath(config)}?`);
    if (resume || existsSync(join(word, "workflow")))
      throw refusal(`To resume an experiment of that name, write: ${flags}`);
  }
  if (word.includes("=")) throw refusal(`To set a key, write: --set ${word}`);
  if (knockout && /^\w+$/.test(word)) throw refusal("Join the genes of --knockout by commas.");
}

function runText(report: RunReport): string {
  const location = shortPath(report.location);
  if (report.handed_on)
    return `${report.handed_on}\nFollow it with: wholecell status ${shellPath(report.location)}`;
  const kept =
    report.tasks_kept > 0 ? `Ran ${report.tasks_run} tasks and kept ${report.tasks_kept}. ` : "";
  return [
    experimentText(report),
    `${kept}Wrote ${location} in ${report.seconds.toFixed(1)} s.`,
    ...(report.report ? [`Report: ${shortPath(report.report)}`] : []),
  ].join("\n");
}
