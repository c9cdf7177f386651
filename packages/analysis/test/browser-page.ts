import * as duckdb from "@duckdb/duckdb-wasm";
import { connectWasm, lineChart, readOutput, renderSvg } from "@wc/analysis";
import { memoryStorage } from "@wc/emitters";

/** Runs in the page: queries the experiment that the test serves, and plots a molecule. */
export async function plotMolecule(keys: string[], name: string) {
  const worker = new Worker("/duckdb/duckdb-browser-eh.worker.js");
  const database = new duckdb.AsyncDuckDB(new duckdb.VoidLogger(), worker);
  await database.instantiate("/duckdb/duckdb-eh.wasm");
  const storage = memoryStorage();
  for (const key of keys) {
    await storage.write(key, new Uint8Array(await (await fetch(`/test/${key}`)).arrayBuffer()));
  }

  const { data } = await readOutput(await connectWasm(database), [storage]);
  const table = await data.filter({ variant: [0], lineage_seed: [0] }).molecules([name]);
  const [times, counts] = [table.numbers("time"), table.numbers(name)];
  const points = [...times].map((x, i) => ({ x, y: counts[i], series: name }));
  const axes = { x: { title: "Time (s)" }, y: { title: "Molecules (count)" } };
  document.body.innerHTML = await renderSvg(lineChart(points, axes));
  return [...counts];
}
