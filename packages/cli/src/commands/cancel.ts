import { cancelExperiment } from "@wc/workflow";
import type { Command } from "commander";
import { jsonOption, printResult } from "../output.js";

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI")
    .addOption(jsonOption())
    .action(async (location: string, flags: { json?: boolean }) => {
      const cancelled = await cancelExperiment(location);
      printResult(flags, { cancelled }, () =>
        cancelled ? "Stopped. `wholecell run --resume` goes on with it." : "It is not running.",
      );
    });
}
