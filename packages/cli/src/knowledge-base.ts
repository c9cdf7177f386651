import type { ParameterSummary } from "@wc/ecoli";
import { Option } from "commander";

export const KB_HELP =
  'a folder, a packed file or "compact" (default: $WC_KB, else the fetched one, else compact)';

export function newGenesOption(): Option {
  return new Option("--new-genes <NAME>", "insert genes: a name under new_gene_data, or a folder");
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** What a knowledge base holds, in the spelling that `--json` has everywhere. */
export function contentsJson(summary: ParameterSummary): object {
  const snakeCase = (key: string): string => key.replace(/[A-Z]/g, "_$&").toLowerCase();
  return Object.fromEntries(Object.entries(summary).map(([key, value]) => [snakeCase(key), value]));
}

export function describeContents(summary: ParameterSummary): string {
  const parts = [
    counted(summary.genes, "gene"),
    counted(summary.transcriptionUnits, "transcription unit"),
    counted(summary.proteins, "protein"),
    counted(summary.complexes, "complex", "complexes"),
    counted(summary.reactions, "directed reaction"),
  ];
  return `Knowledge base "${summary.knowledgeBase}": ${parts.join(", ")}.`;
}
