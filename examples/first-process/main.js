// A first process: node examples/first-process/main.js
import console from "node:console";
import { count, defineProcess, simulate } from "@wc/engine";
import { quantity } from "@wc/units";

/** A gene makes mRNA at random, and each molecule survives a step independently. */
const expression = defineProcess({
  name: "expression",
  params: { rate: quantity(10, "1/min"), halfLife: quantity(5, "min") },
  ports: { mrna: count() },
  update({ mrna }, { params, dt, random }) {
    const made = random.poisson(params.rate.in("1/s") * dt);
    const lost = random.binomial(mrna, 1 - 0.5 ** (dt / params.halfLife.in("s")));
    return { mrna: made - lost };
  },
});

// The count rises to rate × half-life / ln 2, which is 72, and fluctuates there.
const sim = simulate({ processes: { expression }, seed: 1, emitStep: 300 });
for (const { time, state } of sim.rows(3600)) {
  console.log(`${String(time / 60).padStart(2)} min ${"█".repeat(state.mrna / 2)} ${state.mrna}`);
}
