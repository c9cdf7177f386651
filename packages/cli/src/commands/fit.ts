import { FITTED_PARAMETERS, summarizeParameters } from "@wc/ecoli";
import { planFit } from "@wc/ecoli/node";
import { writeFileAtomic } from "@wc/units/node";
import type { Command } from "commander";
import {
  contentsJson,
  describeContents,
  KB_HELP,
  megabytes,
  newGenesOption,
} from "../knowledge-base.js";
import { jsonOption, printNote, printResult } from "../output.js";
import { checkReplaceable } from "../paths.js";

interface Options {
  kb?: string;
  newGenes?: string;
  out: string;
  cache: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .option("--kb <DIR>", KB_HELP)
    .addOption(newGenesOption())
    .requiredOption("--out <FILE>", "where to write; a config's sim_data_path reads it")
    .option("--no-cache", "fit afresh, and leave the cache alone")
    .addOption(jsonOption())
    .action(async (options: Options) => {
      await checkReplaceable(options.out, FITTED_PARAMETERS);
      const { parameters, wasCached } = await planFit({ ...options, onProgress: printNote }).run();
      const bytes = FITTED_PARAMETERS.encode(parameters);
      await writeFileAtomic(options.out, bytes);
      const summary = summarizeParameters(parameters);
      const result = {
        file: options.out,
        bytes: bytes.length,
        cached: wasCached,
        contents: contentsJson(summary),
      };
      printResult(options, result, () =>
        [
          describeContents(summary),
          `Wrote ${options.out} (${megabytes(bytes.length)}${wasCached ? ", from the cache" : ""}).`,
        ].join("\n"),
      );
    });
}
