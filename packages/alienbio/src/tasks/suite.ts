import { InputError } from "@wc/units";
import { z } from "zod";
import { parseData, versionSchema } from "../data.js";
import { hasDiverged, messageOf } from "../errors.js";
import { type NameMap, generateDescription } from "../systems/describe.js";
import type { BioSystem } from "../systems/system.js";
import { AgentInterface } from "./interface.js";
import { Skin } from "./skin.js";
import type { Brief, Task, TaskResult } from "./tasks.js";

/**
 * Measures and acts as it likes, and returns its answer or a promise of it. `background` describes
 * the system in health.
 */
export type TaskAgent = (system: AgentInterface, brief: Brief & { background: string }) => unknown;

/** A task and the healthy system that it is set on. */
export interface Trial {
  system: BioSystem;
  task: Task;
  /** The names that the agent gives and is given, from `generateNameMap`. By default, the real ones. */
  names?: NameMap;
  /** In place of the task's own. */
  detail?: Task["detail"];
}

/** Trials that each agent attempts in turn. */
export interface TestSuite {
  name: string;
  trials: readonly Trial[];
}

const resultSchema = z.strictObject({
  task: z.string(),
  score: z.number().min(0).max(1),
  solved: z.boolean().optional(),
  answer: z.unknown(),
  details: z.record(z.string(), z.unknown()),
});

/** An agent's answer in one trial, and its score. */
export interface TrialResult extends TaskResult {
  /** The task's name. */
  task: string;
  answer: unknown;
}

const resultsSchema = z.strictObject({
  version: versionSchema,
  suite: z.string(),
  results: z.array(resultSchema),
});

/** Lets an agent attempt a task on its own copy of the system, so a trial can be run again. */
export async function runTrial(trial: Trial, agent: TaskAgent): Promise<TrialResult> {
  const { system, task, names, detail = task.detail } = trial;
  const patient = task.setup(system);
  const scored = task.scoresActions ? patient : patient.copy();
  const access = new AgentInterface(patient, { allowsWaiting: task.allowsWaiting, names });
  const brief = names ? new Skin(names).showBrief(task.brief) : task.brief;
  const background = detail ? generateDescription(system, { detail, names: names ?? null }) : "";
  let result: TaskResult;
  let answer: unknown = null;
  try {
    answer = (await agent(access, { ...brief, background })) ?? null;
    result = task.score(scored, answer);
  } catch (error) {
    if (!hasDiverged(error)) throw error;
    // This throws in its turn if the system runs away untouched, which is no fault of the agent's.
    task.score(task.setup(system));
    result = { score: 0, solved: false, details: { diverged: messageOf(error) } };
  }
  if (!(result.score >= 0 && result.score <= 1))
    throw new InputError(
      `The task ${task.name} gave the score ${result.score}. Keep it from 0 to 1.`,
    );
  return { task: task.name, answer, ...result };
}

/** Runs the trials in turn. `agent` may be made for each, as in `{ forTrial: oracleTaskAgent }`. */
export async function runSuite(
  { name, trials }: TestSuite,
  agent: TaskAgent | { forTrial(trial: Trial): TaskAgent },
): Promise<TestResults> {
  const results: TrialResult[] = [];
  for (const trial of trials) {
    results.push(await runTrial(trial, "forTrial" in agent ? agent.forTrial(trial) : agent));
  }
  return new TestResults(name, results);
}

/** One agent's results on a suite. `JSON.stringify` saves them. */
export class TestResults {
  constructor(
    readonly suite: string,
    readonly results: readonly TrialResult[],
  ) {}

  get scores(): number[] {
    return this.results.map(({ score }) => score);
  }

  /** NaN without results. */
  get meanScore(): number {
    return this.scores.reduce((sum, score) => sum + score, 0) / this.results.length;
  }

  /** How many trials scored at least `threshold`. A cure counts only if it is complete. */
  passes(threshold = 0.5): number {
    return this.results.filter(({ score, solved }) => score >= threshold && solved !== false)
      .length;
  }

  passRate(threshold = 0.5): number {
    return this.passes(threshold) / this.results.length;
  }

  scoresByTask(): Record<string, number[]> {
    const tasks = new Set(this.results.map(({ task }) => task));
    return Object.fromEntries([...tasks].map((task) => [task, this.only(task).scores]));
  }

  /** The results of one kind of task, by its name. */
  only(task: string): TestResults {
    return new TestResults(
      this.suite,
      this.results.filter((result) => result.task === task),
    );
  }

  toData(): { version: 1; suite: string; results: TrialResult[] } {
    return { version: 1, suite: this.suite, results: [...this.results] };
  }

  /** The same as `toData`. */
  toJSON(): unknown {
    return this.toData();
  }

  static fromData(data: unknown): TestResults {
    const { suite, results } = parseData(resultsSchema, data);
    return new TestResults(suite, results);
  }
}
