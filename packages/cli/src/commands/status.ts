import { type ExperimentReport, experimentStatus } from "@wc/workflow";
import type { Command } from "commander";
import { experimentText } from "../experiment-text.js";
import { jsonOption, printResult } from "../output.js";

const VERDICTS: Record<ExperimentReport["status"], string> = {
  finished: "Finished.",
  failed: "Failed. `wholecell run --resume` tries the failed tasks again.",
  incomplete: "Incomplete, and not running. `wholecell run --resume` goes on with it.",
  running: "Running",
};

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI")
    .option("--all", "list every cell and lineage, however many")
    .addOption(jsonOption())
    .action(async (location: string, flags: { all?: boolean; json?: boolean }) => {
      const report = await experimentStatus(location);
      const verdict = `${VERDICTS[report.status]}${report.writer ? `, in ${report.writer}.` : ""}`;
      printResult(flags, report, () => `${experimentText(report, flags.all)}\n${verdict}`);
    });
}
