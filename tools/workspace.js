// What the scripts here share. It imports only Node, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join, relative, resolve } from "node:path";
import process from "node:process";

export const ROOT = resolve(import.meta.dirname, "..");

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The packages directly under a folder of the repository. */
function packagesIn(parent) {
  const base = join(ROOT, parent);
  return (existsSync(base) ? readdirSync(base).sort() : [])
    .filter((name) => existsSync(join(base, name, "package.json")))
    .map((name) => ({ name, folder: join(base, name), manifest: readManifest(join(base, name)) }));
}

/** The published packages, each after those that it depends on. */
export function libraries() {
  const all = packagesIn("packages");
  const ordered = new Set();
  function add(library) {
    if (ordered.has(library)) return;
    const needs = library.manifest.dependencies ?? {};
    all.filter(({ manifest }) => manifest.name in needs).forEach(add);
    ordered.add(library);
  }
  all.forEach(add);
  return [...ordered];
}

/**
 * Lets a module anywhere in the clone import `@wc/*`. The root cannot depend on the packages, since
 * npm refuses `workspace:` when it installs a git URL.
 */
export function linkLibraries() {
  for (const { folder, manifest } of libraries()) {
    const link = join(ROOT, "node_modules", manifest.name);
    if (existsSync(link)) continue;
    rmSync(link, { force: true });
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(relative(dirname(link), folder), link, "junction");
  }
}

/** Every package of the workspace but the root, the published ones first. */
export function members() {
  return [...libraries(), ...["examples", "tools", "."].flatMap(packagesIn)];
}

/** A package's entry points: each one's import name, source file and declaration file. */
export function entriesOf({ folder, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([, targets]) => targets["@wc/source"])
    .map(([subpath, targets]) => ({
      specifier: manifest.name + subpath.slice(1),
      source: join(folder, targets["@wc/source"]),
      types: join(folder, targets.types),
    }));
}

/** A module that hands on all that an entry point exports. */
export function reexport({ source }, from) {
  const hasDefault = /^export (default\b|\{[^}]*\bdefault\s*[,}])/m.test(
    readFileSync(source, "utf8"),
  );
  return `export * from "${from}";\n${hasDefault ? `export { default } from "${from}";\n` : ""}`;
}

export function say(line) {
  process.stderr.write(`${line}\n`);
}

export function fail(line, status = 1) {
  say(line);
  process.exit(status);
}

/** The environment in which the workspace's own tools come first, and none of them phones home. */
function toolEnvironment() {
  const path = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  return {
    ...process.env,
    [path]: join(ROOT, "node_modules/.bin") + delimiter + process.env[path],
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
    npm_config_update_notifier: "false",
  };
}

/** Runs a fixed command line. Its output is shown only if it fails, followed by `complaint`. */
export function step(command, complaint, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    env: toolEnvironment(),
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status !== 0) fail(`${`${stdout}${stderr}`.trim()}\n${complaint}`.trim());
}
