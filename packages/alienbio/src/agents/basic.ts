import { Random, type Seed } from "@wc/engine";
import { mapValues } from "../data.js";
import type { Action, Agent } from "./agent.js";

/** Is done at once: what happens when nobody helps. */
export function idleAgent(): Agent {
  return { name: "idle", decide: () => ({ name: "done" }) };
}

/** Makes the requests in order, and is then done. */
export function scriptedAgent(script: readonly Action[]): Agent {
  let turn = 0;
  return {
    name: "scripted",
    start: () => void (turn = 0),
    decide: () => script[turn++] ?? { name: "done" },
  };
}

/** Makes well-formed requests at random. It stops with a chance of 0.1 a turn, or at turn 100. */
export function randomAgent(seed: Seed = 0): Agent {
  const random = new Random(seed).fork("agent");
  const pick = <T>(items: readonly T[]): T => items[random.integer(items.length)];
  let turn = 0;
  return {
    name: "random",
    start: () => void (turn = 0),
    decide({ available_actions: actions, available_measurements: measurements }) {
      if (++turn >= 100 || random.uniform() < 0.1) return { name: "done" };
      const [name, { params }] = pick(
        Object.entries({ ...actions, ...measurements }).filter(([name]) => name !== "done"),
      );
      return {
        name,
        params: mapValues(params, ({ type, choices, ...bounds }) => {
          const min =
            bounds.min ?? (bounds.max !== undefined && bounds.max < 0 ? bounds.max - 10 : 0);
          const max = bounds.max ?? min + 10;
          if (choices?.length) return pick(choices);
          if (type === "bool") return random.uniform() < 0.5;
          if (type === "int") {
            const count = Math.floor(max) - Math.ceil(min) + 1;
            return Math.ceil(min) + random.integer(Math.max(1, Math.min(count, 2 ** 32)));
          }
          return type === "float" ? min + (max - min) * random.uniform() : "";
        }),
      };
    },
  };
}
