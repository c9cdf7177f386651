import { openLineage } from "@wc/emitters";
import { createEmitter, openStorage } from "@wc/emitters/node";
import { needsPython, scratchFolder } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { column, python, record, times } from "./support.js";

const LINEAGE = "store/experiment_id=default/variant=0/lineage_seed=0";
const ROWS = 7;
const labels = ["ATP[c]", "β-lactam", ""];

/** Each variable with its value in row `i`. Integers swing between their limits, to wrap a delta. */
const VARIABLES = [
  [column("bulk", "int64", { labels }), (i) => [2 ** 53 - i, i % 2 ? -(2 ** 53) : 2 ** 32 - i, 0]],
  [
    column("mass/dry", "float64", { unit: "fg" }),
    (i) => [0.1, NaN, Infinity, -Infinity, 5e-324, 0, 1 / 3][i],
  ],
  [column("flux", "float64", { shape: [70] }), (i) => times(70, (j) => Math.sin(i * j))],
  [column("single", "float32", { shape: [2] }), (i) => [i / 4, NaN]],
  [column("u32", "uint32", { shape: [2] }), (i) => [i % 2 ? 2 ** 32 - 1 : 0, i]],
  [column("i32", "int32"), (i) => (i % 2 ? 2 ** 31 - 1 : -(2 ** 31))],
  [column("u16", "uint16", { shape: [3] }), (i) => [65535 - i, i, 0]],
  [
    column("i16", "int16", { shape: [2, 3] }),
    (i) => [
      [i, -32768, 2],
      [32767, 4, 5 - i],
    ],
  ],
  [column("u8", "uint8", { shape: [2] }), (i) => [255, i]],
  [column("flags", "bool", { shape: [2] }), (i) => [i % 2 === 0, true]],
  [column("medium", "string"), (i) => (i < 3 ? "minimal" : "rich 🧫")],
  [column("nothing", "int32", { shape: [0] }), () => []],
] as const;

const flat = (value) => times(ROWS, value).flat(2);
const asJson = (values) =>
  values.map((it) => (typeof it === "number" && !Number.isFinite(it) ? String(it) : it));

async function writeLineage(format: 2 | 3, arg = {}) {
  const out = scratchFolder();
  const writer = { buffers_per_chunk: 2, backend_config: { format } };
  const emitter_arg = {
    out_dir: out,
    threaded: false,
    transducer: { buffer: { size: 2 } },
    writer,
    ...arg,
  };
  for (const agentId of ["0", "00"]) {
    const emitter = createEmitter(
      { emitter: "xarray", emitter_arg },
      { cell: { agentId }, configuration: { condition: "basal" } },
    );
    const rows = times(ROWS, (i) => VARIABLES.map(([, value]) => value(i)));
    await record(
      emitter,
      VARIABLES.map(([it]) => it),
      rows,
      { start: (agentId.length - 1) * 6.1 },
    );
  }
  return `${out}/default`;
}

const V2 = [
  {
    filters_v2: [{ id: "delta", dtype: "<i8" }],
    compressors_v2: [{ id: "blosc", cname: "zstd", clevel: 6, shuffle: -1, blocksize: 0 }],
  },
  { compressors_v2: [{ id: "blosc", cname: "lz4", shuffle: 2 }] },
  { compressors_v2: [{ id: "blosc", cname: "zlib", shuffle: 0 }] },
  { compressors_v2: [{ id: "blosc", cname: "blosclz" }] },
  { compressors_v2: [{ id: "blosc", cname: "lz4hc" }] },
  { filters_v2: [{ id: "shuffle", elementsize: 8 }], compressors_v2: [{ id: "zlib", level: 9 }] },
  { compressors_v2: [{ id: "gzip" }] },
  { compressors_v2: [{ id: "blosc", cname: "zstd", shuffle: 1, blocksize: 1001 }] },
  { compressors_v2: [{ id: "blosc", cname: "zstd", clevel: 0 }] },
  { compressors_v2: [{ id: "lz4" }] },
  { filters_v2: [{ id: "delta" }] },
];
const V3 = [
  {
    filters_v3: [{ name: "numcodecs.delta", configuration: { dtype: "<i8" } }],
    compressors_v3: [
      {
        name: "blosc",
        configuration: { cname: "zstd", clevel: 6, typesize: null, shuffle: null, blocksize: 0 },
      },
    ],
  },
  { compressors_v3: [{ name: "blosc", configuration: { shuffle: "bitshuffle" } }] },
  { compressors_v3: [{ name: "blosc", configuration: { shuffle: "noshuffle" } }] },
  {
    filters_v3: [{ name: "transpose", configuration: { order: [1, 0] } }],
    compressors_v3: [{ name: "gzip" }],
  },
  { compressors_v3: [{ name: "numcodecs.shuffle" }, { name: "numcodecs.zlib" }] },
  { compressors_v3: [{ name: "numcodecs.lz4" }] },
  { compressors_v3: [{ name: "zstd", configuration: { level: 0, checksum: false } }] },
];

/** The same values once for each set of codecs. */
async function writeWithCodecs(format: 2 | 3, sets: object[]) {
  const out = scratchFolder();
  const variables = Object.fromEntries(
    sets.map((codecs, i) => [`v${i}`, [{ path: `v${i}`, dtype: "<i8", codecs }]]),
  );
  const emitter_arg = {
    out_dir: out,
    threaded: false,
    view: [{ root: [], variables }],
    writer: { backend_config: { format } },
  };
  const columns = sets.map((_, i) => column(`v${i}`, "int64", { labels }));
  const rows = times(ROWS, (i) => sets.map(() => VARIABLES[0][1](i)));
  await record(createEmitter({ emitter: "zarr", emitter_arg }), columns, rows);
  return `${out}/default`;
}

describe.each([2, 3] as const)("zarrita reads format %d", (format) => {
  test.each(["zstd", "blosc", "lz4", "gzip", "none"])(
    "losslessly under %s",
    async (compression) => {
      const lineage = await openLineage(openStorage(await writeLineage(format, { compression })));
      for (const [{ path, dtype, shape }, value] of VARIABLES) {
        const read = await lineage.read(path.join("/"), { generations: [2] });
        expect(read.shape).toEqual([ROWS, ...shape]);
        expect([...read.values]).toEqual(dtype === "bool" ? flat(value).map(Number) : flat(value));
        expect([...read.time]).toEqual(times(ROWS, (i) => 6.1 + i));
      }
      expect(await lineage.labels("bulk")).toEqual(labels);
    },
  );

  test("with the codecs that a view names", async () => {
    const lineage = await openLineage(
      openStorage(await writeWithCodecs(format, format === 2 ? V2 : V3)),
    );
    for (const { path } of lineage.variables)
      expect([...(await lineage.read(path)).values]).toEqual(flat(VARIABLES[0][1]));
  });
});

describe.runIf(needsPython("xarray, zarr"))("in Python", () => {
  test("xarray opens format 2 with its dimensions, labels, units and types", async () => {
    const seen = python("open_with_xarray.py", `${await writeLineage(2)}/${LINEAGE}`);
    for (const [{ path, dtype }, value] of VARIABLES) {
      const array = seen[path.join("/")].arrays["generation=2"];
      expect(array.values).toEqual(asJson(flat(value)));
      expect(array.dtype).toBe(dtype === "string" ? "object" : dtype);
    }
    expect(seen.bulk.coords).toEqual(["id_bulk"]);
    expect(seen.bulk.arrays.id_bulk.values).toEqual(labels);
    expect(seen.bulk.arrays["generation=1"].dims).toEqual(["emitstep_gen=1", "id_bulk"]);
    expect(seen["mass/dry"].attrs).toEqual({ dry: "[fg]" });
    expect(seen["mass/dry"].arrays["generation=1"].attrs).toEqual({ units: "fg" });
    expect(seen[""].coords).toEqual(["emitstep_gen=1", "emitstep_gen=2"]);
    expect(seen[""].arrays["emitstep_gen=2"]).toMatchObject({
      dtype: "uint32",
      values: times(ROWS, (i) => i),
    });
    expect(seen[""].attrs).toMatchObject({
      "time_gen=1": "[s]",
      "gen=2": { condition: "basal", agent_id: "00" },
      "last_write_gen=2": { sim_step: 6, sim_time: 12.1 },
      "division_reached_gen=1": true,
      "division_reached_gen=2": true,
    });
  });

  test("xarray reads every codec of format 2", async () => {
    const seen = python("open_with_xarray.py", `${await writeWithCodecs(2, V2)}/${LINEAGE}`);
    V2.forEach((_, i) =>
      expect(seen[`v${i}`].arrays["generation=1"].values).toEqual(flat(VARIABLES[0][1])),
    );
    expect(seen[""].arrays["time_gen=1"].dtype).toBe("float32");
  });

  test("format 3 follows its specification", async () => {
    const seen = python("read_format_3.py", `${await writeLineage(3)}/store`);
    for (const [{ path }, value] of VARIABLES)
      expect(seen[`${path.join("/")}/generation=2`]).toEqual(asJson(flat(value)));
    expect(seen["bulk/id_bulk"]).toEqual(labels);
  });

  test("so does every codec of format 3", async () => {
    const seen = python("read_format_3.py", `${await writeWithCodecs(3, V3)}/store`);
    V3.forEach((_, i) => expect(seen[`v${i}/generation=1`]).toEqual(flat(VARIABLES[0][1])));
  });
});
