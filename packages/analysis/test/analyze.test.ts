import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import * as wc from "@wc/analysis";
import { analyze, connect, runAnalysisTask, withOutput, writeReport } from "@wc/analysis/node";
import { openStorage } from "@wc/emitters/node";
import { scratchFolder } from "@wc/testing";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { MASS, VERSION_1, writeCell, writeExperiment } from "./support.js";

const census = wc.defineAnalysis({
  name: "census",
  title: "Census",
  description: "Counts cells.",
  scopes: ["multiseed", ...wc.SCOPES],
  byDefault: true,
  params: z.strictObject({ factor: z.number().default(1), label: z.string().default("") }),
  async run({ data, params }) {
    const [cells] = (await data.query(wc.countCellsSql("FROM history"))).numbers("cells");
    return [
      { kind: "table", name: "census", title: "Census", rows: [{ cells: cells * params.factor }] },
    ];
  },
});

const growth = wc.defineAnalysis({
  name: "growth",
  title: "Growth",
  description: "Draws the mass.",
  scopes: ["single"],
  async run({ data, writeFile }) {
    const rows = (await data.read([MASS])).rows();
    const points = rows.map((row) => ({ x: row.time as number, y: row[MASS] as number }));
    const spec = wc.lineChart(points, { x: { title: "Time (s)" }, y: { title: "Dry mass (fg)" } });
    writeFile("notes.txt", "by the way");
    return [{ kind: "figure", name: "mass/of ATP[c]", title: "Mass", spec, rows }];
  },
});

const failing = (name: string, sql: string) =>
  wc.defineAnalysis({
    name,
    title: name,
    description: "",
    scopes: ["multivariant"],
    byDefault: true,
    run: async ({ data }) => (await data.query(sql), []),
  });

const analyses = [census, growth];

async function experimentFolder(name = "out") {
  return (await writeExperiment(openStorage(join(scratchFolder(), name)))).location;
}

const cellsCounted = (outcomes) =>
  outcomes.map(({ folder }) => Number(readFileSync(`${folder}/census.csv`, "utf8").split("\n")[1]));

describe("scopes and filters", () => {
  it("runs once for each group of each scope", async () => {
    const folder = await experimentFolder();
    const expected = {
      multiexperiment: [1, 8, ""],
      multivariant: [1, 8, ""],
      multiseed: [2, 4, "variant=0/"],
      multigeneration: [4, 2, "variant=0/lineage_seed=0/"],
      multidaughter: [8, 1, "variant=0/lineage_seed=0/generation=1/"],
      single: [8, 1, "variant=0/lineage_seed=0/generation=1/agent_id=0/"],
      parca: [1, 0, ""],
    } as const;
    for (const scope of wc.SCOPES) {
      const [groups, cells, path] = expected[scope];
      const { outcomes } = await analyze(folder, { analyses, names: ["census"], scopes: [scope] });
      expect(cellsCounted(outcomes)).toEqual(Array(groups).fill(cells));
      expect(relative(folder, outcomes[0].folder)).toBe(`analyses/${path}analysis=census`);
    }
  });

  it("narrows rows by filters finer than the scope, and lets a range override its list", async () => {
    const filters = {
      generation: [1, 2],
      generation_range: [2, 3],
      lineage_seed: [1],
    } as wc.Filters;
    const { outcomes } = await analyze(await experimentFolder(), {
      analyses,
      names: ["census"],
      filters,
    });
    expect(cellsCounted(outcomes)).toEqual([1, 1]);
  });

  it("starts from the config's scope, parameters and filters, which the caller overrides", async () => {
    const folder = await experimentFolder();
    const configured = {
      filters: { variant_range: [0, 1], generation: [1] } as wc.Filters,
      multivariant: { census: { factor: 10, label: "kept" } },
    };
    const options = { analyses, names: ["census"], configured };
    expect(cellsCounted((await analyze(folder, options)).outcomes)).toEqual([20]);
    const { outcomes } = await analyze(folder, {
      ...options,
      params: { factor: 100 },
      filters: { variant: [0, 1] },
    });
    expect(cellsCounted(outcomes)).toEqual([400]);
    expect(JSON.parse(readFileSync(`${outcomes[0].folder}/metadata.json`, "utf8"))).toMatchObject({
      format_version: 1,
      analysis_type: "multivariant",
      analysis_name: "census",
      data_filters: { experiment_id: ["test"], variant: [0, 1], generation: [1] },
      config: { factor: 100, label: "kept" },
    });
  });

  it("compares experiments in a folder of their own, and keeps an earlier result there", async () => {
    const root = scratchFolder();
    for (const experimentId of ["a", "b"]) await writeCell(openStorage(root), { experimentId });
    const both = [`${root}/a`, `${root}/b`];
    const options = {
      analyses,
      names: ["census"],
      scopes: ["multiexperiment"] as const,
      out: `${root}/both`,
    };
    await expect(analyze(both, { ...options, out: undefined })).rejects.toThrow(/--out/);
    expect(cellsCounted((await analyze(both, options)).outcomes)).toEqual([2]);
    expect((await analyze(both, options)).outcomes[0].error.message).toMatch(/exists already/);
    expect((await analyze(both, { ...options, force: true })).outcomes[0].status).toBe("done");
  });

  it("runs one group as a workflow's task", async () => {
    const experiment = await experimentFolder();
    const keys = { experiment_id: "test", variant: 1, lineage_seed: 0 };
    const folders = await runAnalysisTask({
      experiment,
      analysis: census,
      scope: "multigeneration",
      keys,
    });
    expect(folders).toEqual([`${experiment}/analyses/variant=1/lineage_seed=0/analysis=census`]);
    expect(cellsCounted([{ folder: folders[0] }])).toEqual([2]);
  });
});

describe("running", () => {
  it("writes a figure as SVG, PNG and CSV, and replaces what an earlier run left", async () => {
    const folder = await experimentFolder();
    const options = {
      analyses,
      names: ["growth"],
      filters: { variant: [0], lineage_seed: [0], generation: [1] },
    };
    const [first] = (await analyze(folder, options)).outcomes;
    const stem = "mass_of_ATP_c_";
    expect(readdirSync(first.folder).sort()).toEqual([
      `${stem}.csv`,
      `${stem}.png`,
      `${stem}.svg`,
      "metadata.json",
      "notes.txt",
    ]);
    expect(readFileSync(`${first.folder}/${stem}.png`).subarray(1, 4).toString()).toBe("PNG");
    await analyze(folder, { ...options, png: false });
    expect(existsSync(`${first.folder}/${stem}.png`)).toBe(false);
  });

  it("goes on after a failure, skips what was not recorded, and says both in the report", async () => {
    const list = [
      failing("broken", "SELECT 'a'::INT"),
      failing("needy", "SELECT volume FROM history"),
      census,
    ];
    const { outcomes, report } = await analyze(await experimentFolder(), { analyses: list });
    expect(outcomes.map(({ status }) => status)).toEqual(["failed", "skipped", "done"]);
    expect(readFileSync(report, "utf8")).toMatch(
      /broken failed.*needy skipped.*1 of 8 cells did not divide/s,
    );
  });

  it.each([
    [{ names: ["censsu"] }, /no analysis "censsu". Did you mean "census"/],
    [{ names: ["census"], params: { facter: 2 } }, /no parameter "facter". Did you mean "factor"/],
    [{ names: ["census"], params: { factor: "x" } }, /parameter factor: .*expected number/],
    [
      { names: ["census", "growth"], scopes: ["multiseed"] },
      /growth does not run at scope multiseed/,
    ],
    [{ names: ["census"], filters: { variant: [7] } }, /selection is empty/],
  ])("refuses %j before it writes anything", async (options, message) => {
    const folder = await experimentFolder();
    await expect(analyze(folder, { analyses, ...options })).rejects.toThrow(message);
    expect(existsSync(`${folder}/analyses`)).toBe(false);
  });

  it("reads a running experiment, leaving out half-written files", async () => {
    const folder = await experimentFolder();
    const newborn = `${folder}/history/experiment_id=test/variant=0/lineage_seed=0/generation=3/agent_id=000`;
    mkdirSync(newborn, { recursive: true });
    writeFileSync(`${newborn}/4.pq.tmp`, "PAR1");
    const { outcomes } = await analyze(folder, { analyses, names: ["census"] });
    expect(cellsCounted(outcomes)).toEqual([4, 4]);
  });

  it("reads from a folder whose name SQL or a glob would misread", async () => {
    const folder = await experimentFolder("it's [a] *run? variant=9");
    const sql = "SELECT count(*) AS n, max(variant) AS v FROM";
    const table = await withOutput(folder, {}, ({ data }) => data.query(`${sql} history`));
    expect(table.rows()).toEqual([{ n: 48, v: 1 }]);
    const connection = await connect();
    const { history } = wc.datasetSql(join(folder, ".."), ["test"]);
    expect((await connection.query(`${sql} (${history})`)).rows()).toEqual([{ n: 48, v: 1 }]);
    await connection.close();
  });

  it.each(["variant=9", "time=noon/résultats 50%", "back\\slash"])(
    "takes no key or column from a parent folder named %s",
    async (name) => {
      const sql = "SELECT max(variant) AS v, max(time) AS t FROM history";
      const folder = await experimentFolder(name);
      const table = await withOutput(folder, {}, ({ data }) => data.query(sql));
      expect(table.rows()).toEqual([{ v: 1, t: 50 }]);
      expect(existsSync(`${folder}/history`)).toBe(true);
    },
  );

  it("gives no glob that a parent folder would spoil", () => {
    expect(() => wc.datasetSql("/runs/variant=9/out", ["test"])).toThrow(/folder variant=9/);
  });

  it.each(["metadata.json", "../x"])(
    "keeps the earlier result from a file named %s",
    async (name) => {
      const experiment = await experimentFolder();
      const [folder] = await runAnalysisTask({ experiment, analysis: census });
      const analysis = { ...census, run: async ({ writeFile }) => (writeFile(name, ""), []) };
      await expect(runAnalysisTask({ experiment, analysis })).rejects.toThrow(/plain file name/);
      expect(cellsCounted([{ folder }])).toEqual([4]);
    },
  );

  it("gathers results from separate runs into one report, and names a damaged one", async () => {
    const experiment = await experimentFolder();
    const [first] = await runAnalysisTask({ experiment, analysis: census });
    await analyze(experiment, { analyses, names: ["growth"], png: false });
    writeFileSync(`${first}/metadata.json`, "{");
    const html = readFileSync(await writeReport(experiment), "utf8");
    expect(html).toContain("variant=0/analysis=census is damaged");
    expect(html).toContain("variant 1, generations 1 to 2, 4 cells, 1 not divided");
    expect([html.match(/<svg/g)!.length, html.includes("2 more results")]).toEqual([6, true]);
  });
});

it("reports a result of version 1", async () => {
  const folder = scratchFolder();
  cpSync(`${VERSION_1}/cell`, folder, { recursive: true });
  expect(readFileSync(await writeReport(folder), "utf8")).toMatch(/Heaviest.*A note.*>301</s);
});

it("leaves a result of a later format out of the report, and says why", async () => {
  const folder = scratchFolder();
  cpSync(`${VERSION_1}/cell`, folder, { recursive: true });
  writeFileSync(join(folder, "analyses/analysis=heaviest/metadata.json"), '{"format_version": 2}');
  expect(readFileSync(await writeReport(folder), "utf8")).toMatch(/left out.*format 2.*Update/);
});

it("reads an update log of version 1", async () => {
  const out = scratchFolder();
  await analyze(`${VERSION_1}/cell`, {
    analyses: wc.GENERAL_ANALYSES,
    names: ["blame"],
    out,
    png: false,
    cpus: 1,
  });
  const file = readdirSync(out, { recursive: true }).find((name) => name.endsWith("blame.csv"));
  expect(readFileSync(join(out, file), "utf8")).toContain("ATP[c],synthesis,-4,");
});

describe("a stream", () => {
  const parts = (sql: string) =>
    withOutput(`${VERSION_1}/cell`, { cpus: 2 }, async ({ data }) => {
      const tables = [];
      for await (const table of data.stream(sql)) {
        // The dataset still answers meanwhile.
        if (tables.push(table) === 1) await data.query("FROM success");
      }
      return tables;
    });

  it("gives every row in order, and the names even with none", async () => {
    const tables = await parts("SELECT 3 * range + time AS n FROM history, range(2000) ORDER BY n");
    expect(tables.length).toBeGreaterThan(1);
    expect(tables.flatMap((table) => table.column("n"))).toEqual([...Array(6000).keys()]);
    expect((await parts("SELECT mass FROM history WHERE false")).map(({ names }) => names)).toEqual(
      [["mass"]],
    );
    expect((await parts("BEGIN; SELECT 1 AS a"))[0].rows()).toEqual([{ a: 1 }]);
    await expect(parts("-- nothing")).rejects.toThrow("no statement");
    expect((await parts("CREATE TABLE t AS SELECT 2 AS b; FROM t; -- end"))[0].rows()).toEqual([
      { b: 2 },
    ]);
  });

  it("never passes a query that fails midway for one that is complete", async () => {
    const sql = "SELECT if(range < 900000, 0, ('x' || range)::INT) FROM range(1000000);";
    await expect(parts(sql)).rejects.toThrow(/Could not convert string 'x9/);
    await expect(parts(`SELECT 1; ${sql}`)).rejects.toThrow("its result is incomplete");
    await expect(parts("SELECT mas FROM history")).rejects.toThrow('Did you mean "mass"');
  });
});

describe("the connection", () => {
  it("answers with the last of several statements", async () => {
    const connection = await connect({ cpus: 1 });
    const table = await connection.query(
      "SELECT ';' AS a; CREATE TABLE t AS SELECT 2 AS b; FROM t; -- end",
    );
    expect(table.rows()).toEqual([{ b: 2 }]);
    await expect(connection.query("SELECT 1; SELEC 2")).rejects.toThrow(/Parser Error/);
    await connection.close();
  });

  it("refuses to hold a result larger than its memory", async () => {
    const connection = await connect({ cpus: 1, memoryGb: 0.1 });
    await expect(connection.query("SELECT range(500) FROM range(30000)")).rejects.toThrow(
      /takes more than 0.10 GB.*stream it/,
    );
    await connection.close();
  });

  it("takes its CPU, memory and spill settings, and cleans up", async () => {
    const tempDir = scratchFolder();
    const connection = await connect({ cpus: 3, memoryGb: 2, tempDir });
    const names = ["threads", "memory_limit", "temp_directory", "autoinstall_known_extensions"];
    const table = await connection.query(
      `SELECT ${names.map((name) => `current_setting('${name}')`).join()}`,
    );
    expect(Object.values(table.rows()[0])).toEqual([
      3,
      "1.8 GiB",
      expect.stringContaining(tempDir),
      false,
    ]);
    await connection.close();
    expect(readdirSync(tempDir)).toEqual([]);
  });
});
