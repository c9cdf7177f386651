import type { Command } from "commander";

/** A file under `commands/`: it adds its arguments, options and action to `command`. */
export interface CommandModule {
  define(command: Command): void;
}

interface Entry {
  summary: string;
  load(): Promise<CommandModule>;
}

/** Only the command that was asked for is loaded, so none pays for another's imports. */
export const COMMANDS: Record<string, Entry> = {
  inspect: {
    summary: "list what a data file holds, with its units",
    load: () => import("./commands/inspect.js"),
  },
  // name: { summary: "one line for --help", load: () => import("./commands/name.js") },
  analyze: {
    summary: "draw plots and tables, and one report page",
    load: () => import("./commands/analyze.js"),
  },
  query: {
    summary: "run SQL over an experiment's output",
    load: () => import("./commands/query.js"),
  },
  validate: {
    summary: "set an experiment beside measurements",
    load: () => import("./commands/validate.js"),
  },
};
