import { spawn } from "node:child_process";
import { parseArgs } from "node:util";
import { InputError, didYouMean } from "@wc/units";
import { type Path, at, placeOf } from "../../data.js";
import { checkCount, messageOf } from "../../errors.js";
import type { PlayOptions } from "../play.js";
import type { ReportOptions } from "../report.js";
import type { DatSpec } from "./layout.js";

export type Command =
  | { type: "run"; text: string; options: PlayOptions }
  | { type: "report"; text: string; options: ReportOptions }
  | { type: "shell"; text: string };

/** A command of a `run:` list has failed. The later ones were not run. */
export class CommandFailure extends Error {
  override name = "CommandFailure";
}

const text = { type: "string" } as const;
const FLAGS = {
  run: { agent: text, model: text, seed: text, steps: text },
  report: {
    type: text,
    title: text,
    folder: text,
    metrics: text,
    columns: text,
    sheets: text,
    show: { type: "boolean" },
  },
} as const;

/** Reads a whole list before any of it runs. `root` and `path` say where it is written. */
export function parseCommands(
  list: NonNullable<DatSpec["run"]>,
  allowCode: boolean,
  root: unknown,
  path: Path,
): Command[] {
  return list.map((entry, i) =>
    at(placeOf(root, [...path, i]), () => {
      const line = typeof entry === "string" ? entry.trim() : `shell: ${entry.shell}`;
      if (!line.startsWith("shell:")) return parseCommand(line);
      const command = line.slice("shell:".length).trim();
      if (allowCode) return { type: "shell", text: command };
      throw new InputError(
        `This would run \`${command}\`. If you trust it, run again with --allow-code.`,
      );
    }),
  );
}

function parseCommand(line: string): Command {
  const words = [...line.replace(/^bio\s+/, "").matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)];
  const [type = "", ...args] = words.map(([, double, single, bare]) => double ?? single ?? bare);
  if (type !== "run" && type !== "report") {
    throw new InputError(
      `Unknown command "${type}".${didYouMean(type, ["run", "report", "shell:"])}`,
    );
  }
  let parsed;
  try {
    parsed = parseArgs({ args, options: FLAGS[type], allowPositionals: true });
  } catch (error) {
    throw new InputError(
      `${messageOf(error).split(". ")[0]}. ${type} takes: --${Object.keys(FLAGS[type]).join(", --")}.`,
    );
  }
  if (parsed.positionals.some((target) => target !== "." && target !== "./")) {
    throw new InputError('A command in a DAT works on that DAT. Write its target as ".".');
  }
  const options = Object.entries(parsed.values as Record<string, string>).map(
    ([flag, value]): [string, unknown] => {
      if (flag === "seed" || flag === "steps")
        return [flag, checkCount(Number(value), `--${flag}`)];
      return [flag, ["metrics", "columns", "sheets"].includes(flag) ? value.split(",") : value];
    },
  );
  return { type, text: line, options: Object.fromEntries(options) };
}

/** Its output goes to standard error, which keeps standard output for results. */
export async function runShell(command: string, cwd: string): Promise<void> {
  const status = await new Promise((resolve, reject) => {
    spawn(command, { cwd, shell: true, stdio: ["ignore", 2, 2] })
      .on("error", reject)
      .on("close", (code, signal) => resolve(code ?? signal));
  });
  if (status !== 0)
    throw new CommandFailure(`\`${command}\` failed with status ${String(status)}.`);
}
