import type { ZarrViewBranch } from "@wc/emitters";
import type { Column, Emitter, LoggedUpdate, Path, Simulation } from "@wc/engine";
import { InputError, didYouMean } from "@wc/units";
import type { Settings } from "../config/schema.js";

/** In a Zarr view, `log_update/PROCESS/STORE…` is what one process does to a store. */
const ROOT = "log_update";
const KEY = "emitter_arg.view";

/** The variables under `log_update` that a config's view names. */
export function updatePaths({ emitter_arg: { view = [] } }: Settings): Path[] {
  const leaves = (branch: ZarrViewBranch, path: Path): Path[] =>
    Object.entries(branch).flatMap(([name, child]) =>
      Array.isArray(child) ? [[...path, name]] : leaves(child as ZarrViewBranch, [...path, name]),
    );
  return view
    .flatMap(({ root, variables }) => leaves(variables, root))
    .filter(([first]) => first === ROOT);
}

interface Watched {
  process: string;
  store: string;
  column: Column;
  source: Column;
  /** Its changes since the previous row. A listener has none, and is recorded as it is. */
  sums?: Float64Array;
}

/** Offers an emitter a column for each of those variables, beside the simulation's own. */
export class UpdateColumns {
  #watched: Watched[] = [];

  constructor(private readonly paths: readonly Path[]) {}

  /** Whether any column needs the engine to describe each update, which slows it. */
  get needsUpdates(): boolean {
    return this.paths.some((path) => !isListener(path));
  }

  readonly add = ({ process, changes }: LoggedUpdate): void => {
    for (const { sums, store, process: own } of this.#watched) {
      if (!sums || own !== process) continue;
      for (const change of changes) {
        if (change.kind !== "counts" && change.kind !== "tally") continue;
        if (change.path.join("/") !== store) continue;
        change.indexes.forEach((index, k) => (sums[index] += change.value[k]));
      }
    }
  };

  wrap(inner: Emitter): Emitter {
    let readers: ((values: readonly unknown[]) => unknown)[] = [];
    let chosen: readonly Column[] = [];
    const connect = (columns: readonly Column[]): readonly Column[] => {
      readers = chosen.map((column) => {
        const watched = this.#watched.find((it) => it.column === column);
        const index = columns.indexOf(watched?.source ?? column);
        const sums = watched?.sums;
        if (!sums) return (values) => values[index];
        return () => (column.shape.length > 0 ? sums.slice() : sums[0]);
      });
      return chosen;
    };
    return {
      select: (columns) => {
        this.#watched = this.paths.flatMap((path) => this.#watch(path, columns) ?? []);
        const all = [...columns, ...this.#watched.map(({ column }) => column)];
        chosen = inner.select?.(all) ?? all;
        const needed = new Set([...chosen, ...this.#watched.map(({ source }) => source)]);
        return columns.filter((column) => needed.has(column));
      },
      wants: inner.wants?.bind(inner),
      start: (run) => inner.start({ ...run, columns: connect(run.columns) }),
      reshape: (columns) => inner.reshape?.(connect(columns)),
      emit: (row) => {
        const values = readers.map((read) => read(row.values));
        for (const { sums } of this.#watched) sums?.fill(0);
        return inner.emit({ ...row, values });
      },
      end: (ending) => inner.end(ending),
    };
  }

  /** Refuses a column that would be silently empty, or would not be the process's own. */
  check(sim: Simulation): void {
    const { processes } = sim.topology();
    for (const { process, store, sums } of this.#watched) {
      const names = processes.map(({ path }) => path.join("/"));
      const wires = processes[names.indexOf(process)]?.wires;
      const refuse = (problem: string): InputError => new InputError(problem, { key: KEY });
      if (!wires) throw refuse(`there is no process "${process}".${didYouMean(process, names)}`);
      const kind = wires.find((wire) => wire.store.join("/") === store)?.kind;
      if (!kind) throw refuse(`${process} has no port on ${store}.`);
      if (sums && kind !== "counts" && kind !== "tally") {
        throw refuse(
          `${ROOT} holds a process's changes to counts, and its listeners. ${store} is neither, so name it without ${ROOT}.`,
        );
      }
    }
  }

  #watch(path: Path, columns: readonly Column[]): Watched | undefined {
    const [, process, ...keys] = path;
    const store = keys.join("/");
    const source = columns.find((column) => column.path.join("/") === store);
    if (!source) return undefined;
    if (isListener(path)) return { process, store, source, column: { ...source, path } };
    const earlier = this.#watched.find((it) => it.process === process && it.store === store);
    const sums = earlier?.sums ?? new Float64Array(source.shape[0] ?? 1);
    return { process, store, source, sums, column: { ...source, path, dtype: "float64" } };
  }
}

function isListener([, , top]: Path): boolean {
  return top === "listeners";
}
