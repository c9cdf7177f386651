// A batch culture of E. coli that is short of oxygen spills acetate while it has glucose, and then
// grows on that acetate. Nothing here schedules the switch: it follows from the optimum.
import console from "node:console";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import process from "node:process";
import { lineChart, panels, renderSvg, toCsv } from "@wc/analysis";
import { memoryEmitter, simulate } from "@wc/engine";
import { dynamicFba } from "@wc/fba/dynamic-fba";
import { readModel } from "@wc/fba/node";

const [modelFile, folder = "out/diauxie"] = process.argv.slice(2);
if (!modelFile) {
  console.error("Usage: node examples/diauxie/main.js E_COLI_CORE_MODEL [FOLDER]");
  process.exit(2);
}

const model = await readModel(modelFile).catch((error) => {
  console.error(error.message);
  process.exit(2);
});
model.setBounds("EX_o2_e", -15);
const culture = await dynamicFba(model, {
  substrates: {
    glucose: { exchange: "EX_glc__D_e", maxUptake: 10, halfSaturation: 0.015 },
    acetate: { exchange: "EX_ac_e", maxUptake: 10, halfSaturation: 0.05 },
  },
});

const emitter = memoryEmitter();
const state = { biomass: 0.01, medium: { glucose: 10, acetate: 0 } };
simulate({ processes: { culture }, state, emitter }).run(8 * 3600);

const rows = emitter.rows().map(({ time, state: { biomass, medium, growthRate } }) => ({
  hours: time / 3600,
  biomass,
  ...medium,
  growthRate,
}));
const chart = (title, ...names) =>
  lineChart(
    names.flatMap((name) =>
      rows.slice(1).map((row) => ({ x: row.hours, y: row[name], series: names[1] && name })),
    ),
    { x: { title: "Time (h)" }, y: { title }, height: 150 },
  );
const plot = panels([
  chart("Medium (mM)", "glucose", "acetate"),
  chart("Biomass (g/L)", "biomass"),
  chart("Growth rate (1/h)", "growthRate"),
]);

await mkdir(folder, { recursive: true });
await writeFile(join(folder, "diauxie.csv"), toCsv(rows));
await writeFile(join(folder, "diauxie.svg"), await renderSvg(plot));
const peak = rows.reduce((best, row) => (row.acetate > best.acetate ? row : best));
console.log(`Acetate peaks at ${peak.acetate.toFixed(1)} mM after ${peak.hours.toFixed(1)} h.`);
console.log(`Final biomass: ${rows.at(-1).biomass.toFixed(2)} g/L.`);
console.log(`Plot: ${join(folder, "diauxie.svg")}`);
