import { withOutput } from "@wc/analysis/node";
import * as ecoli from "@wc/ecoli/analyses";
import { InputError } from "@wc/units";
import { writePortable } from "@wc/units/node";
import type { Command } from "commander";
import { formatTable, jsonOption, printResult } from "../output.js";
import { checkReplaceable, experimentFolder } from "../paths.js";
import {
  addSelectionOptions,
  filtersOf,
  openOptionsOf,
  type SelectionFlags,
} from "../selection.js";

interface Flags extends SelectionFlags {
  data?: string;
  saveData?: string;
  json?: boolean;
}

const EXAMPLES = `
A founder is not yet in balanced growth. To leave out the first two generations:
  wholecell validate out/first --generation 3-8
A miss is a result: the exit status is 0 either way.`;

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI", experimentFolder)
    .option("--data <PATH>", "the measurements (default: beside the knowledge base, or as fetched)")
    .option("--save-data <FILE>", "also save the measurements as one portable file, for --data")
    .addOption(jsonOption())
    .addHelpText("after", EXAMPLES);
  addSelectionOptions(command).action(async (location: string, flags: Flags) => {
    const result = await withOutput(
      location,
      openOptionsOf(flags),
      async ({ data, experiments }) => {
        if (flags.saveData !== undefined) {
          await checkReplaceable(flags.saveData, ecoli.VALIDATION_DATA);
          const measurements = await ecoli.findMeasurements(flags.data, data);
          if (!measurements) throw new InputError(ecoli.NO_MEASUREMENTS);
          await writePortable(ecoli.VALIDATION_DATA, flags.saveData, measurements);
        }
        return ecoli.validate(data.filter(filtersOf(flags)), experiments[0], {
          measurements: flags.data,
        });
      },
    );
    printResult(flags, result, () => asText(result));
  });
}

function asText(result: ecoli.Validation): string {
  const tables = ecoli.validationTables(result).map(({ title, rows }) => {
    return `${title}\n${formatTable(Object.keys(rows[0]), rows.map(Object.values<string>))}`;
  });
  const head = `Experiment ${result.experiment_id}. Knowledge base: ${result.knowledge_base}`;
  return [head, ...tables, [ecoli.describeValidation(result), ...result.notes].join("\n")].join(
    "\n\n",
  );
}
