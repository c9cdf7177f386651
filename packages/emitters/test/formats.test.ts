import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, memoryStorage, openLineage, readText } from "@wc/emitters";
import { createEmitter, openStorage } from "@wc/emitters/node";
import { fuzz, scratchFolder } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { column, record, sql, table, times, typesOf } from "./support.js";

/** Written by the first release. Never write them again: add a folder for a new version. */
const VERSION_1 = join(import.meta.dirname, "fixtures/output-v1");

const COLUMNS = [
  column("mass", "float64", { unit: "fg" }),
  column("bulk", "int64", { labels: ["ATP[c]", "β-lactam"] }),
];
const ROWS = times(3, (i) => [300 + i / 2, [i, 2 ** 40 + i]]);
const CONFIGS = {
  cell: { emitter: ["parquet", "zarr", "csv", "jsonl"], emitter_arg: { batch_size: 2 } },
  "zarr-2": { emitter: "zarr", emitter_arg: { writer: { backend_config: { format: 2 } } } },
};

async function writeToday() {
  const out = scratchFolder();
  for (const [experimentId, { emitter, emitter_arg }] of Object.entries(CONFIGS)) {
    const config = { emitter, emitter_arg: { ...emitter_arg, threaded: false } };
    const cell = { out, cell: { experimentId }, configuration: { condition: "basal" } };
    await record(createEmitter(config, cell), COLUMNS, ROWS);
  }
  return out;
}

describe("version 1 of the stored formats", () => {
  test.each(["cell", "zarr-2"])("the Zarr store of %s is read", async (name) => {
    const lineage = await openLineage(openStorage(join(VERSION_1, name)));
    expect(lineage.generations).toEqual([{ generation: 1, rows: 3, divided: true }]);
    expect(lineage.variables.map(({ unit }) => unit)).toEqual([undefined, "fg"]);
    expect([...(await lineage.read("mass")).values]).toEqual([300, 300.5, 301]);
    const { values } = await lineage.read("bulk", { labels: ["β-lactam"] });
    expect([...values]).toEqual(times(3, (i) => 2 ** 40 + i));
  });

  test("is what is written today: the same files, metadata, text and tables", async () => {
    const contents = async (out: string) => {
      const texts = {};
      for (const name of Object.keys(CONFIGS)) {
        const storage = openStorage(join(out, name));
        for (const { key } of await listFiles(storage)) {
          const isText = /\.(json|jsonl|csv|z[a-z]+)$/.test(key);
          if (/^(analyses|update_logs)\//.test(key)) continue;
          texts[`${name}/${key}`] = isText && (await readText(storage, key));
        }
      }
      for (const name of ["history", "configuration", "success"]) {
        const source = table(join(out, "cell"), name);
        texts[name] = [await typesOf(source), await sql(`FROM ${source} ORDER BY ALL`)];
      }
      texts["footers"] = await sql(
        `SELECT decode(value) AS notes FROM parquet_kv_metadata('${out}/cell/**/*.pq') ORDER BY 1`,
      );
      return texts;
    };
    const first = await contents(VERSION_1);
    expect(await contents(await writeToday())).toEqual(first);
    for (const { notes } of first["footers"]) expect(JSON.parse(notes).format_version).toBe(1);
  });
});

describe.each([
  ["cell", "zarr.json"],
  ["zarr-2", ".zmetadata"],
])("damaged metadata of %s", (name, file) => {
  test("is read or refused", async () => {
    const key = `store/experiment_id=${name}/variant=0/lineage_seed=0/${file}`;
    const [source, copy] = [openStorage(join(VERSION_1, name)), memoryStorage()];
    for (const { key } of await listFiles(source, "store")) {
      await copy.write(key, (await source.read(key))!);
    }
    const read = async (text: string) => {
      await copy.write(key, text);
      const lineage = await openLineage(copy);
      for (const { path } of lineage.variables) {
        await lineage.labels(path);
        await lineage.read(path);
      }
    };
    const sample = JSON.stringify(
      JSON.parse(readFileSync(join(VERSION_1, name, key), "utf8")),
      null,
      1,
    );
    const { refused } = await fuzz(sample, read, { runs: 200, tokens: ["99999999", "7", "[0]"] });
    expect(refused).toBeGreaterThan(0);
  });
});
