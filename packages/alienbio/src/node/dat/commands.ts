import { spawn } from "node:child_process";
import { parseArgs } from "node:util";
import { InputError, didYouMean, parseNumber } from "@wc/units";
import { type Path, at, parseData, placeOf } from "../../data.js";
import { checkCount, messageOf } from "../../errors.js";
import { SPEC_LIMITS } from "../../limits.js";
import type { PlayOptions } from "../agents/choose.js";
import { type ReportOptions, reportSchema } from "../report.js";
import type { DatSpec } from "./layout.js";

export type Command =
  | { type: "run"; options: PlayOptions }
  | { type: "report"; options: ReportOptions }
  | { type: "shell"; text: string };

/** A command of a `run:` list has failed. The later ones were not run. */
export class CommandError extends Error {
  override name = "CommandError";
}

const text = { type: "string" } as const;
const FLAGS = {
  run: { agent: text, model: text, effort: text, seed: text, steps: text },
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
  const commands = list.map((entry, i): Command =>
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
  const [firstReport, firstRun] = ["report", "run"].map((wanted) =>
    commands.findIndex(({ type }) => type === wanted),
  );
  if (firstReport >= 0 && firstReport < firstRun) {
    throw new InputError(
      "There is nothing to report yet. Put this after run.",
      placeOf(root, [...path, firstReport]),
    );
  }
  return commands;
}

/** Words as a shell cuts them, where quotes keep spaces: `--title="first try"`. */
function wordsOf(line: string): string[] {
  if (line.length > SPEC_LIMITS.keyLength)
    throw new InputError(`A command may have ${SPEC_LIMITS.keyLength} characters.`);
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(line.replace(quoted, ""))) throw new InputError("A quote is never closed.");
  return (line.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(quoted, "$1$2"),
  );
}

function parseCommand(line: string): Command {
  const [type = "", ...args] = wordsOf(line.replace(/^bio\s+/, ""));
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
        return [flag, checkCount(parseNumber(value), `--${flag}`)];
      return [
        flag,
        ["metrics", "columns", "sheets"].includes(flag)
          ? value.split(",").map((name) => name.trim())
          : value,
      ];
    },
  );
  const given = Object.fromEntries(options);
  return type === "run"
    ? { type, options: given }
    : { type, options: parseData(reportSchema, given) };
}

/** Its output goes to standard error, which keeps standard output for results. */
export async function runShell(command: string, cwd: string): Promise<void> {
  const status = await new Promise((resolve, reject) => {
    spawn(command, { cwd, shell: true, stdio: ["ignore", 2, 2] })
      .on("error", reject)
      .on("close", (code, signal) => resolve(code ?? signal));
  });
  if (status !== 0) throw new CommandError(`\`${command}\` failed with status ${String(status)}.`);
}
