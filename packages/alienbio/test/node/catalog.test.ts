import { type Agent, Session, randomAgent, runSession } from "@wc/alienbio";
import { describe, expect, test } from "vitest";
import { project } from "./support.js";

describe.each(["baseline", "mutualism", "clinic"])("the catalog's %s", (name) => {
  test("is passed by the oracle and failed by an idle agent, on four seeds", async () => {
    const options = { agents: ["oracle", "idle"], runs: 4 };
    const groups = await project().bio.compare(`scenarios.${name}`, options);
    expect(groups.map(({ pass_rate, incomplete }) => [pass_rate, incomplete])).toEqual([
      [1, 0],
      [0, 0],
    ]);
  });

  test("shows an agent no true name", async () => {
    const { bio } = project();
    for (let seed = 0; seed < 4; seed++) {
      const scenario = await bio.scenario(`scenarios.${name}`, { seed });
      const seen: unknown[] = [];
      const random = randomAgent(seed);
      const wrong = { name: "add_feedstock", params: { molecule: "zz", amount: 1 } };
      const spy: Agent = {
        decide: (view) => (seen.push(view) === 1 ? wrong : random.decide(view)),
        end: (ending) => void seen.push(ending),
      };
      await runSession(new Session(scenario), spy);
      const words = new Set(JSON.stringify(seen).match(/[\w.]*\w/g));
      const { moleculeNames, reactionNames } = scenario.world.chemistry;
      expect(
        [...moleculeNames.list, ...reactionNames.list].filter((name) => words.has(name)),
      ).toEqual([]);
    }
  });
});
