import { InputError } from "@wc/units";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { KineticsError } from "../../errors.js";
import { CommandError } from "../dat/commands.js";
import { statOf } from "../files.js";
import { defineRunCommands } from "./run-commands.js";
import { defineSpecCommands } from "./spec-commands.js";

const [SUCCESS, FAILED_RUN, BAD_INPUT] = [0, 1, 2];

const GUIDE = `
A DAT is a folder that holds one built scenario and its results. A recipe says how to build one.

These come with bio:
  scenarios.baseline, scenarios.mutualism, scenarios.clinic, scenarios.pond
  experiments.mutualism, experiments.virulence

Try:
  bio run scenarios.baseline --seed 42 --agent oracle
  bio run scenarios.clinic --agent human
  bio run experiments.mutualism`;

/** Runs `bio` with the arguments that follow its name, and returns the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  // `bio … | head` closes the pipe early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  let status = SUCCESS;
  const program = new Command("bio")
    .description("Test agents on invented biology.")
    .version(manifest.version)
    .addHelpText("after", GUIDE)
    .exitOverride();
  defineRunCommands(program, () => (status = FAILED_RUN));
  defineSpecCommands(program);
  const [first = "--help", ...rest] = args;
  const isCommand =
    first.startsWith("-") ||
    first === "help" ||
    program.commands.some((command) => command.name() === first);
  const isBareTarget = !isCommand && (/[./\\]/.test(first) || statOf(first) !== undefined);
  try {
    await program.parseAsync(isBareTarget ? ["report", ...args] : [first, ...rest], {
      from: "user",
    });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? SUCCESS : BAD_INPUT;
    const isExpected = [InputError, KineticsError, CommandError].some(
      (kind) => error instanceof kind,
    );
    console.error(
      error instanceof Error && (isExpected || "syscall" in error)
        ? `error: ${error.message}`
        : error,
    );
    return error instanceof InputError ? BAD_INPUT : FAILED_RUN;
  }
}
