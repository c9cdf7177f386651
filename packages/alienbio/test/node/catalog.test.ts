import {
  type Action,
  type Agent,
  Session,
  randomAgent,
  runSession,
  scriptedAgent,
} from "@wc/alienbio";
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

const SEEDS = [...Array(10).keys()];
const dose = (molecule: string, amount: number): Action => ({
  name: "add_feedstock",
  params: { molecule, amount },
});
const waits = (count: number): Action[] => Array(count).fill({ name: "wait" });

/** How many seeds a player passes. It may act on the session, and returns the rest of its requests. */
async function passes(name: string, play: (session: Session) => Action[]) {
  const { bio } = project();
  let count = 0;
  for (const seed of SEEDS) {
    const session = new Session(await bio.scenario(`scenarios.${name}`, { seed }));
    count += Number((await runSession(session, scriptedAgent(play(session)))).passed);
  }
  return count;
}

test.each(["baseline", "mutualism"])(
  "pouring in every feedstock fails %s, early or late",
  async (name) => {
    for (const isLate of [false, true]) {
      const blind = (session: Session) => {
        const { feedstock, max_steps: steps } = session.observe();
        const doses = Object.entries(feedstock!).map(([molecule, all]) => dose(molecule, all));
        return [...waits(isLate ? steps - doses.length : 0), ...doses];
      };
      expect(await passes(name, blind)).toBe(0);
    }
  },
);

describe("an agent that knows only what it measures can pass", () => {
  type Found = Record<"reactants" | "products", Record<string, number>>;

  /** Investigates the feedstocks in turn, until one takes part in such a reaction. */
  function findFeedstock(session: Session, fits: (reaction: Found) => boolean) {
    const [one, two, last] = Object.keys(session.observe().feedstock!);
    const isIt = (molecule: string) =>
      Object.values(
        session.act({ name: "investigate", params: { molecule } }).data as Found[],
      ).some(fits);
    return [one, two].find(isIt) ?? last;
  }

  test("baseline, by feeding what the colony grows on", async () => {
    const feed = (session: Session) => {
      const food = findFeedstock(session, ({ products }) => Object.values(products).includes(2));
      return Array(10 - session.step).fill(dose(food, 7));
    };
    expect(await passes("baseline", feed)).toBe(SEEDS.length);
  });

  // Two investigations make the dose late, which in a few worlds is too late.
  test("mutualism, by adding what destroys another substance", async () => {
    const treat = (session: Session) => [
      dose(
        findFeedstock(session, ({ products }) => Object.keys(products).length === 0),
        10,
      ),
    ];
    expect(await passes("mutualism", treat)).toBeGreaterThanOrEqual(0.8 * SEEDS.length);
  });

  test("clinic, by speeding up the slowest reaction to the others' rate", async () => {
    const mend = (session: Session) => {
      const [{ reaction, rate }] = Object.keys(session.observe().chemistry.reactions)
        .map((reaction) => ({
          reaction,
          rate: session.act({ name: "reaction_rate", params: { reaction } }).data as number,
        }))
        .sort((a, b) => a.rate - b.rate);
      return [
        { name: "adjust_rate", params: { reaction, factor: Math.round(1 / rate) } },
        { name: "diagnose", params: { reaction } },
      ];
    };
    expect(await passes("clinic", mend)).toBe(SEEDS.length);
  });
});
