import { readFileSync } from "node:fs";
import { listFiles, openLineage } from "@wc/emitters";
import { createEmitter, openStorage } from "@wc/emitters/node";
import {
  count,
  defineProcess,
  each,
  flag,
  memoryEmitter,
  output,
  scalar,
  simulate,
  tally,
  text,
  vector,
} from "@wc/engine";
import { scratchFolder } from "@wc/testing";
import { describe, expect, test } from "vitest";
import { sql, table, times, useS3 } from "./support.js";

const s3 = useS3();
const genes = ["lacZ", "lacY", "a,b"];

const expression = defineProcess({
  name: "expression",
  ports: {
    protein: vector({ labels: genes, dtype: "uint32" }),
    mass: scalar({ default: 1, unit: "fg", description: "Dry mass." }),
    made: tally({ dtype: "uint16" }),
    induced: flag(),
    medium: text({ default: "minimal" }),
    shares: output({ labels: genes }),
  },
  update({ made }, { random, time, stop }) {
    const protein = genes.map((_, i) => random.poisson(3 * i));
    made.add(protein[1] + protein[2]);
    if (time >= 24) stop("division");
    return {
      protein,
      mass: random.poisson(9) / 7,
      induced: time > 9,
      medium: time > 9 ? '=rich, "EZ"' : "minimal",
    };
  },
  report: ({ protein }) => ({ shares: Float64Array.from(protein, (n) => n / protein[2]) }),
});

async function grow(emitter, emitStep = 2) {
  const sim = simulate({
    processes: { expression },
    seed: 3,
    emitStep,
    emitter,
    experimentId: "e",
  });
  await sim.runAsync(Infinity);
  await sim.end({ lastRow: true });
}

describe("one run through every format", () => {
  test.each([true, false])("holds the same values, with threaded: %s", async (threaded) => {
    const out = scratchFolder();
    await grow(
      createEmitter({
        emitter: ["parquet", "zarr", "csv", "jsonl"],
        emitter_arg: { out_dir: out, threaded },
      }),
    );
    const rows = await sql(
      `SELECT time, protein, mass, made, induced, medium, shares FROM ${table(`${out}/e`)} ORDER BY time`,
    );
    const column = (name: string) => rows.flatMap((row) => row[name]);

    const inMemory = memoryEmitter();
    await grow(inMemory);
    expect(column("time")).toEqual(inMemory.times);
    expect(column("mass")).toEqual(inMemory.series("mass").values);
    expect(column("shares").slice(0, 3)).toEqual([NaN, NaN, NaN]);

    const lineage = await openLineage(openStorage(`${out}/e`));
    expect(lineage.generations).toEqual([{ generation: 1, rows: rows.length, divided: true }]);
    for (const name of ["protein", "mass", "made", "medium", "shares"]) {
      const { values, time } = await lineage.read(name);
      expect([[...time], [...values]]).toEqual([column("time"), column(name)]);
    }

    const csv = await sql(
      `FROM read_csv('${out}/e/csv/**/history.csv', hive_partitioning = false)`,
    );
    expect(
      csv.map((row) => [row.time, row.mass, row["protein__a,b"], row.shares__lacY, row.induced]),
    ).toEqual(rows.map((row) => [row.time, row.mass, row.protein[2], row.shares[1], row.induced]));
    expect(csv.at(-1)!.medium).toBe(`'=rich, "EZ"`);

    const folder = `${out}/e/jsonl/experiment_id=e/variant=0/lineage_seed=0/generation=1/agent_id=0`;
    const lines = readFileSync(`${folder}/history.jsonl`, "utf8")
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines).toEqual(rows.with(0, { ...rows[0], shares: ["NaN", "NaN", "NaN"] }));
    expect(JSON.parse(readFileSync(`${folder}/run.json`, "utf8"))).toMatchObject({
      format_version: 1,
      success: true,
      columns: { mass: { unit: "fg" }, protein: { labels: genes } },
    });
  });

  test("shares the rows that a predicate picks, so that event counts add up in each", async () => {
    const out = scratchFolder();
    const view = [{ root: [], variables: { mass: [{ path: "mass", dtype: "<f8" }] } }];
    const transducer = { predicate: [[{ subsample: { interval: 7 } }]] };
    await grow(
      createEmitter({
        emitter: ["zarr", "parquet"],
        emit_paths: [["made"], ["protein"]],
        emitter_arg: { out_dir: out, view, transducer },
      }),
    );
    const [row] = await sql(
      `SELECT list(time ORDER BY time) AS times, sum(made) AS made, list_sum(arg_max(protein, time)) AS held FROM ${table(`${out}/e`)}`,
    );
    const lineage = await openLineage(openStorage(`${out}/e`));
    expect(row.times.slice(0, -1)).toEqual([0, 7, 14, 21]);
    expect([...(await lineage.read("mass")).time]).toEqual(row.times);
    expect(lineage.variables.map(({ path }) => path)).toEqual(["mass"]);
    expect(row.made).toBe(row.held);
  });

  test("is byte for byte the same on a slow and failing S3 server as on a disk", async () => {
    const [local, remote] = [scratchFolder(), s3.folder()];
    await s3.disturb({
      latencyMs: 10,
      faults: [
        { answer: 503, every: 13 },
        { answer: "reset", every: 17 },
        { answer: "lost", every: 19 },
      ],
    });
    const emitter_arg = { batch_size: 5, debug: true };
    for (const out of [local, remote])
      await grow(createEmitter({ emitter: ["parquet", "zarr", "csv"], emitter_arg }, { out }));
    expect((await s3.disturb()).filter(({ failed }) => failed).length).toBeGreaterThan(5);
    const contents = async (out: string) =>
      Promise.all(
        (await listFiles(openStorage(out))).map(async ({ key }) => [
          key,
          Buffer.from((await openStorage(out).read(key))!).toString("base64"),
        ]),
      );
    expect(await contents(remote)).toEqual(await contents(local));
  });

  test("or through none, writes nothing", async () => {
    const out = scratchFolder();
    await grow(createEmitter({ emitter: "none" }, { out }));
    expect(await listFiles(openStorage(out))).toEqual([]);
  });
});

describe("many agents", () => {
  const colony = defineProcess({
    name: "colony",
    ports: {
      agents: each({ size: count({ default: 4, divider: "split" }) }),
      glucose: scalar({ default: 100 }),
    },
    update({ agents }, { time }) {
      for (const [id, { size }] of agents) {
        if (id === "01" && time >= 6) agents.delete(id);
        else if (size >= 8) agents.divide(id);
        else agents.update(id, { size: 1 });
      }
      return { glucose: -agents.size };
    },
  });
  const run = async (config) => {
    const out = scratchFolder();
    const emitter = createEmitter(config, { out });
    const sim = simulate({
      processes: { colony },
      state: { agents: { 0: {} } },
      emitter,
      experimentId: "e",
    });
    await sim.runAsync(12);
    await sim.end();
    return `${out}/e`;
  };

  test("each get a partition in Parquet, and succeed by dividing", async () => {
    const experiment = await run({ emitter_arg: { batch_size: 3 } });
    const cells = await sql(
      `SELECT agent_id, generation, min(time) AS born, list(size ORDER BY time) AS sizes FROM ${table(experiment)} GROUP BY ALL ORDER BY 1`,
    );
    expect(cells.map(Object.values)).toEqual([
      ["0", 1, 0, [4, 5, 6, 7, 8]],
      ["00", 2, 5, [4, 5, 6, 7, 8]],
      ["000", 3, 10, [4, 5, 6]],
      ["001", 3, 10, [4, 5, 6]],
      ["01", 2, 5, expect.arrayContaining([4])],
    ]);
    expect(await sql(`SELECT agent_id FROM ${table(experiment, "success")} ORDER BY 1`)).toEqual([
      { agent_id: "0" },
      { agent_id: "00" },
    ]);
    expect(
      await sql(
        `SELECT agent_id, time AS born FROM ${table(experiment, "configuration")} ORDER BY 1`,
      ),
    ).toEqual(cells.map(({ agent_id, born }) => ({ agent_id, born })));
    const environment = await sql(
      `SELECT time, glucose FROM read_parquet('${experiment}/environment/*/*/*/*.pq') ORDER BY time`,
    );
    expect(environment.map(({ time }) => time)).toEqual(times(13, (i) => i));
    expect(environment[5].glucose).toBe(95);
  });

  test("are selected by a path within the cell", async () => {
    const experiment = await run({ emit_paths: [["size"]] });
    expect(await openStorage(experiment).folders()).toEqual([
      "configuration",
      "history",
      "success",
    ]);
    expect(await sql(`SELECT count(DISTINCT agent_id) AS cells FROM ${table(experiment)}`)).toEqual(
      [{ cells: 5 }],
    );
  });

  test("come and go in JSON Lines", async () => {
    const experiment = await run({ emitter: "jsonl" });
    const rows = await sql(
      `SELECT agents__0__size AS mother, agents__00__size AS daughter FROM read_json('${experiment}/jsonl/**/*.jsonl')`,
    );
    expect(rows.slice(4, 6)).toEqual([
      { mother: 8, daughter: null },
      { mother: null, daughter: 4 },
    ]);
  });

  test.each(["zarr", "csv"])("are refused by name in %s", async (emitter) => {
    await expect(run({ emitter })).rejects.toThrow(/Cannot record agents\/0+\/size .*[Pp]arquet/);
  });
});
