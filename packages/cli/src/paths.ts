import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { InputError, inspectPortable, nearestNames } from "@wc/units";
import { readPortableBytes } from "@wc/units/node";

/** Where `run` puts experiments, unless it is told otherwise. */
const OUT = "out";

const isUri = (location: string): boolean => location.includes("://");

/** A path as the user would type it from here. */
export function shortPath(location: string): string {
  const near = isUri(location) ? location : relative(".", location);
  return near === "" || near.startsWith("..") ? location : near;
}

/** A path as a word of a command that the user is to copy. */
export function shellPath(location: string): string {
  const path = shortPath(location);
  return /^[\p{L}\p{N}_./:=@+-]+$/u.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;
}

/** The flags that name an experiment to `run` or `screen`, and go on with it. */
export function resumeFlags(location: string): string {
  const whole = isUri(location) ? location : resolve(location);
  const out = dirname(whole);
  const where = shortPath(out) === OUT ? "" : `--out ${shellPath(out)} `;
  return `${where}--experiment-id ${basename(whole)} --resume`;
}

/** Parses the argument that names an experiment. For a folder that is not there, it offers a near one. */
export function experimentFolder(location: string): string {
  if (isUri(location) || existsSync(location)) return location;
  const name = basename(location);
  const near = [dirname(location), OUT].flatMap((parent) => {
    // In reverse, the latest of those that differ only in their time stamp comes first.
    const ids = experimentsIn(parent).sort().reverse();
    const stamped = ids.find((id) => id.replace(/_\d{8}-\d{6}$/, "") === name);
    const best = ids.includes(name) ? name : (stamped ?? nearestNames(name, ids).at(0));
    return best === undefined ? [] : join(parent, best);
  });
  const remedy =
    near.length > 0
      ? `Did you mean ${shellPath(near[0])}?`
      : "Give the folder that `wholecell run` printed, such as out/first.";
  throw new InputError(`There is no such experiment. ${remedy}`, { file: location });
}

function experimentsIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((id) => existsSync(join(folder, id, "workflow")));
  } catch {
    return [];
  }
}

/** A data file may replace only an earlier one of its kind, so a slip in its name loses nothing. */
export async function checkReplaceable(file: string, kind: { name: string }): Promise<void> {
  const found = existsSync(file) && statSync(file);
  if (!found || !found.isFile() || found.size === 0) return;
  const held = await readPortableBytes(file)
    .then((bytes) => inspectPortable(bytes).kind)
    .catch(() => undefined);
  if (held === kind.name) return;
  const problem = `This file is there already, and holds no ${kind.name}. Choose another name, or remove it.`;
  throw new InputError(problem, { file });
}
