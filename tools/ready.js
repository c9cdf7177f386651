// Brings a checkout to the point where its programs run, doing only what is out of date.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { bundleInProcess } from "./bundler.js";
import { ROOT, fail, linkLibraries, members, readManifest, say, step } from "./workspace.js";

const INSTALLED = join(ROOT, "node_modules/.wholecell-installed");
const BUNDLED = join(ROOT, "node_modules/.wholecell-bundled");
const GENERATED = new Set(["node_modules", "dist", ".turbo", "test", "out"]);

export function checkWritable(folder) {
  try {
    let existing = folder;
    while (!fs.existsSync(existing)) existing = dirname(existing);
    fs.rmdirSync(fs.mkdtempSync(join(existing, ".probe-")));
  } catch (error) {
    fail(`Cannot write to ${folder} (${error.code}). Use a folder that you can write to.`, 2);
  }
}

export function install() {
  const locked = digest(fs.readFileSync(join(ROOT, "pnpm-lock.yaml")));
  const linked = members().every(
    ({ folder, manifest }) => !manifest.dependencies || fs.existsSync(join(folder, "node_modules")),
  );
  if (linked && stamp(INSTALLED) === locked) return;
  checkWritable(ROOT);
  say("Installing dependencies…");
  step(
    `npx -y ${readManifest(ROOT).packageManager} install --frozen-lockfile --prod=false ` +
      "--config.confirm-modules-purge=false",
    "The dependencies could not be installed. Check that npm can reach its registry, and try again.",
  );
  fs.writeFileSync(INSTALLED, locked);
}

/** Builds the JavaScript. While no source has changed it touches nothing, so runs may overlap. */
export async function bundle(bundler = bundleInProcess) {
  const built = members().filter(({ manifest }) => manifest.scripts?.bundle);
  const state = () => {
    const inputs = [join(ROOT, "tools/tsup-preset.js"), join(ROOT, "pnpm-lock.yaml")];
    const sources = [...inputs, ...members().flatMap(({ folder }) => filesUnder(folder))];
    return digest(sources.map((file) => `${file} ${fs.statSync(file).mtimeMs}`).join("\n"));
  };
  linkLibraries();
  const before = state();
  const complete = built.every(({ folder }) => fs.existsSync(join(folder, "dist")));
  if (complete && stamp(BUNDLED) === before) return;
  checkWritable(ROOT);
  say("Building…");
  await bundler(built);
  fs.writeFileSync(BUNDLED, before);
}

export async function ready() {
  install();
  await bundle();
}

function filesUnder(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !GENERATED.has(name) && !name.endsWith(".md"))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : [path];
    });
}

function digest(content) {
  return createHash("sha256").update(content).digest("hex");
}

function stamp(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
}
