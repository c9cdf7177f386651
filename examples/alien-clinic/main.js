// Generates an organism, makes it ill, lets a scripted doctor diagnose and cure it, and plots the
// course. Usage: node examples/alien-clinic/main.js [FOLDER] [SEED]
import console from "node:console";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import process from "node:process";
import {
  AgentInterface,
  detectSymptoms,
  applyPerturbation,
  generateChemistry,
  generateCureTask,
  generateOrganism,
  generatePerturbations,
  runToEquilibrium,
} from "@wc/alienbio";
import { lineChart, renderSvg } from "@wc/analysis";
import { renderPng } from "@wc/analysis/node";

const [folder = "out/alien-clinic", seedText = "3"] = process.argv.slice(2);
const seed = /^\d+$/.test(seedText) ? Number(seedText) : seedText;

const chemistry = generateChemistry({ molecules: 6, seed });
const organism = generateOrganism(chemistry, { organs: 2, seed, transportRate: 0.1 });
runToEquilibrium(organism, { threshold: 1e-8 });
const task = generateCureTask(organism, generatePerturbations(organism, { seed }), { seed });

// The doctor has the textbook: a healthy organism to compare with. The patient is only measured.
const textbook = organism.copy();
function doctor(patient) {
  const model = textbook.copy();
  const expected = new AgentInterface(model);
  for (const [molecule, value] of Object.entries(patient.measure("all_concentrations"))) {
    expected.act("set_concentration", { molecule, value });
  }
  // At equal concentrations, only a diseased reaction runs at another rate than the textbook's.
  const reaction = [...chemistry.reactions.keys()].find((reaction) => {
    const [seen, healthy] = [patient, expected].map((body) => body.measure("rate", { reaction }));
    return Math.abs(seen - healthy) > 0.01 * healthy;
  });
  patient.act("set_rate", { reaction, constant: textbook.simulator.rateConstant(reaction) });
  return reaction;
}

organism.state.time = 0;
const course = organism.run(50);
applyPerturbation(organism, task.disease);
course.push(...organism.run(task.onsetSteps));
const symptoms = detectSymptoms(organism.state, task.baseline).map(({ molecule }) => molecule);
console.log(`Disease: ${task.disease.name}. Symptoms: ${symptoms.join(", ")}.`);
console.log(`Diagnosis: ${doctor(new AgentInterface(organism))}.`);
const { score, solved } = task.score(organism);
console.log(`${solved ? "Cured" : "Not cured"}, with a score of ${score.toFixed(2)}.`);
course.push(...organism.run(task.recoverySteps));

const points = course.flatMap((state) =>
  symptoms.map((key) => ({ x: state.time, y: state.get(key), series: key })),
);
const chart = lineChart(points, {
  title: `${task.disease.name} strikes, and is treated`,
  x: { title: "Time (steps)" },
  y: { title: "Concentration", zero: true },
  marks: [50, 50 + task.onsetSteps],
});
await mkdir(folder, { recursive: true });
await writeFile(join(folder, "course.png"), await renderPng(await renderSvg(chart)));
console.log(`Wrote ${join(folder, "course.png")}`);
