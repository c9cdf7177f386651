import { runJob } from "@wc/workflow";
import type { Command } from "commander";
import { defaultModel } from "../default-model.js";
import { ExitStatus } from "../output.js";

export function define(command: Command): void {
  command
    .argument("<words...>", "EXPERIMENT RUN STAGE INDEX, as a generated script gives them")
    .action(async (words: string[]) => {
      throw new ExitStatus(await runJob(words, defaultModel()));
    });
}
