import { join } from "node:path";
import { InputError } from "@wc/units";
import { type Command, Option } from "commander";
import { toYaml } from "../../spec/yaml.js";
import { readDatSpec } from "../dat/layout.js";
import type { RunResult } from "../dat/run.js";
import { isFile } from "../files.js";
import { type ReportOptions, openFile } from "../report.js";
import { defineCompare } from "./compare-command.js";
import {
  type Flags,
  STEPS_FLAG,
  TARGET,
  commaList,
  createBio,
  runOptions,
  takesAgent,
  takesSeed,
  wholeNumber,
} from "./options.js";
import { describeRun, note, print, shortPath } from "./print.js";

/** Sets the exit status to that of a failed run. */
type Fail = () => void;

/** An experiment keeps these. A scenario takes them when it is run. */
const PLAY_FLAGS = ["agent", "model", "effort", "script", "steps"] as const;
const OUTPUT = ["--output <folder>", "build the DAT here"] as const;

export function defineRunCommands(program: Command, fail: Fail): void {
  const show = (flags: Flags, result: RunResult, state = false): void => {
    print(flags, result, () => describeRun(result, { state }));
    if (result.success === false || result.status === "incomplete") fail();
  };

  takesAgent(
    program
      .command("run")
      .description("run a scenario, a DAT or an experiment")
      .argument("[target]", TARGET, "."),
  )
    .option(...OUTPUT)
    .option("--dry-run", "check everything, and run and write nothing")
    .option("--force", "run again although there is a result, which moves to previous/")
    .option(
      "--workers <n>",
      "an experiment's runs at once (default: up to the number of cores)",
      wholeNumber,
    )
    .action(async (target: string, flags: Flags) =>
      show(flags, await createBio(flags).run(target, runOptions(flags))),
    );

  takesAgent(
    program
      .command("build")
      .description("make a recipe's DAT, or print a built spec")
      .argument("<target>", TARGET),
  )
    .option(...OUTPUT)
    .option("--execute", "run it afterwards")
    .action(async (target: string, flags: Flags & { execute?: boolean }) => {
      const bio = createBio(flags);
      const options = runOptions(flags);
      const built = await bio.build(target, options);
      if (flags.execute) {
        const output = "dat" in built ? built.dat : undefined;
        return show(flags, await bio.run(target, { ...options, output }));
      }
      const late = PLAY_FLAGS.find((name) => flags[name] !== undefined);
      if (late && !("dat" in built && readDatSpec(built.dat).experiment))
        note(`--${late} is not built in. Give it to bio run.`);
      if ("dat" in built) print(flags, built, () => `Created: ${shortPath(built.dat)}`);
      else print(flags, built.spec, () => toYaml(built.spec));
    });

  takesAgent(
    program
      .command("report")
      .description("print a table of results and write it as CSV, running first if need be")
      .argument("[target]", TARGET, "."),
  )
    .option("--folder <folder>", "where to write it (default: the DAT, else data/reports)")
    .option("--title <text>", "the file's name")
    .addOption(
      new Option("--type <type>", "summary leaves out the final state").choices([
        "table",
        "summary",
      ]),
    )
    .option("--metrics <names>", "the results to give", commaList)
    .option("--columns <names>", "exactly the columns to give", commaList)
    .option("--sheets <names>", "one file for each value of these columns", commaList)
    .option("--show", "open it")
    .action(async (target: string, flags: Flags & ReportOptions) => {
      const { folder, title, type, metrics, columns, sheets, show: open } = flags;
      const options = {
        ...runOptions(flags),
        folder,
        title,
        type,
        metrics,
        columns,
        sheets,
        show: open,
      };
      show(flags, await createBio(flags).report(target, options), true);
    });

  program
    .command("view-report")
    .description("open a DAT's report.csv")
    .argument("[path]", "a DAT folder or a CSV file", ".")
    .action(async (path: string) => {
      const file = isFile(path) ? path : join(createBio({}).cd(path), "report.csv");
      if (!isFile(file))
        throw new InputError("There is no report yet. Write one with bio report.", { file });
      await openFile(file);
    });

  defineCompare(program, fail);

  takesSeed(
    program
      .command("serve")
      .description("offer a scenario over the Model Context Protocol, on standard input and output")
      .argument("<target>", TARGET),
  )
    .option(...OUTPUT)
    .option(...STEPS_FLAG)
    .action(async (target: string, flags: Flags) => {
      const result = await createBio(flags).serve(target, runOptions(flags));
      process.stderr.write(`${describeRun(result)}\n`);
      if (result.status === "incomplete") fail();
    });
}
