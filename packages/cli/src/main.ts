import { InputError } from "@wc/units";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { COMMANDS } from "./commands.js";
import { ExitStatus, RunFailure, printNote } from "./output.js";

const SUCCESS = 0;
const FAILED_RUN = 1;
const BAD_INPUT = 2;

/** Known by name, since importing their classes would load their packages for every command. */
const OUTSIDE_FAULTS = ["StorageError", "RunError"];

/** The system's codes for a path that can never be written, whatever the state of the machine. */
const BAD_PATHS = ["ENOTDIR", "EEXIST", "ENAMETOOLONG"];

const FIRST_STEPS = `
Examples:
  wholecell run --experiment-id first
  wholecell analyze out/first

\`wholecell COMMAND --help\` lists a command's flags.`;

/** Runs `wholecell` with the arguments that follow its name, and returns the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", ignoreClosedPipe).on("error", ignoreClosedPipe);
  }
  try {
    const words = args.length === 0 || args[0] === "help" ? helpOn(args.slice(1)) : args;
    await (await createProgram(words[0])).parseAsync(words, { from: "user" });
    return SUCCESS;
  } catch (error) {
    return report(error);
  }
}

/** Given `--help` too, commander would not say that it knows no such command. */
function helpOn(words: readonly string[]): readonly string[] {
  return words.length === 0 || Object.hasOwn(COMMANDS, words[0])
    ? [...words, "--help"]
    : words.slice(0, 1);
}

async function createProgram(chosen: string | undefined): Promise<Command> {
  const program = new Command("wholecell")
    .description("Simulate living cells, molecule by molecule.")
    .version(manifest.version)
    .helpCommand(false)
    .addHelpText("after", FIRST_STEPS);
  for (const [name, entry] of Object.entries(COMMANDS)) {
    const command = program.command(name, { hidden: entry.hidden }).description(entry.summary);
    command.helpGroup(entry.group);
    if (name === chosen) (await entry.load()).define(command);
  }
  showUsageAfterErrors(program);
  return program;
}

function showUsageAfterErrors(command: Command): void {
  command.exitOverride((error) => {
    const usage = command.createHelp().commandUsage(command);
    // A bad value already has its remedy.
    if (/unknown|missing|excess/.test(error.code))
      printNote(`Usage: ${usage}. Add --help for more.`);
    throw error;
  });
  command.commands.forEach(showUsageAfterErrors);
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
  console.error(outside ? `error: ${error.message}` : error);
  const isBadPath = outside && "code" in error && BAD_PATHS.includes(String(error.code));
  return isBadPath ? BAD_INPUT : FAILED_RUN;
}

/** `wholecell … | head` closes the pipe early, which is no failure. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}
