import { buildImage } from "@wc/workflow";
import { type Command, Option } from "commander";
import { jsonOption, printResult } from "../output.js";
import { attended } from "../session.js";

interface Flags {
  runtime: "docker" | "apptainer";
  context?: string;
  yes?: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument(
      "<image>",
      "a Docker tag or an Apptainer file; a name in ECR or Artifact Registry is pushed",
    )
    .addOption(
      new Option("--runtime <NAME>", "what builds it")
        .choices(["docker", "apptainer"])
        .default("docker"),
    )
    .option("--context <DIR>", "the wholecell source (default: this checkout)")
    .option("--yes", "replace an existing image without asking")
    .addOption(jsonOption())
    .action(async (image: string, flags: Flags) => {
      await attended(flags, ({ log, confirm }) => buildImage({ ...flags, image, log, confirm }));
      printResult(flags, { image }, () => `Built ${image}.`);
    });
}
