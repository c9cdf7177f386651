import type { Column, Path } from "@wc/engine";
import { InputError, didYouMean } from "@wc/units";

export type { Path };

function startsWith(path: Path, prefix: Path): boolean {
  return prefix.length <= path.length && prefix.every((key, i) => key === path[i]);
}

/** A column's path as its own cell sees it: without the path of the agent that holds it. */
export function pathInCell(column: Column): Path {
  return column.path.slice(column.agent?.length ?? 0);
}

/** Every row has its time, so these names match even where no store has them. */
const CLOCKS = ["time", "global_time"];

/**
 * An emitter's `select` that keeps the subtrees under `paths`, given from the root or from an agent.
 * No paths keep everything. A path that matches nothing at the start is an error.
 */
export function selectPaths(
  paths: readonly Path[] = [],
): (columns: readonly Column[]) => readonly Column[] {
  let checked = false;
  const matches = (column: Column, path: Path): boolean =>
    startsWith(column.path, path) || startsWith(pathInCell(column), path);
  return (columns) => {
    if (paths.length === 0) return columns;
    for (const [i, path] of checked ? [] : paths.entries()) {
      if (CLOCKS.includes(path.join("/")) || columns.some((column) => matches(column, path)))
        continue;
      throw unknownPath(path, columns, `emit_paths[${i}]`);
    }
    checked = true;
    return columns.filter((column) => paths.some((path) => matches(column, path)));
  };
}

export function unknownPath(path: Path, columns: readonly Column[], key: string): InputError {
  const known = new Set<string>();
  for (const column of columns) {
    pathInCell(column).forEach((_, i, keys) => known.add(keys.slice(0, i + 1).join("/")));
  }
  const name = path.join("/");
  const hint = known.has(name)
    ? " Write the path as a list of keys, down to one variable."
    : didYouMean(name, known);
  return new InputError(`${name} matches no emitted variable.${hint}`, { key });
}
