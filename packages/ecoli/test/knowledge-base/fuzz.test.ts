import { filesInMemory } from "@wc/ecoli";
import { fuzz } from "@wc/testing";
import { expect, it } from "vitest";
import { parseFasta } from "../../src/knowledge-base/reading/fasta.js";
import { Problems } from "../../src/knowledge-base/problems.js";
import { readTable } from "../../src/knowledge-base/reading/table.js";
import { TABLES } from "../../src/knowledge-base/tables/tables.js";
import { readTimeline } from "../../src/cell/timeline.js";
import { compact } from "../cell/support.js";
import { SAMPLE_TABLES } from "./sample-tables.js";

const hasNaN = (value: unknown): boolean =>
  value instanceof Object ? Object.values(value).some(hasNaN) : Number.isNaN(value);

it.each(Object.entries(SAMPLE_TABLES))("a mutated %s is read or refused", async (name, sample) => {
  const definition = TABLES[name as keyof typeof TABLES];
  const read = (text: string) => {
    const problems = new Problems();
    // The same text as its own overlays, so that they are fuzzed too.
    const files = filesInMemory("fuzz", {
      [`${definition.path}_removed.tsv`]: text.split("\n", 1)[0] + "\nnone",
      [`${definition.path}.tsv`]: text,
      [`${definition.path}_modified.tsv`]: text,
    });
    const rows = readTable(files, definition, problems);
    problems.throwIfAny();
    return rows;
  };
  const { parsed, refused } = await fuzz(sample, read, {
    runs: 80,
    tokens: ["units.", " (units.s)", "#N/A", "_"],
    check: (rows) => expect(hasNaN(rows)).toBe(false),
  });
  expect(Math.min(parsed, refused)).toBeGreaterThan(0);
});

it("mutated FASTA gives bases, or is refused", async () => {
  await fuzz(">chromosome, whole\nACGTTGCA\nacgt\n", (text) => parseFasta(text, "f"), {
    tokens: [">", "N", "ACGT"],
    check: (bases) => expect(bases.length > 0 && bases.every((base) => base < 4)).toBe(true),
  });
});

it("a mutated timeline has rising times, or is refused", async () => {
  await fuzz("0 minimal, 1200.5 minimal_acetate", (text) => readTimeline(compact, text), {
    check(shifts) {
      const times = shifts.map(([time]) => time);
      expect(times.every((time, i) => time < Infinity && time > (times[i - 1] ?? -1))).toBe(true);
    },
  });
});
