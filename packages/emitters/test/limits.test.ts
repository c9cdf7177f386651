import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, memoryStorage, parquetEmitter, zarrEmitter } from "@wc/emitters";
import { createEmitter, openStorage } from "@wc/emitters/node";
import { runSnippetCapped, scratchFolder } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { column, record, times } from "./support.js";

describe.each([parquetEmitter, zarrEmitter])("$name", (emitter) => {
  const write = (columns, row) => record(emitter({ out: memoryStorage() }), columns, [row]);

  test("refuses variables that differ only in case", async () => {
    await expect(write([column("CO"), column("Co")], [1, 2])).rejects.toThrow(
      /CO and Co would.*case/,
    );
  });

  test("refuses an integer that a double would round", async () => {
    await expect(write([column("id", "int64")], [2n ** 53n + 1n])).rejects.toThrow(/beyond 2\^53/);
  });
});

test("a small model's file appears once its rows are emitted, not with some later row", async () => {
  const out = scratchFolder();
  const emitter = createEmitter({ emitter_arg: { batch_size: 3 } }, { out });
  await emitter.start({ columns: [column("x")], time: 0 });
  for (const time of times(3, Number)) await emitter.emit({ time, step: time, values: [1] });
  const files = () => listFiles(openStorage(out), "default/history");
  await expect.poll(files, { timeout: 60_000 }).toHaveLength(1);
  await emitter.end();
});

test("a chunk of Zarr holds at most 2^27 values", async () => {
  const emitter = createEmitter(
    { emitter: "zarr", emitter_arg: { transducer: { buffer: { size: 2 ** 27 + 1 } } } },
    { out: scratchFolder() },
  );
  await expect(record(emitter, [column("x")], [[1]])).rejects.toThrow(/would hold 134217729 rows/);
});

test("a Zarr variable too large to read at once is refused within 300 MB", async () => {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, "fixtures/output-v1/cell"), folder, { recursive: true });
  const file = `${folder}/store/experiment_id=cell/variant=0/lineage_seed=0/zarr.json`;
  const root = JSON.parse(readFileSync(file, "utf8"));
  const bulk = root.consolidated_metadata.metadata["bulk/generation=1"];
  bulk.shape = bulk.chunk_grid.configuration.chunk_shape = [3, 1e5, 1e5];
  bulk.codecs.shift();
  writeFileSync(file, JSON.stringify(root));
  const { stdout } = await runSnippetCapped(
    `
    import { openLineage } from "@wc/emitters";
    import { openStorage } from "@wc/emitters/node";
    const lineage = await openLineage(openStorage(${JSON.stringify(folder)}));
    await lineage.read("bulk").catch((error) => console.log(error.name, error.message));`,
    { cwd: join(import.meta.dirname, "..") },
  );
  expect(stdout).toMatch(/^InputError bulk has 30000000000 values.*chunks\(\)/);
});
