import { say } from "../workspace.js";

/** A helper's name is no promise, so it must be short enough to read as part of a signature. */
const LONGEST_HELPER = 12;

/** The first entry point that exports each declaration. */
export function homesOf(surface) {
  const homes = new Map();
  for (const [specifier, exports] of surface) {
    for (const item of exports.values()) if (!homes.has(item)) homes.set(item, specifier);
  }
  return homes;
}

export function belongsTo(name, specifier) {
  return `${specifier}/`.startsWith(`${name}/`);
}

/**
 * What a package's signatures reach that no entry point exports, each with the first declaration
 * that names it.
 *
 * @returns {Map<import("./surface.js").Item, import("./surface.js").Item>}
 */
export function unexported(name, homes) {
  const own = [...homes].filter(([, home]) => belongsTo(name, home));
  const reached = new Map(own.map(([item]) => [item, item]));
  for (const item of reached.keys()) {
    for (const next of item.mentions) {
      if (!homes.has(next) && !reached.has(next)) reached.set(next, item);
    }
  }
  return new Map([...reached].filter(([item]) => !homes.has(item)));
}

function isHelper({ isInline, code }) {
  const lines = code.replace(/\/\*[^]*?\*\/\s*/g, "").split("\n");
  return isInline && lines.length <= LONGEST_HELPER;
}

/** What a package would promise without saying so: types with no name to import, or no comment. */
export function gapsOf(name, surface) {
  const homes = homesOf(surface);
  const nameless = [...unexported(name, homes)]
    .filter(([item]) => !isHelper(item))
    .map(([item, user]) => {
      const fault = item.isInline ? "is too long for @inline" : "is not exported";
      return `${item.name} (${item.file}) ${fault}, and ${user.name} names it`;
    });
  const bare = [...homes]
    .filter(([item, home]) => belongsTo(name, home) && !item.doc)
    .map(([item]) => `${item.name} (${item.file}) has no doc comment`);
  return [...nameless.sort(), ...bare.sort()];
}

/** Prints each package's gaps, and returns whether there are any. */
export function reportGaps(packages, surface) {
  const reports = packages.flatMap(({ manifest: { name } }) => {
    const gaps = gapsOf(name, surface);
    return gaps.length > 0 ? [[name, ...gaps].join("\n  ")] : [];
  });
  if (reports.length === 0) return false;
  say(`${reports.join("\n")}\nCONTRIBUTING.md says what to do, under "Public types".`);
  return true;
}
