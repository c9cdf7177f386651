// Installs the packages as users do, into empty folders, and uses them there. It needs the
// registry and a finished `npm run build`. The git install is of HEAD, without uncommitted work.
// `node .ci/check-packages.js [CHECK…]` runs only the named checks.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { ROOT, entriesOf, libraries, readManifest, say } from "../tools/workspace.js";

const LINTERS = ["publint@0.3.25", "@arethetypeswrong/cli@0.18.5"];
const { devDependencies } = readManifest(ROOT);
const COMPILER = ["typescript", "@types/node"].map((name) => `${name}@${devDependencies[name]}`);

// Users' folders have spaces and accents.
const scratch = fs.mkdtempSync(join(tmpdir(), "wc paquets installés "));
const packages = libraries();

/** The first program of each package's README, and of the page on models, as a file to compile. */
const OPENING_EXAMPLES = [
  ...packages.map(({ name }) => [name, `packages/${name}/README.md`]),
  ["model", "docs/your-own-model.md"],
].flatMap(([name, page]) => {
  const code = /^```[jt]s\n(.*?)^```/ms.exec(fs.readFileSync(join(ROOT, page), "utf8"))?.[1];
  return code ? [[`example-${name}.ts`, code]] : [];
});

/** A user's environment: none of the workspace's tools, and no knowledge base but the embedded. */
const env = { ...process.env, WC_KB: "", WC_CACHE: join(scratch, "cache") };
env.PATH = env.PATH.split(":")
  .filter((folder) => !folder.includes("node_modules"))
  .join(":");

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (error) {
    throw new Error(`${error.message}${error.stdout ?? ""}`, { cause: error });
  }
}

/** Runs an installed command. Unlike npx, it never falls back to the registry. */
function runInstalled(folder, command, ...args) {
  return run(folder, join(folder, "node_modules/.bin", command), ...args);
}

async function newProject(name, dependencies) {
  const folder = join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  const quietly = ["--no-audit", "--no-fund", "--prefer-offline"];
  await run(folder, "npm", "install", ...quietly, ...dependencies);
  return folder;
}

let packing;

/** The tarball of each package, by its folder's name. */
function tarballs() {
  packing ??= (async () => {
    const into = ["--pack-destination", scratch];
    await runInstalled(ROOT, "pnpm", "--filter", "./packages/*", "pack", ...into);
    const fileOf = ({ name, manifest }) => join(scratch, `wc-${name}-${manifest.version}.tgz`);
    return Object.fromEntries(packages.map((library) => [library.name, fileOf(library)]));
  })();
  return packing;
}

/** The installed command serves the playground, with its workers and their WebAssembly. */
async function play(cwd) {
  const bin = join(cwd, "node_modules/.bin/wholecell");
  const server = spawn(bin, ["play", "--port", "0"], { cwd, env });
  try {
    const [url] = await Promise.race([once(server.stdout, "data"), once(server, "close")]);
    for (const file of ["", "cell-worker.js", "duckdb.wasm", "highs.wasm"]) {
      const response = await globalThis.fetch(String(url).trim() + file, { method: "HEAD" });
      assert(response.ok, `wholecell play does not serve /${file}.`);
    }
  } finally {
    server.kill();
  }
}

/** Grows and plots a cell, loads every entry point, compiles the examples, and runs a process. */
async function use(folder, scope) {
  for (const command of Object.keys(readManifest(ROOT).bin)) {
    await runInstalled(folder, command, "--help");
  }
  await runInstalled(folder, "wholecell", "run", "--out", "out", "--experiment-id", "first");
  const divided = "select count(*)::int as cells from success";
  const rows = await runInstalled(folder, "wholecell", "query", "out/first", divided, "--json");
  assert.deepEqual(JSON.parse(rows), [{ cells: 1 }]);
  await runInstalled(folder, "wholecell", "analyze", "out/first", "mass_fraction_summary");
  await play(folder);

  const entries = packages.flatMap(entriesOf);
  const sources = {
    ...Object.fromEntries(
      ["decay.ts", "library.ts"].map((file) => [
        file,
        fs.readFileSync(join(ROOT, ".ci/consumer", file), "utf8"),
      ]),
    ),
    "entries.ts": entries
      .map(({ specifier }, i) => `export * as e${i} from "${specifier}";`)
      .join("\n"),
    ...Object.fromEntries(OPENING_EXAMPLES),
  };
  for (const [file, text] of Object.entries(sources)) {
    fs.writeFileSync(join(folder, file), text.replaceAll("@wc/", scope));
  }
  const settings = ["--strict", "--declaration", "--module", "nodenext", "--target", "es2023"];
  await runInstalled(folder, "tsc", ...settings, ...Object.keys(sources));
  for (const file of ["decay.js", "entries.js", "library.js"]) await run(folder, "node", file);
}

const CHECKS = {
  async lint() {
    const folder = await newProject("lint", LINTERS);
    for (const tarball of Object.values(await tarballs())) {
      const files = (await run(folder, "tar", "-tzf", tarball)).split("\n");
      for (const file of ["README.md", "LICENSE"]) {
        assert(files.includes(`package/${file}`), `${tarball} has no ${file}.`);
      }
      await runInstalled(folder, "publint", "--strict", tarball);
      await runInstalled(folder, "attw", tarball, "--profile", "esm-only");
    }
  },

  async engine() {
    const { engine, units } = await tarballs();
    const folder = await newProject("engine", [engine, units]);
    const lock = JSON.parse(fs.readFileSync(join(folder, "package-lock.json"), "utf8"));
    const heavy = Object.keys(lock.packages).filter((path) =>
      /highs|solver|duckdb|parquet|arrow|zarr|vega|resvg/.test(path),
    );
    assert.deepEqual(heavy, [], "The engine alone must bring no solver, database or plotting.");
  },

  async tarballs() {
    const all = Object.values(await tarballs());
    await use(await newProject("tarballs", [...all, ...COMPILER]), "@wc/");
  },

  async git() {
    const commit = (await run(ROOT, "git", "rev-parse", "HEAD")).trim();
    const url = `git+${pathToFileURL(ROOT).href}#${commit}`;
    await use(await newProject("git", [url, ...COMPILER]), "wholecell/");
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const started = Date.now();
await Promise.all(
  names.map(async (name) => {
    try {
      await CHECKS[name]();
      say(`Packaging, ${name}: passed after ${Math.round((Date.now() - started) / 1000)} s`);
    } catch (error) {
      say(`Packaging, ${name}: FAILED. Its files are kept in ${scratch}\n${error.message}`);
      process.exitCode = 1;
    }
  }),
);
if (!process.exitCode) fs.rmSync(scratch, { recursive: true });
