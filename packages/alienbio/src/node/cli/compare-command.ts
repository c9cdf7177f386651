import { type Command, Option } from "commander";
import { mapValues } from "../../data.js";
import { summaryTable } from "../experiment/summary-page.js";
import {
  type Flags,
  JSON_FLAG,
  SCRIPT_FLAG,
  STEPS_FLAG,
  TARGET,
  commaList,
  createBio,
  runOptions,
  takesModel,
  takesSeed,
  wholeNumber,
} from "./options.js";
import { note, print } from "./print.js";

interface CompareFlags extends Flags {
  agents?: string[];
  runs?: number;
  csv?: boolean;
}

/** `fail` sets the exit status to that of a failed run. */
export function defineCompare(program: Command, fail: () => void): void {
  const command = program
    .command("compare")
    .description("compare agents on one scenario, and save nothing")
    .argument("<target>", TARGET)
    .option("--agents <names>", "the agents, with commas (default: random,oracle)", commaList)
    .option("--runs <n>", "how many seeds each plays (default: 5)", wholeNumber);
  takesModel(takesSeed(command, "the first seed"))
    .option(...SCRIPT_FLAG)
    .option(...STEPS_FLAG)
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option(...JSON_FLAG)
    .action(async (target: string, flags: CompareFlags) => {
      const options = { ...runOptions(flags), agents: flags.agents, runs: flags.runs };
      const groups = await createBio(flags).compare(target, options);
      const rows = groups.map(
        ({ keys, runs, incomplete, pass_rate, mean_cost, scores, usage }) => ({
          ...{ ...keys, runs, incomplete, pass_rate, mean_cost },
          ...mapValues(scores, ({ mean }) => mean),
          ...usage,
        }),
      );
      const parts = [...groups.map(({ keys }) => keys), ...rows];
      const columns = [...new Set(parts.flatMap((part) => Object.keys(part)))];
      const csv = flags.csv && (await import("@wc/analysis")).toCsv(rows, { columns });
      const agents = groups.map(({ keys, ...group }) => ({ ...keys, ...group }));
      print(flags, agents, () => csv || `${summaryTable(groups)}\nIntervals are 95%.`);
      for (const { keys, incomplete_reason: reason } of groups) {
        if (reason === null) continue;
        note(`a run of ${keys.agent} is incomplete: ${reason}`);
        fail();
      }
    });
}
