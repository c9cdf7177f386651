import { InputError } from "@wc/units";
import type { Path } from "../select.js";
import type { Source } from "./history.js";

/** A source with its path within its cell. */
export interface Located extends Source {
  path: Path;
}

/**
 * Sorts columns by the outermost agent that holds them, and makes their paths relative to it.
 * An agent's id is its key in its store.
 */
export function groupByAgent(columns: readonly Located[]): {
  agents: Map<string, Located[]>;
  outside: Located[];
} {
  const key = (path: Path): string => path.join("\0");
  const known = new Set(columns.flatMap(({ column }) => (column.agent ? [key(column.agent)] : [])));
  const agents = new Map<string, Located[]>();
  const homes = new Map<string, string>();
  const outside: Located[] = [];
  for (const located of columns) {
    const { agent, path } = located.column;
    if (!agent) {
      outside.push(located);
      continue;
    }
    const depth = 1 + agent.findIndex((_, i) => known.has(key(agent.slice(0, i + 1))));
    const id = agent[depth - 1];
    const home = agent.slice(0, depth).join("/");
    if ((homes.get(id) ?? home) !== home) {
      throw new InputError(
        `${homes.get(id)} and ${home} would share the partition agent_id=${id}. Give them different keys, or leave one out with emit_paths.`,
      );
    }
    homes.set(id, home);
    const own = agents.get(id) ?? [];
    // An agent may be one variable, with nothing beneath it.
    own.push({ ...located, path: path.length > depth ? path.slice(depth) : ["value"] });
    agents.set(id, own);
  }
  return { agents, outside };
}
