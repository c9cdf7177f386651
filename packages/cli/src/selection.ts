import type { Filters } from "@wc/analysis";
import type { OpenOptions } from "@wc/analysis/node";
import { InvalidArgumentError, type Command } from "commander";
import { commaList, wholeNumber } from "./arguments.js";

/** The options of every command that reads an experiment's output. */
export interface SelectionFlags {
  variant?: number[];
  lineageSeed?: number[];
  generation?: number[];
  agentId?: string[];
  variantRange?: [number, number];
  lineageSeedRange?: [number, number];
  generationRange?: [number, number];
  unionByName?: boolean;
  cpus?: number;
  memoryGb?: number;
  tempDir?: string;
}

export function addSelectionOptions(command: Command): Command {
  return command
    .optionsGroup("Which cells:")
    .option("--variant <N,…>", "only these variants; 2-5 stands for 2,3,4,5", numbers)
    .option("--seed, --lineage-seed <N,…>", "only these seeds", numbers)
    .option("--generation <N,…>", "only these generations, counted from 1", numbers)
    .option("--cell, --agent-id <ID,…>", "only these cells, such as 0,00", commaList)
    .option("--variant-range <START,END>", "variants from START up to but not including END", range)
    .option("--lineage-seed-range <START,END>", "likewise for seeds", range)
    .option("--generation-range <START,END>", "likewise for generations", range)
    .optionsGroup("Database:")
    .option("--union-by-name", "let cells differ in their columns")
    .option("--cpus <N>", "threads for a query (default: all cores)", wholeNumber(1))
    .option("--memory-gb <GB>", "spill to disk beyond this much memory", gigabytes)
    .option("--temp-dir <DIR>", "where to spill");
}

export function filtersOf(flags: SelectionFlags): Filters {
  const filters: Filters = {
    variant: flags.variant,
    lineage_seed: flags.lineageSeed,
    generation: flags.generation,
    agent_id: flags.agentId,
    variant_range: flags.variantRange,
    lineage_seed_range: flags.lineageSeedRange,
    generation_range: flags.generationRange,
  };
  return Object.fromEntries(Object.entries(filters).filter(([, value]) => value !== undefined));
}

export function openOptionsOf({
  unionByName,
  cpus,
  memoryGb,
  tempDir,
}: SelectionFlags): OpenOptions {
  return { unionByName, cpus, memoryGb, tempDir };
}

const LONGEST_SPAN = 100_000;

function numbers(text: string, earlier: number[] = []): number[] {
  const values = commaList(text).flatMap((item) => {
    const [, first, last = first] = /^(\d{1,15})(?:-(\d{1,15}))?$/.exec(item) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (length > LONGEST_SPAN) throw new InvalidArgumentError("Use the -range option for so many.");
    if (length >= 1) return Array.from({ length }, (_, i) => Number(first) + i);
    throw new InvalidArgumentError("Give whole numbers, such as 1,2 or 3-8.");
  });
  return [...earlier, ...values];
}

function range(text: string): [number, number] {
  const [start, end] = /^(\d{1,15}), ?(\d{1,15})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (start < end) return [start, end];
  throw new InvalidArgumentError("Give START,END with END the larger: 3,9 is 3 to 8.");
}

function gigabytes(text: string): number {
  if (Number(text) >= 0.1 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number of gigabytes, 0.1 or more.");
}
