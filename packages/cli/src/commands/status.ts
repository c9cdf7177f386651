import { type ExperimentReport, experimentStatus } from "@wc/workflow";
import type { Command } from "commander";
import { experimentText } from "../experiment-text.js";
import { jsonOption, printResult } from "../output.js";
import { experimentFolder, resumeFlags } from "../paths.js";

function verdictOn({ status, location, writer }: ExperimentReport): string {
  const resume = `wholecell run ${resumeFlags(location)}`;
  return {
    finished: "Finished.",
    failed: `Failed. To try the failed tasks again: ${resume}`,
    incomplete: `Incomplete, and not running. To go on: ${resume}`,
    running: writer ? `Running, in ${writer}.` : "Running.",
  }[status];
}

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI", experimentFolder)
    .option("--all", "list every cell and lineage, however many")
    .addOption(jsonOption())
    .action(async (location: string, flags: { all?: boolean; json?: boolean }) => {
      const report = await experimentStatus(location);
      printResult(
        flags,
        report,
        () => `${experimentText(report, flags.all)}\n${verdictOn(report)}`,
      );
    });
}
