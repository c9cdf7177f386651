import { configJsonSchema, importModel } from "@wc/workflow";
import type { Command } from "commander";
import { defaultModel } from "../default-model.js";
import { printResult } from "../output.js";

export function define(command: Command): void {
  command
    .option("--model <MODULE>", "the module that defines the model (default: E. coli)")
    .action(async (flags: { model?: string }) => {
      const schema = await configJsonSchema(await importModel(flags.model ?? defaultModel()));
      printResult({ json: true }, schema, () => "");
    });
}
