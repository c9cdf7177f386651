import {
  counted,
  describeKeys,
  parameterNames,
  SCOPES,
  type Analysis,
  type AnalysisOutcome,
  type Scope,
} from "@wc/analysis";
import { analyze } from "@wc/analysis/node";
import { didYouMean, InputError } from "@wc/units";
import { analysesOf } from "@wc/workflow";
import { InvalidArgumentError, type Command } from "commander";
import { commaList, repeated } from "../arguments.js";
import { defaultModel } from "../default-model.js";
import { jsonOption, printNote, printResult, RunFailure } from "../output.js";
import { experimentFolder, shortPath } from "../paths.js";
import { ProgressBar } from "../progress.js";
import {
  addSelectionOptions,
  filtersOf,
  openOptionsOf,
  type SelectionFlags,
} from "../selection.js";

interface Flags extends SelectionFlags {
  list?: boolean;
  scope?: Scope[];
  all?: boolean;
  param?: Record<string, unknown>;
  with?: string[];
  module?: string[];
  data?: string;
  out?: string;
  force?: boolean;
  png: boolean;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  wholecell analyze out/first
  wholecell analyze out/first replication --scope single --generation 2
  wholecell analyze out/first molecules --param 'names=["ATP[c]","lacZ"]'`;

export function define(command: Command): void {
  command
    .argument(
      "[experiment]",
      "the experiment's folder or URI; it may still be running",
      experimentFolder,
    )
    .argument("[names...]", "analyses to run (default: the standard report)")
    .option("--list", "list the analyses, their scopes and their parameters")
    .option("--scope <NAME,…>", SCOPES.join(", "), scopes)
    .option("--all", "draw the standard report for every lineage and variant, not just the first")
    .option("--param <KEY=JSON>", "a parameter of the named analyses; may be repeated", parameter)
    .option("--with <EXPERIMENT>", "a further experiment; may be repeated", repeated)
    .option("--module <FILE>", "a module that exports analyses; may be repeated", repeated)
    .option("--data <PATH>", "measurements to compare with")
    .option("--out <DIR>", "write here, not into the experiment's analyses/")
    .option("--force", "replace results under --out")
    .option("--no-png", "write only SVG and CSV")
    .addOption(jsonOption())
    .addHelpText("after", EXAMPLES);
  addSelectionOptions(command).action(run);
}

async function run(location: string | undefined, names: string[], flags: Flags): Promise<void> {
  const known = await analysesOf(location, {
    defaultModel: defaultModel(),
    modules: flags.module,
    log: printNote,
    names: flags.list ? undefined : names,
  });
  if (flags.list) return list(known.analyses, flags);
  if (location === undefined) throw new InputError("Name an experiment, such as out/first.");
  const bar = new ProgressBar();
  const { outcomes, report } = await analyze(
    [location, ...(flags.with ?? []).map(experimentFolder)],
    {
      ...openOptionsOf(flags),
      ...known,
      names,
      scopes: flags.scope,
      allGroups: flags.all,
      filters: filtersOf(flags),
      params: flags.param,
      validationData: flags.data ?? known.validationData,
      out: flags.out,
      force: flags.force,
      png: flags.png,
      onOutcome: ({ name }, done, total) => bar.update(done / total, name),
    },
  ).finally(() => bar.clear());

  const results = outcomes.map((outcome) =>
    outcome.status === "done" ? outcome : { ...outcome, error: outcome.error.message },
  );
  printResult(flags, { report, results }, () => {
    const folders = outcomes.flatMap((outcome) =>
      outcome.status === "done" ? shortPath(outcome.folder) : [],
    );
    const many = `${counted(folders.length, "result")} as ${flags.png ? "SVG, PNG" : "SVG"} and CSV.`;
    const written = names.length > 0 && folders.length <= 8 ? folders : [`Wrote ${many}`];
    if (folders.length === 0) return "No analysis gave a result.";
    return [...written, `Report: ${shortPath(report)}`].join("\n");
  });
  reportFailures(outcomes);
}

function reportFailures(outcomes: AnalysisOutcome[]): void {
  const errors: Error[] = [];
  for (const outcome of outcomes) {
    if (outcome.status === "done") continue;
    const { name, status, keys, error } = outcome;
    const where = describeKeys({ ...keys, experiment_id: undefined });
    printNote(`${name}${where && ` (${where})`} ${status}: ${error.message}`);
    if (status === "failed") errors.push(error);
  }
  if (errors.length === 0) return;
  const summary = `${errors.length} of ${outcomes.length} analyses failed.`;
  const mendable = errors.every((error) => error instanceof InputError);
  throw mendable ? new InputError(summary) : new RunFailure(summary);
}

function list(analyses: readonly Analysis[], flags: Flags): void {
  const entries = analyses.map((analysis) => {
    const { name, description, scopes, byDefault = false } = analysis;
    return { name, description, scopes, parameters: parameterNames(analysis), default: byDefault };
  });
  printResult(flags, entries, () =>
    entries
      .flatMap(({ name, description, scopes, parameters, default: standard }) => [
        `${name}${standard ? " (in the standard report)" : ""}`,
        `  ${description}`,
        `  scopes: ${scopes.join(", ")}`,
        ...(parameters.length > 0 ? [`  parameters: ${parameters.join(", ")}`] : []),
      ])
      .join("\n"),
  );
}

function scopes(text: string, earlier: Scope[] = []): Scope[] {
  const chosen = commaList(text).map((name) => {
    const scope = SCOPES.find((known) => known === name);
    if (scope) return scope;
    throw new InvalidArgumentError(`There is no scope "${name}".${didYouMean(name, SCOPES)}`);
  });
  return [...new Set([...earlier, ...chosen])];
}

/** A value that is not JSON, such as `ATP[c]`, is text. */
function parameter(text: string, earlier: object = {}): object {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError("Give KEY=VALUE, such as count=10.");
  try {
    return { ...earlier, [key]: JSON.parse(value) as unknown };
  } catch {
    if (!/^\s*[[{"]/.test(value)) return { ...earlier, [key]: value };
    throw new InvalidArgumentError(`This is not JSON. Quote it for the shell: '${key}=["a","b"]'.`);
  }
}
