import { cancelExperiment } from "@wc/workflow";
import type { Command } from "commander";
import { jsonOption, printResult } from "../output.js";
import { experimentFolder, resumeFlags } from "../paths.js";

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI", experimentFolder)
    .addOption(jsonOption())
    .action(async (location: string, flags: { json?: boolean }) => {
      const cancelled = await cancelExperiment(location);
      printResult(flags, { cancelled }, () =>
        cancelled
          ? `Stopped. To go on: wholecell run ${resumeFlags(location)}`
          : "It is not running.",
      );
    });
}
