import * as wc from "@wc/analysis";
import { listFiles, memoryStorage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  AWKWARD,
  BACKENDS,
  LABELS,
  MASS,
  VERSION_1,
  writeCell,
  writeExperiment,
} from "./support.js";

describe.each(BACKENDS)("queries on $name DuckDB", ({ open }) => {
  let connection: wc.Connection;
  let data: wc.Dataset;
  let experiment: wc.Experiment;
  let first: wc.Dataset;

  const read = async (...cells) => {
    const out = memoryStorage();
    for (const cell of cells) await writeCell(out, cell);
    const ids = [...new Set(cells.map((cell) => cell.experimentId ?? "test"))];
    const storages = ids.map((id) => out.at(id));
    return { storages, ...(await wc.readOutput(connection, storages)) };
  };
  const firstValue = async (sql: string) =>
    (await first.query(`SELECT ${sql} AS v FROM history WHERE time = 5`)).toJSON()[0].v;

  beforeAll(async () => {
    connection = await open();
    const output = await wc.readOutput(connection, [await writeExperiment(memoryStorage())]);
    [data, experiment] = [output.data, output.experiments[0]];
    first = data.filter({ variant: [0], lineage_seed: [0], generation: [1] });
  });
  afterAll(() => connection.close());

  describe("the three tables", () => {
    it("keeps agents 0 and 00 apart", async () => {
      const table = await data.query("SELECT DISTINCT agent_id FROM history ORDER BY 1");
      expect(table.column("agent_id")).toEqual(["0", "00"]);
    });

    it("counts cells, with and without those that did not divide", async () => {
      const count = async (name: string) =>
        (await data.query(wc.countCellsSql(data.sql[name]))).numbers("cells")[0];
      expect([await count("history"), await count("success")]).toEqual([8, 7]);
      expect([data.cells.length, data.successful().cells.length]).toEqual([8, 7]);
    });

    it("gives an empty success table while no cell has divided", async () => {
      const { data } = await read({ divided: false });
      expect((await data.query("SELECT success, agent_id FROM success")).numRows).toBe(0);
      expect(() => data.successful()).toThrow(wc.UnfinishedExperimentError);
    });

    it.each(["two words + 1", "null"])(
      "gives the experiment id %s as it is",
      async (experimentId) => {
        const out = memoryStorage();
        await writeCell(out, { experimentId });
        const { data } = await wc.readOutput(connection, [out.at((await out.folders())[0])]);
        const table = await data.read([], { removeFirst: true });
        expect(table.column("experiment_id")).toEqual(Array(5).fill(experimentId));
      },
    );

    it("keeps the views of concurrent queries apart", async () => {
      const sql = "SELECT max(variant) AS v FROM history";
      const tables = await Promise.all(
        [0, 1, 0].map((v) => data.filter({ variant: [v] }).query(sql)),
      );
      expect(tables.map((table) => table.numbers("v")[0])).toEqual([0, 1, 0]);
    });

    it("skips generations, as a dataset and as SQL", async () => {
      const sql = `SELECT DISTINCT generation FROM (${wc.skipGenerationsSql("FROM history", 1)})`;
      expect((await data.query(sql)).column("generation")).toEqual([2]);
      expect(data.skipGenerations(1).cells.map((cell) => cell.generation)).toEqual([2, 2, 2, 2]);
    });

    it("fills a column that some cells lack with NULL, when reading by name", async () => {
      const { storages } = await read({}, { agentId: "00", extra: true });
      const { data } = await wc.readOutput(connection, storages, { unionByName: true });
      const table = await data.query(
        "SELECT max(extra) AS e FROM history GROUP BY generation ORDER BY generation",
      );
      expect(table.column("e")).toEqual([null, 1]);
    });
  });

  describe("stacked columns", () => {
    it("come with the five keys, in the order of cell and time", async () => {
      const table = await data.filter({ variant: [1] }).read([MASS, "events * 2 AS doubled"]);
      expect(table.names).toEqual([MASS, "doubled", ...wc.CELL_KEYS_SQL.split(", "), "time"]);
      expect([...table.numbers("time").slice(0, 13)]).toEqual([
        0, 5, 10, 15, 20, 25, 25, 30, 35, 40, 45, 50, 0,
      ]);
      expect(table.rows()[13]).toMatchObject({ [MASS]: 215, doubled: 30, lineage_seed: 1 });
    });

    it("can drop each cell's first row and the cells that did not divide", async () => {
      const options = { removeFirst: true, successSql: "FROM success" };
      const table = await data.query(wc.stackedColumnsSql("FROM history", ["events"], options));
      expect(table.numRows).toBe(7 * 5);
      expect(new Set(table.column("events"))).toEqual(new Set([15]));
    });

    it("can be handed to a function one cell at a time", async () => {
      const heaviest = await data.mapCells([MASS], (rows) => Math.max(...rows.numbers(MASS)));
      expect(heaviest).toEqual([125, 125, 135, 135, 225, 225, 235, 235]);
    });
  });

  describe("molecules by name", () => {
    it("keeps brackets and quotes as text", async () => {
      const table = await first.molecules([AWKWARD, "ADP[c]"]);
      expect([...table.numbers("ADP[c]")]).toEqual([0, 10, 20, 30, 40, 50]);
      expect([...table.numbers(AWKWARD)]).toEqual([7, 7, 7, 7, 7, 7]);
    });

    it("refuses experiments that order a list differently", async () => {
      const { data } = await read({}, { experimentId: "other", labels: LABELS.toReversed() });
      await expect(data.molecules(["ATP[c]"])).rejects.toThrow(
        /label bulk differently: experiment other.*, and experiment test/,
      );
    });
  });

  describe("labels", () => {
    it.each([{ variant: 1 }, { agentId: "00" }])("may not be reordered in %j", async (cell) => {
      const { data } = await read({}, { ...cell, labels: LABELS.toReversed() });
      await expect(data.labels("bulk")).rejects.toThrow(/label bulk differently/);
      expect(await data.withCells(data.cells.slice(1)).labels("bulk")).toEqual(LABELS.toReversed());
    });

    it("may grow at the end", async () => {
      const { data } = await read({ labels: LABELS.slice(0, 2) }, { variant: 1 });
      expect(await data.labels("bulk")).toEqual(LABELS);
    });

    it("may differ only in case", async () => {
      const { data } = await read({ labels: ["CO", "Co", "Time"] });
      const [row] = (await data.molecules(["Co", "CO", "Time"], { removeFirst: true })).rows();
      expect(row).toMatchObject({ CO: 5, Co: 10, Time: 7, time: 5 });
    });
  });

  describe("indexes", () => {
    it("names each combination, the last dimension fastest", async () => {
      const names = wc.namedIndexesSql(
        "matrix",
        [..."abcd"],
        [
          [0, 1],
          [0, 2],
        ],
        { zeroToNull: true },
      );
      expect((await first.read(names)).rows()[0]).toMatchObject({ a: null, b: 2, c: 10, d: 12 });
      expect(() => wc.namedIndexesSql("matrix", ["a"], [[0, 1]])).toThrow(/2 elements.*1 names/);
    });

    // prettier-ignore
    it.each([
      [[0, 1], 1],
      [[[0, 1], 1], [1, 11]],
      [[1, ":"], [10, 11, 12]],
      [[":", [2, 0]], [[2, 0], [12, 10]]],
      [[[false, true], [true, false, true]], [[10, 12]]],
    ])("slices a matrix by %j", async (index, expected) => {
      expect(await firstValue(wc.sliceSql("matrix", index))).toEqual(expected);
    });
  });

  describe("results", () => {
    it("turns nested lists into one typed array", async () => {
      const { shape, data } = (await first.read(["matrix"])).array("matrix");
      expect(shape).toEqual([6, 2, 3]);
      expect(data.slice(6, 12)).toEqual(Float64Array.of(0, 1, 2, 10, 11, 12));
    });

    it("refuses to square off ragged lists", async () => {
      const table = await first.read(["ragged"]);
      expect(() => table.array("ragged")).toThrow(/differ in length/);
      expect(table.column("ragged").map((list) => list.length)).toEqual([0, 2, 1, 0, 2, 1]);
    });

    it("converts to Arrow", async () => {
      const arrow = await (await first.read(["bulk", "matrix"])).toArrow();
      expect(arrow.getChild("time")!.toArray()).toEqual(Float64Array.of(0, 5, 10, 15, 20, 25));
      expect([...arrow.getChild("bulk")!.get(1)]).toEqual([5, 10, 7]);
      expect(arrow.getChild("agent_id")!.get(0)).toBe("0");
    });

    it("reads lists of every numeric type", async () => {
      const types = "TINYINT SMALLINT INTEGER BIGINT HUGEINT FLOAT DOUBLE DECIMAL(9,2)".split(" ");
      const lists = [
        ...types.map((type) => `[-3, NULL, 5]::${type}[]`),
        "[4e9]::UINTEGER[]",
        "[-3e10]::BIGINT[]",
        "[]::DOUBLE[]",
      ];
      const [row] = (
        await connection.query(`SELECT ${lists.map((sql, i) => `${sql} AS c${i}`).join()}`)
      ).toJSON();
      expect(Object.values(row)).toEqual([...types.map(() => [-3, NaN, 5]), [4e9], [-3e10], []]);
    });

    it("keeps infinities in JSON, and rows of one NULL in CSV", async () => {
      const table = await connection.query("SELECT unnest(['-inf'::DOUBLE, NULL]) AS x");
      expect(JSON.stringify(table)).toBe('[{"x":"-Infinity"},{"x":null}]');
      expect(wc.toCsv(table)).toBe('x\n-Infinity\n""\n');
    });

    it("loses no digit, NULL or twice-used name", async () => {
      const table = await connection.query(`SELECT 9007199254740993 AS big, sum(-3) AS total,
        1.25 AS a, NULL AS a, [1, NULL] AS list, NULL::INT[] AS absent, {'x': ['y']} AS struct`);
      expect(table.rows()).toEqual([
        {
          big: "9007199254740993",
          total: -3,
          a: 1.25,
          a_1: null,
          list: Float64Array.of(1, NaN),
          absent: null,
          struct: { x: ["y"] },
        },
      ]);
    });
  });

  describe("metadata", () => {
    it("gives config values, labels and units", async () => {
      expect(await data.configValue("parca__a-b")).toBe("text");
      expect(await data.labels("bulk")).toEqual(LABELS);
      expect([await data.unit(MASS), await data.unit("events")]).toEqual(["fg", undefined]);
    });

    it("says what a plot was made from", async () => {
      expect(await wc.plotMetadata(data.filter({ variant: [1] }), experiment)).toMatchObject({
        experiment_id: "test",
        variant_function: "scale",
        variants: [1],
        seeds: [0, 1],
        generations: [1, 2],
        provenance: { knowledge_base: AWKWARD },
      });
    });

    it("opens the fit, a variant's parameters and any other file", async () => {
      const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
      expect(text(await experiment.readParameters())).toBe("the fit");
      expect(text(await experiment.readParameters(0))).toBe("the fit");
      expect(text(await experiment.readParameters(1))).toBe("variant one");
      await expect(experiment.readParameters(2)).rejects.toThrow(
        /no fitted parameters for variant 2/,
      );
      expect(text(await experiment.readFile("parca/kb/parameters.cbor"))).toBe("the fit");
      expect(experiment.variants.get(1)).toEqual({ factor: 2 });
    });
  });

  describe("expressions over a row", () => {
    // At time 5, bulk is [5, 10, 7] and target is [5, 0, 8].
    it.each([
      ["a ratio", wc.ratioSql("events", "2"), 7.5],
      ["a ratio to zero", wc.ratioSql("events", "0"), 0],
      ["no ratio of what is missing", wc.ratioSql("bulk[9]", "0"), null],
      ["no ratio to what is missing", wc.ratioSql("events", "bulk[9]"), null],
      ["a total", wc.totalSql("bulk"), 22],
      ["a weighted sum", wc.weightedSumSql("bulk", [1, 0.5, 0.25]), 11.75],
      ["the least element", wc.leastElementSql("bulk", [1, 2]), 7],
      ["sums by group", wc.groupSumsSql("bulk", [[0, 2], [], [1]]), [12, 0, 10]],
      ["a list over a number", wc.listOverScalarSql("bulk", "time"), [1, 2, 1.4]],
      ["a list over a list", wc.listRatioSql("bulk", "target"), [1, 0, 0.875]],
      ["count fractions", wc.countFractionsSql("bulk", [[0], [1]]), [5 / 22, 10 / 22]],
    ])("gives %s", async (_, sql, expected) => {
      expect(await firstValue(sql)).toEqual(expected);
    });
  });

  describe("averages", () => {
    it("gives the same rate whatever the emit step", async () => {
      const { data } = await read(
        ...[1, 4, 10].map((emitStep, variant) => ({ variant, emitStep })),
      );
      const cell = new wc.CellSummaryQuery();
      const table = await data.query(cell.sql("FROM history", { rate: cell.rate("events") }));
      expect([...table.numbers("rate")]).toEqual([3, 3, 3]);
    });

    it("leaves out the time in which a variable was not recorded", async () => {
      const late = (sql: string) => `CASE WHEN time > 10 THEN ${sql} END`;
      const cell = new wc.CellSummaryQuery();
      const summaries = {
        mean: cell.mean(late("7")),
        culture: cell.cultureMean(late("7")),
        rate: cell.rate(late("events")),
      };
      const [row] = (await first.query(cell.sql("FROM history", summaries))).rows();
      expect(row).toMatchObject({ mean: 7, culture: expect.closeTo(7, 12), rate: 3 });
    });

    it("weighs a short last interval less", async () => {
      const { data } = await read({ emitStep: 10 });
      const cell = new wc.CellSummaryQuery();
      const summaries = {
        mean: cell.mean(MASS),
        first: cell.first(MASS),
        last: cell.last(MASS),
        life: cell.duration,
      };
      const mean = (110 * 10 + 120 * 10 + 125 * 5) / 25;
      const [row] = (await data.query(cell.sql("FROM history", summaries))).rows();
      expect(row).toMatchObject({ mean, first: 100, last: 125, life: 25 });
      expect((await wc.listStatistics(data, "bulk")).mean[0]).toBeCloseTo(mean - 100, 12);
    });

    it("finds a culture's mean cell at 2 ln 2 times the newborn", async () => {
      const { data } = await read({ emitStep: 1 });
      const cell = new wc.CellSummaryQuery();
      const size = cell.cultureMean("pow(2, (time - 0.5) / 25)");
      const table = await data.query(cell.sql("FROM history", { size }));
      expect(table.numbers("size")[0]).toBeCloseTo(2 * Math.LN2, 3);
    });

    it("takes the mean and deviation over each variant's cells", async () => {
      const founders = data.filter({ generation: [1] });
      const [row] = (await founders.query(wc.variantMeanSql("FROM history", MASS))).rows();
      expect([row.mean, row.std]).toEqual([120, expect.closeTo(Math.sqrt(50), 12)]);
      const lists = await founders.query(
        wc.variantListMeanSql("FROM history", "bulk", { log: true }),
      );
      expect([...lists.column("mean")[1]]).toEqual(
        [16, 31, 8].map((n) => expect.closeTo(Math.log10(n), 12)),
      );
    });

    it("counts the elements that miss their target", async () => {
      const table = await data.query(wc.overcrowdingSql("FROM history", "target", "bulk"));
      expect([...table.numbers("mean")]).toEqual([1, 2]);
    });

    it("summarises a wide list over cells", async () => {
      const { mean, std, max, present } = await wc.listStatistics(data, "target", { factor: "2" });
      expect([...mean]).toEqual([31, 0, 16].map((n) => expect.closeTo(n, 10)));
      expect(std[0]).toBeCloseTo(2 * Math.sqrt(50 + 0.25), 10);
      expect([...max, ...present]).toEqual([52, 0, 16, 1, 0, 1]);
    });
  });

  describe("version 1 of the output", () => {
    const fixture = (name: string) => openStorage(`${VERSION_1}/${name}`);

    it("is read", async () => {
      const { data } = await wc.readOutput(connection, [fixture("cell")]);
      const table = await data.successful().molecules(["β-lactam"]);
      expect([...table.numbers("β-lactam")]).toEqual([0, 1, 2].map((i) => 2 ** 40 + i));
      expect([await data.unit("mass"), await data.configValue("condition")]).toEqual([
        "fg",
        "basal",
      ]);
    });

    it("has the environment of the selected cells' colonies", async () => {
      const { data: colonies } = await wc.readOutput(connection, [fixture("colony")]);
      const sql = "SELECT lineage_seed, time, glucose FROM environment ORDER BY 1, 2";
      expect((await colonies.query(sql)).numRows).toBe(4);
      expect((await colonies.filter({ lineage_seed: [1] }).query(sql)).rows()).toEqual([
        { lineage_seed: 1, time: 0, glucose: 11 },
        { lineage_seed: 1, time: 1, glucose: 10 },
      ]);
      expect((await data.query("FROM environment")).numRows).toBe(0);
    });
  });

  describe("bad input", () => {
    it("refuses the output of a later version", async () => {
      const { storages } = await read({});
      const [{ key }] = await listFiles(storages[0], "configuration");
      const bytes = Buffer.from((await storages[0].read(key))!);
      bytes.write("wholecell version 2", bytes.indexOf("wholecell version 1"));
      await storages[0].write(key, bytes);
      await expect(wc.readOutput(connection, storages)).rejects.toThrow(/format 2.*Update/);
    });

    it("suggests the nearest column", async () => {
      await expect(data.query("SELECT dry_mass FROM history")).rejects.toThrow(
        `There is no column "dry_mass". Did you mean "${MASS}"?`,
      );
      await expect(data.query("SELECT h.evnts FROM history h")).rejects.toThrow(
        /Did you mean "events"/,
      );
      await expect(data.configValue("timestep")).rejects.toThrow(/Did you mean "time_step"/);
      await expect(data.labels("blk")).rejects.toThrow(/Did you mean "bulk"/);
    });

    it("suggests the nearest molecule", async () => {
      await expect(data.molecules(["ATP"])).rejects.toThrow(
        /no "ATP" in bulk. Did you mean "ATP\[c\]"/,
      );
    });

    it("says what an empty selection could have chosen", () => {
      expect(() => data.filter({ generation_range: [3, 9] })).toThrow(
        /selection is empty: no cell has generation 3 to 8.*generation 1, 2\./,
      );
    });

    it("reports bad SQL as the user's to mend", async () => {
      await expect(data.query("SELEC 1")).rejects.toThrow(wc.QueryError);
    });

    it.each([
      ["cut short", (bytes: Uint8Array) => bytes.slice(0, bytes.length >> 1)],
      ["empty", () => new Uint8Array(0)],
      ["overwritten inside", (bytes: Uint8Array) => new Uint8Array(bytes).fill(255, 4, 200)],
    ])("names a file that is %s", async (_, damage) => {
      const { storages, data } = await read({}, { agentId: "00" });
      const key =
        "history/experiment_id=test/variant=0/lineage_seed=0/generation=2/agent_id=00/4.pq";
      await storages[0].write(key, damage((await storages[0].read(key))!));
      const error = await data.read([MASS]).catch((error) => error);
      expect(error).toBeInstanceOf(wc.DamagedFileError);
      expect(error.place.file).toBe(`${storages[0].location}/${key}`);
    });

    it("tells an unfinished experiment from a wrong folder", async () => {
      const out = memoryStorage();
      await out.write("young/parca/kb/parameters.cbor", "");
      await writeCell(out);
      const opening = (storage) => wc.readOutput(connection, [storage]);
      await expect(opening(out.at("young"))).rejects.toThrow(wc.UnfinishedExperimentError);
      await expect(opening(out)).rejects.toThrow(/no experiment here.*inside it: test/);
    });
  });
});
