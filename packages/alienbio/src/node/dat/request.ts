import { type DataMap, defined } from "../../data.js";
import type { PlayOptions } from "../agents/choose.js";
import { type Playlist, choiceFor } from "../play.js";
import { fingerprint } from "./layout.js";
import { type StoredResult, isComplete } from "./result.js";

/** The options that decide a result, and the fingerprint of the scenario that they were used on. */
export function requestOf(options: PlayOptions, index: string): DataMap {
  const { agent, model, effort, temperature, top_p, seed, steps, script } = options;
  return defined({
    // An agent that is an object has no name to be known again by.
    agent: typeof agent === "object" ? null : agent,
    model,
    effort,
    temperature,
    top_p,
    seed,
    steps,
    script: script && fingerprint(script),
    index,
  });
}

/**
 * Whether a saved result answers a request. What the request leaves open may have been anything,
 * unless `exactly` is set.
 */
export function answers(
  stored: StoredResult | undefined,
  request: DataMap,
  exactly: boolean,
): stored is StoredResult {
  if (!isComplete(stored) || request.agent === null) return false;
  const { agent_type: agent, model, steps } = stored.run_metadata;
  const used: DataMap = { agent, model, steps, ...stored.request };
  const keys = Object.keys({ ...request, ...(exactly && stored.request) });
  return keys.every((key) => used[key] === request[key]);
}

/** Whether a result is by the agents and models that would play now, which the settings may have changed. */
export function hasSamePlayers(
  { run_metadata: run }: StoredResult,
  { scenarios }: Playlist,
  options: PlayOptions,
): boolean {
  return [...scenarios].every(([name, scenario]) => {
    const { agent_type: agent, model } = run.scenarios?.[name] ?? run;
    const choice = choiceFor(scenario, options);
    return choice?.name === agent && (choice?.model ?? model) === model;
  });
}
