import { InputError } from "@wc/units";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { COMMANDS } from "./commands.js";
import { ExitStatus, RunFailure } from "./output.js";

const SUCCESS = 0;
const FAILED_RUN = 1;
const BAD_INPUT = 2;

/** Known by name, since importing their classes would load their packages for every command. */
const OUTSIDE_FAULTS = ["StorageError", "RunError"];

/** Runs `wholecell` with the arguments that follow its name, and returns the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  process.stdout.on("error", ignoreClosedPipe);
  try {
    const program = await createProgram(args[0] === "help" ? args[1] : args[0]);
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
    return SUCCESS;
  } catch (error) {
    return report(error);
  }
}

async function createProgram(chosen: string | undefined): Promise<Command> {
  const program = new Command("wholecell")
    .description("Simulate living cells, molecule by molecule.")
    .version(manifest.version)
    .exitOverride();
  for (const [name, entry] of Object.entries(COMMANDS)) {
    const command = program.command(name, { hidden: entry.hidden }).description(entry.summary);
    if (name === chosen) (await entry.load()).define(command);
  }
  return program;
}

function report(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? SUCCESS : BAD_INPUT;
  if (error instanceof ExitStatus) return error.status;
  if (error instanceof InputError || error instanceof RunFailure) {
    console.error(`error: ${error.message}`);
    return error instanceof InputError ? BAD_INPUT : FAILED_RUN;
  }
  // A full disk or a refused permission is no fault of the program, so a trace would not help.
  const outside =
    error instanceof Error && ("syscall" in error || OUTSIDE_FAULTS.includes(error.name));
  if (outside) console.error(`error: ${error.message}`);
  else console.error(error);
  return FAILED_RUN;
}

/** `wholecell … | head` closes the pipe early, which is no failure. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}
