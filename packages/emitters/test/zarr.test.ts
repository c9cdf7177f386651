import {
  EmitError,
  cellIdentity,
  listFiles,
  listLineages,
  memoryStorage,
  openLineage,
  readText,
  removeCellOutput,
  zarrEmitter,
} from "@wc/emitters";
import { InputError } from "@wc/units";
import { describe, expect, test } from "vitest";
import { DIVIDED, column, failureOf, record, times } from "./support.js";

const LINEAGE = "default/store/experiment_id=default/variant=0/lineage_seed=0";
const COLUMNS = [
  column("listeners/monomer_counts", "int64", { labels: ["lacZ", "lacY", "lacA"] }),
  column("listeners/mass/volume", "float64", { unit: "fL" }),
  column("listeners/forks", "int32", { shape: [null] }),
];
const rowsOf = (count: number, base = 0) =>
  times(count, (i) => [[base + i, 10 * i, 100 * i], i / 3, [i, -i]]);
const leaf = (path: string, dtype: string, more = {}) => [{ path, dtype, ...more }];
const keys = async (out, folder = LINEAGE) =>
  (await listFiles(out.at(folder))).map(({ key }) => key);

async function grow(options = {}, generations = 1, rows = 10) {
  const out = memoryStorage();
  for (let g = 0; g < generations; g++) {
    const emitter = zarrEmitter({ out, cell: { agentId: "0".repeat(g + 1) }, ...options });
    await record(emitter, COLUMNS, rowsOf(rows, 1000 * g), { start: g * (rows - 1) });
  }
  return { out, lineage: await openLineage(out.at("default")) };
}

describe("what is recorded", () => {
  test("without a view, every variable of a fixed shape", async () => {
    expect((await grow()).lineage.variables).toEqual([
      { path: "listeners/mass/volume", dtype: "float64", shape: [], unit: "fL" },
      { path: "listeners/monomer_counts", dtype: "int64", shape: [3] },
    ]);
  });

  test("a view renames, casts and labels", async () => {
    const variables = {
      monomer_counts: leaf("proteome/monomer", "<u4"),
      mass: { volume: leaf("size/volume", "<f4", { unit: "[µm³]" }) },
      forks: leaf("forks", "int8"),
    };
    const { out, lineage } = await grow({ view: [{ root: ["listeners"], variables }] });
    expect(lineage.variables).toEqual([
      { path: "forks", dtype: "int8", shape: [2] },
      { path: "proteome/monomer", dtype: "uint32", shape: [3] },
      { path: "size/volume", dtype: "float32", shape: [], unit: "µm³" },
    ]);
    expect([...(await lineage.read("size/volume")).values]).toEqual(
      times(10, (i) => Math.fround(i / 3)),
    );
    expect(await keys(out, `${LINEAGE}/proteome/monomer`)).toEqual([
      "generation=1/c/0/0",
      "generation=1/zarr.json",
      "id_monomer/c/0",
      "id_monomer/zarr.json",
      "zarr.json",
    ]);
  });

  test("metadata: false leaves the labels out", async () => {
    const view = [
      { root: ["listeners"], metadata: false, variables: { monomer_counts: leaf("m", "<u4") } },
    ];
    expect(await (await grow({ view })).lineage.labels("m")).toBeUndefined();
  });

  const every = (interval: number) => ({ subsample: { interval } });
  const fixed = (...steps: number[]) => ({ fixed: { steps } });
  test.each([
    [[[every(6), fixed(1)]], [0, 1, 6, 12, 18]],
    [[[every(6), fixed(7, 6, 1, 13)]], [0, 1, 6, 7, 12, 13, 18]],
    [
      [[every(2)], [every(3), fixed(4, 5)]],
      [0, 4, 6, 12, 18],
    ],
    [[[fixed(5)]], [0, 5]],
  ])("the predicate %j records the steps %j", async (predicate, steps) => {
    const { lineage } = await grow({ predicate }, 1, 20);
    expect([...(await lineage.read("listeners/mass/volume")).time]).toEqual(steps);
  });

  test("any key of the state makes a valid group inside the lineage", async () => {
    const out = memoryStorage();
    const names = [
      "..",
      "a/b",
      "a%2Fb",
      "__x",
      "zarr.json",
      "generation=1",
      ".zattrs",
      "",
      "ATP[c] #?",
    ];
    const columns = names.map((name) => ({ ...column("x"), path: ["x", name] }));
    await record(zarrEmitter({ out }), columns, [names.map((_, i) => i)]);
    const lineage = await openLineage(out.at("default"));
    const values = await Promise.all(
      lineage.variables.map(async ({ path }) => (await lineage.read(path)).values[0]),
    );
    expect(values.sort()).toEqual(names.map((_, i) => i));
    for (const { path } of lineage.variables)
      expect(path).toMatch(/^x\/(?!\.|__|zarr\.json)[^/=]+$/);
  });
});

describe("buffers and chunks", () => {
  test("each buffer becomes readable, also in the middle of a chunk", async () => {
    const out = memoryStorage();
    const emitter = zarrEmitter({ out, bufferSize: 3, buffersPerChunk: 2 });
    await emitter.start({ columns: COLUMNS, time: 0 });
    for (const [time, values] of rowsOf(10).entries())
      await emitter.emit({ time, step: time, values });
    await expect
      .poll(async () => (await openLineage(out.at("default"))).generations, { timeout: 60_000 })
      .toEqual([{ generation: 1, rows: 9, divided: false }]);
    const early = await (
      await openLineage(out.at("default"))
    ).read("listeners/monomer_counts", { labels: ["lacY"] });
    expect([...early.values]).toEqual(times(9, (i) => 10 * i));
    await emitter.end(DIVIDED);
    expect(await keys(out, `${LINEAGE}/listeners/monomer_counts/generation=1/c`)).toEqual([
      "0/0",
      "1/0",
    ]);
  });

  test("rows are safe when the caller never waits", async () => {
    const out = memoryStorage();
    const emitter = zarrEmitter({ out, bufferSize: 2, buffersPerChunk: 2 });
    void emitter.start({ columns: COLUMNS, time: 0 });
    for (const [time, values] of rowsOf(11).entries())
      void emitter.emit({ time, step: time, values });
    await emitter.end(DIVIDED);
    const { values } = await (
      await openLineage(out.at("default"))
    ).read("listeners/monomer_counts");
    expect([...values]).toEqual(rowsOf(11).flatMap(([counts]) => counts));
  });

  test("by default, wide variables get shorter chunks than narrow ones", async () => {
    const out = memoryStorage();
    await record(
      zarrEmitter({ out, compression: "none" }),
      [column("wide", "float64", { shape: [500_000] }), column("narrow")],
      [[new Float64Array(500_000), 1]],
    );
    const chunk = async (name) =>
      JSON.parse((await readText(out, `${LINEAGE}/${name}/generation=1/zarr.json`))!).chunk_grid
        .configuration.chunk_shape;
    expect((await chunk("wide"))[0] * 4e6).toBeLessThan(64e6);
    expect(await chunk("narrow")).toEqual([600]);
  });
});

describe.each([2, 3] as const)("a lineage in format %d", (format) => {
  const add = (out, agentId: string, more = {}, columns = COLUMNS, ending = DIVIDED) =>
    record(zarrEmitter({ out, format, cell: { agentId }, ...more }), columns, rowsOf(2), {
      ending,
    });

  test("is never overwritten", async () => {
    const { out } = await grow({ format }, 2);
    const before = await listFiles(out);
    await expect(add(out, "0")).rejects.toThrow(/generation 1 .* already holds/);
    await expect(add(out, "01")).rejects.toThrow(/generation 2 .* there already/);
    expect(await listFiles(out)).toEqual(before);
  });

  test("takes a daughter only after her mother's division", async () => {
    const out = memoryStorage();
    await expect(add(out, "00")).rejects.toThrow("its mother is not there");
    await add(out, "0", {}, COLUMNS, { time: 1, stopped: "starved" });
    await expect(add(out, "00")).rejects.toThrow("not marked as having divided");
  });

  test("keeps one format and one set of labels", async () => {
    const { out } = await grow({ format });
    await expect(add(out, "00", { format: 5 - format })).rejects.toThrow(
      `are in Zarr format ${format}`,
    );
    const relabelled = COLUMNS.with(0, { ...COLUMNS[0], labels: ["lacZ", "lacA", "lacY"] });
    await expect(add(out, "00", {}, relabelled)).rejects.toThrow(
      "listeners/monomer_counts are not those of earlier generations",
    );
  });

  test("is as it was once later generations are removed, and can then go on", async () => {
    const { out } = await grow({ format }, 12, 2);
    await removeCellOutput(out.at("default"), cellIdentity({ agentId: "00" }));
    const contents = async (storage) =>
      Promise.all(
        (await keys(storage, "")).map(async (key) => [key, await readText(storage, key)]),
      );
    expect(await contents(out)).toEqual(await contents((await grow({ format }, 1, 2)).out));
    await add(out, "00");
    await removeCellOutput(out.at("default"), cellIdentity());
    await add(out, "0");
  });
});

describe("errors name the variable, and keep the earlier rows", () => {
  const view = (variables) => [{ root: ["listeners"], variables }];
  test.each([
    [
      { forks: leaf("forks", "<i4") },
      [[1, 2, 3], 0, [1, 2, 3, 4]],
      "listeners/forks at time 2: its length changed from 2 to 4",
    ],
    [
      { monomer_counts: leaf("m", "|u1") },
      [[1, 256, 3], 0, []],
      'listeners/monomer_counts at time 2: in element "lacY", 256 does not fit uint8',
    ],
    [
      { mass: { volume: leaf("v", "<f4") } },
      [[], 1e39, []],
      "listeners/mass/volume at time 2: 1e+39 does not fit float32",
    ],
  ])("%j", async (variables, bad, message) => {
    const out = memoryStorage();
    const failure = await failureOf(() =>
      record(zarrEmitter({ out, view: view(variables) }), COLUMNS, [...rowsOf(2), bad]),
    );
    expect(failure).toBeInstanceOf(EmitError);
    expect(failure.message).toContain(message);
    expect((await openLineage(out.at("default"))).generations).toEqual([
      { generation: 1, rows: 2, divided: false },
    ]);
  });

  test("a path that matches nothing", () => {
    const emitter = zarrEmitter({
      out: memoryStorage(),
      view: view({ mass: { volum: leaf("v", "<f4") } }),
    });
    expect(() => emitter.select!(COLUMNS)).toThrow(
      'emitter_arg.view[0].variables.mass.volum: listeners/mass/volum matches no emitted variable. Did you mean "listeners/mass/volume"?',
    );
  });

  test("a variable that comes or goes", async () => {
    const emitter = zarrEmitter({ out: memoryStorage() });
    await emitter.start({ columns: COLUMNS, time: 0 });
    expect(() => emitter.reshape!([...COLUMNS, column("late")])).toThrow(
      /late at time 0: it appeared/,
    );
    expect(() => emitter.reshape!(COLUMNS.slice(1))).toThrow(
      /monomer_counts at time 0: it disappeared/,
    );
  });
});

describe("reading", () => {
  const COUNTS = "listeners/monomer_counts";

  test("selects by label, generation and time", async () => {
    const { lineage } = await grow({ bufferSize: 4 }, 3);
    const read = await lineage.read(COUNTS, {
      labels: ["lacA", "lacZ"],
      generations: [2, 3],
      time: { from: 16, to: 19 },
    });
    expect([...read.time]).toEqual([16, 17, 18, 18, 19]);
    expect([...read.generation]).toEqual([2, 2, 2, 3, 3]);
    expect(read.shape).toEqual([5, 2]);
    expect([...read.values]).toEqual([700, 1007, 800, 1008, 900, 1009, 0, 2000, 100, 2001]);
    expect((await lineage.read(COUNTS, { time: { from: 99 } })).shape).toEqual([0, 3]);
  });

  test("goes chunk by chunk, and fetches only the chunks that it needs", async () => {
    const { out, lineage } = await grow({ bufferSize: 4 }, 2);
    await out.remove(`${LINEAGE}/${COUNTS}/generation=1/c/0/0`);
    const seen = [];
    for await (const { values } of lineage.chunks(COUNTS, {
      labels: ["lacZ"],
      time: { from: 6, to: 13 },
    }))
      seen.push([...values]);
    expect(seen).toEqual([[6, 7], [8, 9], [1000, 1001, 1002, 1003], [1004]]);
    await expect(lineage.read(COUNTS)).rejects.toThrow("generation=1/c/0/0: this chunk is missing");
  });

  test("a bound finds its own row in single-precision time", async () => {
    const out = memoryStorage();
    const view = [{ root: [], variables: { x: leaf("x", "<f8") } }];
    await record(zarrEmitter({ out, view }), [column("x")], [[5], [6]], { start: 0.1 });
    const { values } = await (
      await openLineage(out.at("default"))
    ).read("x", { time: { from: 1.1, to: 1.1 } });
    expect([...values]).toEqual([6]);
  });

  test("suggests what was meant", async () => {
    const { lineage } = await grow();
    await expect(lineage.read("monomer_counts")).rejects.toThrow(`Did you mean "${COUNTS}"?`);
    await expect(lineage.read(COUNTS, { labels: ["lacz"] })).rejects.toThrow(
      'Did you mean "lacZ"?',
    );
    await expect(lineage.read(COUNTS, { generations: [2] })).rejects.toThrow(
      "has no generation 2. It has 1.",
    );
  });

  test("asks which lineage when there are several", async () => {
    const { out } = await grow();
    await record(zarrEmitter({ out, cell: { lineageSeed: 7 } }), COLUMNS, rowsOf(3));
    const experiment = out.at("default");
    expect((await listLineages(experiment)).map(({ lineageSeed }) => lineageSeed)).toEqual([0, 7]);
    await expect(openLineage(experiment)).rejects.toThrow("variant 0 with lineageSeed 7");
    expect((await openLineage(experiment, { lineageSeed: 7 })).generations[0].rows).toBe(3);
    await expect(openLineage(out.at("other"))).rejects.toThrow("has no such Zarr output");
  });

  test.each([
    ["zarr.json", '{"zarr_format":3,"node', "is damaged"],
    [
      "zarr.json",
      '{"attributes":{"wholecell_format_version":2},"consolidated_metadata":{"metadata":{}}}',
      "Update wholecell",
    ],
    [`${COUNTS}/generation=1/c/0/0`, "junk", "chunk 0 cannot be decoded"],
  ])("says so when %s holds %s", async (key, text, message) => {
    const { out } = await grow();
    await out.write(`${LINEAGE}/${key}`, text);
    const failure = await failureOf(async () =>
      (await openLineage(out.at("default"))).read(COUNTS),
    );
    expect(failure).toBeInstanceOf(InputError);
    expect(failure.message).toContain(message);
  });
});
