// node examples/cell-process/main.js, or the same through a config:
// wholecell run examples/cell-process/config.json
import { stdout } from "node:process";
import { runCell } from "@wc/ecoli";
import { loadParameters } from "@wc/ecoli/node";
import atpDrain from "./atp-drain.js";

const parameters = await loadParameters();
stdout.write(`Knowledge base: ${parameters.source.name}\n`);
for (const perSecond of [0, 1e6, 2e6]) {
  const addProcesses = [atpDrain(parameters).with({ perSecond })];
  const { summary } = await runCell(parameters, { addProcesses, maxDuration: 60, audit: true });
  stdout.write(`${perSecond} ATP/s: glucose ${summary.glucoseUptake.toFixed(1)} mmol/g/h\n`);
}
