import { Random, type Seed } from "@wc/engine";
import { Skin } from "./skin.js";
import type { TaskAgent, Trial } from "./suite.js";
import { CureTask, DiagnoseTask, PredictTask } from "./tasks.js";

/** Knows the true model and the disease, but acts only through the interface: a task's ceiling. */
export function oracleTaskAgent({ system, task, names = {} }: Trial): TaskAgent {
  const { show } = new Skin(names);
  return (patient) => {
    if (task instanceof PredictTask) return system.copy().step(task.steps).get(task.molecule);
    if (task instanceof DiagnoseTask) return task.answer;
    if (task instanceof CureTask) {
      const { reaction } = task.disease;
      const constant = system.simulator.rateConstant(reaction);
      patient.act("set_rate", { reaction: show(reaction), constant });
      for (const [molecule, value] of Object.entries(task.baseline.steadyState)) {
        patient.act("set_concentration", { molecule: show(molecule), value });
      }
    }
    return null;
  };
}

/** Guesses, or gives three random doses: a task's floor. */
export function randomTaskAgent(seed: Seed = 0): TaskAgent {
  const random = new Random(seed).fork("agent");
  return (patient, brief) => {
    if (brief.kind === "diagnose") return random.integer(brief.candidates.length);
    if (brief.kind !== "cure") return 10 * random.uniform();
    for (const molecule of random.shuffle(Object.keys(brief.ranges)).slice(0, 3)) {
      patient.act("set_concentration", { molecule, value: 10 * random.uniform() });
    }
    return null;
  };
}

/** Does nothing, and gives no answer. */
export function idleTaskAgent(): TaskAgent {
  return () => null;
}
