import { InputError, didYouMean } from "@wc/units";
import { parseExpression } from "../expression/parser.js";
import { type Node, childrenOf, dottedName } from "../expression/syntax.js";
import { SPEC_LIMITS } from "../limits.js";
import type { Scenario } from "./scenario.js";

// What can be told of a scenario before it is run.

/** What a state costs to keep besides its concentrations, in concentrations. */
const STATE_OVERHEAD = 20;

export function checkTimeline({ data, steps, setting, maxAgentSteps, maxTurns }: Scenario): void {
  const { sim } = data;
  const turns = Math.min(maxAgentSteps, maxTurns, 1e5);
  const longest = Math.max(steps, turns * sim.steps_per_action) + sim.settle_steps;
  const recorded = longest * (setting.initial.concentrations.length + STATE_OVERHEAD);
  if (recorded / sim.sample_every <= SPEC_LIMITS.timeline) return;
  throw new InputError(
    `A timeline of ${longest} steps would hold over ${SPEC_LIMITS.timeline} numbers. ` +
      `Set sim.sample_every to ${Math.ceil(recorded / SPEC_LIMITS.timeline)} or more.`,
  );
}

/** What is valid, but seldom what the author meant. */
export function warningsOf(scenario: Scenario): string[] {
  const { data, operations, setting, simulatorName } = scenario;
  const reactions = [...scenario.world.chemistry.reactions.values()];
  const members = new Set(reactions.flatMap((r) => [...r.reactants.keys(), ...r.products.keys()]));
  const warn = (names: string[], text: (list: string) => string): string[] =>
    names.length === 0
      ? []
      : [text(names.slice(0, 5).join(", ") + (names.length > 5 ? " and others" : ""))];
  return [
    ...warn(
      [...operations.values()].filter(({ isInert }) => isInert).map(({ name }) => name),
      (list) => `Nothing implements ${list}: they cost and take time, and do no more.`,
    ),
    ...warn(
      data.sim.simulator === undefined && simulatorName === "reference"
        ? reactions.flatMap((r) => (typeof r.rate === "number" && r.reactants.size ? r.name : []))
        : [],
      (list) =>
        `The rate of ${list} is a fixed flux, whatever the concentrations. Set sim.simulator to world for mass action, or to reference if this is meant.`,
    ),
    ...warn(
      Object.keys(setting.species).filter((name) => !members.has(setting.species[name])),
      (list) =>
        `No reaction changes the population of ${list}, so it counts as healthy. Give one of its molecules role: population.`,
    ),
    ...warn(
      scenario.isJudged
        ? []
        : Object.keys(data.scoring ?? {}).filter((name) => /^scores?$/i.test(name)),
      (list) => `Only a score named "score" decides a pass, and ${list} does not.`,
    ),
    ...strangeNames(scenario),
  ];
}

const STATES = ["state", "trace.initial", "trace.final", "trace.timeline"];

/** A misspelt molecule would show only after the run, and with `.get(name, 0)` never. */
function strangeNames(scenario: Scenario): string[] {
  const { scoring, verify, sim } = scenario.data;
  const texts = [
    ...Object.values(scoring ?? {}),
    ...verify.map(({ assert }) => assert),
    sim.terminate,
  ];
  const read = texts.flatMap((text) => (text === undefined ? [] : keysRead(parseExpression(text))));
  if (read.length === 0) return [];
  const known = scenario.readings(scenario.setting.initial);
  return [...new Set(read)]
    .filter((name) => !Object.hasOwn(known, name))
    .map(
      (name) =>
        `A score or a check reads '${name}', which is no molecule here.${didYouMean(name, Object.keys(known))}`,
    );
}

/** The names in `state['A']`, `state.A` and `state.get('A')`, and likewise for the states of `trace`. */
function keysRead(node: Node): string[] {
  const isState = (target: Node): boolean => STATES.includes(dottedName(target)?.join(".") ?? "");
  const literal = (key?: Node): string[] =>
    key?.kind === "literal" && typeof key.value === "string" ? [key.value] : [];
  if (node.kind === "call" && node.callee.kind === "attribute" && isState(node.callee.target))
    return [
      ...(node.callee.name === "get" ? literal(node.args[0]) : []),
      ...node.args.flatMap(keysRead),
    ];
  if (node.kind === "attribute" && isState(node.target)) return [node.name];
  const own = node.kind === "index" && isState(node.target) ? literal(node.index) : [];
  return [...own, ...childrenOf(node).flatMap(keysRead)];
}
