import type { RunOptions } from "@wc/workflow";
import { RunFailure, printNote } from "./output.js";
import { ProgressBar } from "./progress.js";

type Hooks = Required<Pick<RunOptions, "signal" | "log" | "confirm">> &
  Pick<RunOptions, "onProgress">;

/**
 * Connects long work to the terminal: a progress bar, a log on standard error, questions, and a
 * Ctrl-C that asks it to stop. A second Ctrl-C ends the process at once.
 */
export async function attended<T>(
  flags: { yes?: boolean; quiet?: boolean },
  work: (hooks: Hooks) => Promise<T>,
): Promise<T> {
  const bar = new ProgressBar({ enabled: !flags.quiet });
  const stop = new AbortController();
  const interrupt = (): void => {
    // Exiting, unlike dying of the signal, ends the workers too.
    if (stop.signal.aborted) process.exit(INTERRUPTED);
    bar.log("Stopping, and keeping what is done.");
    stop.abort("it was interrupted");
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  // What a user's model prints must not spoil the result on standard output.
  const { log, info } = console;
  console.log = console.info = console.error;
  try {
    return await work({
      signal: stop.signal,
      log: flags.quiet ? () => undefined : (text) => bar.log(text),
      onProgress: bar.visible ? ({ fraction, text }) => bar.update(fraction, text) : undefined,
      confirm: async (question) => flags.yes === true || ask(question),
    });
  } catch (error) {
    if (error === stop.signal.reason) throw new RunFailure("Interrupted.");
    throw error;
  } finally {
    Object.assign(console, { log, info });
    for (const signal of SIGNALS) process.off(signal, interrupt);
    bar.clear();
  }
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** The status by which shells know a command that Ctrl-C ended. */
const INTERRUPTED = 130;

async function ask(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) {
    printNote(`${question} There is no terminal to ask on, so the answer is no.`);
    return false;
  }
  const { createInterface } = await import("node:readline/promises");
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test((await terminal.question(`${question} [y/N] `)).trim());
  } finally {
    terminal.close();
  }
}
