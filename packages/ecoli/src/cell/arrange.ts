import type { Composite, Definition, PathLike, Process, Step } from "@wc/engine";
import { InputError, didYouMean } from "@wc/units";

/** Changes to the cell's list of processes. Processes and steps alike go by their names. */
export interface ProcessChanges {
  /** A step without an entry in `flow` runs at the start of each time step. */
  addProcesses?: readonly Definition[];
  excludeProcesses?: readonly string[];
  /** Each replacement takes over the name, the place in the flow and the wiring of the old one. */
  swapProcesses?: Readonly<Record<string, Definition>>;
  /** Parameters to change. `"sim_data"` and `"default"` both keep a process as it is. */
  processConfigs?: Readonly<
    Record<string, Readonly<Record<string, unknown>> | "sim_data" | "default">
  >;
  /** For a step, the steps that it waits for, in place of its usual ones. */
  flow?: Readonly<Record<string, readonly PathLike[]>>;
}

/** Turns the cell's own layers, with a user's changes, into processes, steps and their flow. */
export function arrange(
  clock: Process,
  layers: readonly (readonly Step[])[],
  changes: ProcessChanges,
): Pick<Composite, "processes" | "steps" | "flow"> {
  const all = new Map<string, Definition>([clock, ...layers.flat()].map((one) => [one.name, one]));
  function find(name: string, key: string): Definition {
    const found = all.get(name);
    if (found) return found;
    throw new InputError(`the cell has no process "${name}".${didYouMean(name, all.keys())}`, {
      key,
    });
  }

  for (const added of changes.addProcesses ?? []) {
    if (all.has(added.name)) {
      const problem = `the cell already has a process "${added.name}". Rename yours, or swap it in.`;
      throw new InputError(problem, { key: "add_processes" });
    }
    all.set(added.name, added);
  }
  for (const [name, replacement] of Object.entries(changes.swapProcesses ?? {})) {
    find(name, "swap_processes");
    all.set(name, replacement);
  }
  for (const [name, config] of Object.entries(changes.processConfigs ?? {})) {
    const definition = find(name, "process_configs");
    if (typeof config !== "string") all.set(name, definition.with(config));
  }
  const excluded = changes.excludeProcesses ?? [];
  for (const name of excluded) find(name, "exclude_processes");
  for (const name of excluded) all.delete(name);

  const flow: Record<string, readonly PathLike[]> = {};
  let previous: string[] = [];
  for (const layer of layers) {
    const names = layer.map(({ name }) => name).filter((name) => all.get(name)?.role === "step");
    for (const name of names) flow[name] = previous;
    if (names.length > 0) previous = names;
  }
  const inRole = <Kind extends Definition>(role: Kind["role"]): Record<string, Kind> =>
    Object.fromEntries([...all].filter((entry): entry is [string, Kind] => entry[1].role === role));
  return {
    processes: inRole<Process>("process"),
    steps: inRole<Step>("step"),
    flow: { ...flow, ...changes.flow },
  };
}
