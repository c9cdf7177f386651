import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compactFiles, loadKnowledgeBase } from "@wc/ecoli";
import { Catalog, LiveExperiment, readPickedFolder } from "@wc/ecoli/live";
import { loadParameters } from "@wc/ecoli/node";
import { outputOfWholecell, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

const parameters = await loadParameters({ kb: "compact", newGenes: "gfp", cache: false });
const bulkOf = (lineage) => [...lineage.sim.get("bulk")];

test("changes made by hand are what the config replays on the command line", async () => {
  const experiment = await LiveExperiment.start(parameters, { seed: 3 });
  await experiment.change({ medium: "minimal_succinate" });
  await experiment.advance(7);
  await experiment.change({ medium: "minimal_acetate" });
  await experiment.change({ medium: "minimal_minus_oxygen", degrade: ["pgi"] });
  await experiment.advance(20);
  await experiment.change({
    restore: ["pgi"],
    newGenes: { expression: 1e8, translationEfficiency: 2 },
  });
  await experiment.advance(33);

  const cwd = scratchFolder();
  const config = { ...experiment.config(), parca_options: { new_genes: "gfp" }, max_duration: 60 };
  writeFileSync(join(cwd, "config.json"), JSON.stringify(config));
  outputOfWholecell(["run", "config.json", "--experiment-id", "again"], { cwd });
  const sql = "SELECT bulk FROM history WHERE time = 60";
  const [{ bulk }] = JSON.parse(outputOfWholecell(["query", "out/again", sql, "--json"], { cwd }));
  expect(bulk).toEqual(bulkOf(experiment.cell));
});

test("the twin is the cell that was never touched, and without Pgi flux takes the pentose pathway", async () => {
  const changed = await LiveExperiment.start(parameters, {
    seed: 1,
    changes: [{ time: 15, degrade: ["pgi"] }],
  });
  const plain = await LiveExperiment.start(parameters, { seed: 1 });
  await Promise.all([changed.advance(90), plain.advance(90)]);
  expect(plain.twin).toBeUndefined();
  expect(bulkOf(changed.twin)).toEqual(bulkOf(plain.cell));
  expect([...changed.twin.trace.times()]).toEqual([0, 30, 60, 90]);

  const [cell, twin] = [changed.cell, changed.twin].map(({ trace }) =>
    Object.fromEntries(changed.centralSteps.map(({ name }, i) => [name, trace.fluxes(1).steps[i]])),
  );
  // What enters as glucose 6-phosphate leaves by these two, but for a little glycogen.
  for (const { pts, pgi, zwf } of [cell, twin]) expect((pgi + zwf) / pts).toBeCloseTo(1, 1);
  expect(twin.pgi).toBeGreaterThan(1);
  expect(cell.pgi).toBe(0);
});

test("a change that is refused leaves the experiment as it was", async () => {
  const experiment = await LiveExperiment.start(parameters, { seed: 0 });
  await expect(experiment.change({ medium: "minimal_acetat" })).rejects.toThrow(/minimal_acetate/);
  await expect(experiment.change({ knockout: ["pgj"] })).rejects.toThrow(/no gene "pgj"/);
  expect([experiment.twin, experiment.setup.changes]).toEqual([undefined, []]);
  const late = { seed: 0, changes: [{ time: 9000, knockout: ["pgj"] }] };
  await expect(LiveExperiment.start(parameters, late)).rejects.toThrow(/no gene "pgj"/);
});

test("genes and molecules are found by symbol, id or common name", () => {
  const catalog = new Catalog(parameters);
  const first = (text) => catalog.search(text)[0]?.key;
  expect(["RPOB", " glutamate", "GLT", "atp", "?"].map(first)).toEqual([
    "rpoB",
    "GLT[c]",
    "GLT[c]",
    "ATP[c]",
    undefined,
  ]);
  expect(catalog.search("atp", { kinds: ["protein gene"] })[0].key).toMatch(/^atp[A-H]$/);
  expect(() => catalog.find("ATP[x]")).toThrow(/ATP\[c\]/);
});

test("a picked folder is searched for its tables, which may be gzipped", async () => {
  const files = Object.entries(compactFiles()).map(([name, content]) =>
    name === "genes.tsv"
      ? { path: `data/flat/${name}.gz`, blob: new Blob([gzipSync(content)]) }
      : { path: `data/flat/${name}`, blob: new Blob([content]) },
  );
  const { source } = loadKnowledgeBase(await readPickedFolder(files), { newGenes: "gfp" });
  expect(source.name).toBe("flat + gfp");
  const cut = { path: "kb/genes.tsv.gz", blob: new Blob([gzipSync("genes").subarray(0, 12)]) };
  await expect(readPickedFolder([cut])).rejects.toThrow(/genes.tsv.gz.*cut short/);
  await expect(readPickedFolder([{ ...cut, path: "photos/a.png" }])).rejects.toThrow(
    /photos.*no genes.tsv/,
  );
});

test("an experiment takes at most 200 changes", async () => {
  const changes = Array.from({ length: 201 }, (_, time) => ({ time, medium: "minimal" }));
  await expect(LiveExperiment.start(parameters, { seed: 1, changes })).rejects.toThrow(
    /at most 200/,
  );
});
