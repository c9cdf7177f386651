import type { Command } from "commander";

/** A file under `commands/`: it adds its arguments, options and action to `command`. */
export interface CommandModule {
  define(command: Command): void;
}

interface Entry {
  /** Its heading in `--help`. */
  group: string;
  summary: string;
  /** Left out of `--help`, as only generated scripts call it. */
  hidden?: boolean;
  load(): Promise<CommandModule>;
}

const GROW = "Growing cells:";
const READ = "Reading results:";
const MODEL = "Models and their data:";
const TOOLS = "Setting up:";

/** Only the command that was asked for is loaded, so none pays for another's imports. */
export const COMMANDS: Record<string, Entry> = {
  run: {
    group: GROW,
    summary: "grow cells, from one to many thousands",
    load: () => import("./commands/run.js"),
  },
  screen: {
    group: GROW,
    summary: "knock out genes, one lineage each, and say which strains grow",
    load: () => import("./commands/screen.js"),
  },
  play: {
    group: GROW,
    summary: "serve the browser playground, on loopback",
    load: () => import("./commands/play.js"),
  },
  status: {
    group: GROW,
    summary: "say what has become of an experiment's cells",
    load: () => import("./commands/status.js"),
  },
  cancel: {
    group: GROW,
    summary: "stop a running experiment and its cluster jobs",
    load: () => import("./commands/cancel.js"),
  },
  replay: {
    group: GROW,
    summary: "grow one cell or colony of an experiment again",
    load: () => import("./commands/replay.js"),
  },
  analyze: {
    group: READ,
    summary: "draw plots and tables, and one report page",
    load: () => import("./commands/analyze.js"),
  },
  query: {
    group: READ,
    summary: "run SQL over an experiment's output",
    load: () => import("./commands/query.js"),
  },
  validate: {
    group: READ,
    summary: "set an experiment beside measurements",
    load: () => import("./commands/validate.js"),
  },
  inspect: {
    group: READ,
    summary: "list what a data file holds, with its units",
    load: () => import("./commands/inspect.js"),
  },
  kb: {
    group: MODEL,
    summary: "get, check or export a knowledge base",
    load: () => import("./commands/kb.js"),
  },
  fit: {
    group: MODEL,
    summary: "fit the cell's parameters, and save them as a portable file",
    load: () => import("./commands/fit.js"),
  },
  fba: {
    group: MODEL,
    summary: "flux balance analysis of a metabolic model",
    load: () => import("./commands/fba.js"),
  },
  schema: {
    group: TOOLS,
    summary: "print the JSON Schema of a config",
    load: () => import("./commands/schema.js"),
  },
  image: {
    group: TOOLS,
    summary: "build a container image, and push it",
    load: () => import("./commands/image.js"),
  },
  job: {
    group: TOOLS,
    summary: "run one job of a cluster run, inside a container",
    hidden: true,
    load: () => import("./commands/job.js"),
  },
};
