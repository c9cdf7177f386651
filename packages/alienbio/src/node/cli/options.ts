import { type Command, InvalidArgumentError } from "commander";
import { at, defined, parseData } from "../../data.js";
import { scriptSchema } from "../../scenario/schema.js";
import { Bio } from "../bio.js";
import type { RunOptions } from "../dat/run.js";
import { readYaml, statOf } from "../files.js";
import { note, progressBar } from "./print.js";

export interface Flags extends Omit<RunOptions, "script" | "agent"> {
  agent?: string;
  script?: string;
  root?: string[];
  allowCode?: boolean;
  json?: boolean;
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text))
    throw new InvalidArgumentError("Give a whole number of at least 0.");
  return Number(text);
}

export function commaList(text: string): string[] {
  const items = [...new Set(text.split(",").map((item) => item.trim()))].filter(Boolean);
  if (items.length === 0) throw new InvalidArgumentError("Give names with commas between them.");
  return items;
}

export const TARGET = "a dotted name such as scenarios.baseline, a DAT folder, or a scenario file";
export const JSON_FLAG = ["--json", "print one JSON value on standard output"] as const;
export const SCRIPT_FLAG = [
  "--script <file>",
  "a YAML list of requests for the scripted agent",
] as const;
export const STEPS_FLAG = [
  "--steps <n>",
  "the simulator's steps, in place of sim.steps",
  wholeNumber,
] as const;

/** The options of every command that reads a spec. */
export function readsSpecs(command: Command): Command {
  return command
    .option(
      "--root <folder>",
      "another source root, searched first; may be repeated",
      (root, roots: string[] = []) => [...roots, root],
    )
    .option("--allow-code", "let the spec run shell: commands and JavaScript modules");
}

export function takesSeed(command: Command, meaning = "the seed of every random draw"): Command {
  return readsSpecs(command).option("--seed <n>", `${meaning} (default: 0)`, wholeNumber);
}

export function takesModel(command: Command): Command {
  return command
    .option("--model <name>", "the language model")
    .option("--effort <level>", "how hard it reasons: low, medium, high, …");
}

export function takesAgent(command: Command): Command {
  const agents =
    "idle, random, oracle, scripted, human, anthropic, openai, or the name of a Claude or GPT model";
  return takesModel(takesSeed(command).option("--agent <name>", agents))
    .option(...SCRIPT_FLAG)
    .option(...STEPS_FLAG)
    .option(...JSON_FLAG);
}

export function createBio({ root: roots, allowCode }: Flags): Bio {
  const bio = new Bio({ roots, allowCode });
  const { current_dat: current } = bio.config;
  if (current !== undefined && statOf(current)) bio.currentDat = current;
  return bio;
}

export function runOptions({
  agent,
  model,
  effort,
  seed,
  steps,
  script: file,
  dryRun,
  force,
  output,
  workers,
}: Flags): RunOptions {
  const script =
    file === undefined ? undefined : at({ file }, () => parseData(scriptSchema, readYaml(file)));
  return defined({
    agent,
    model,
    effort,
    seed,
    steps,
    script,
    dryRun,
    force,
    output,
    workers,
    onProgress: progressBar(),
    onWarning: note,
  });
}
