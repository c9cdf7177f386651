// npm installs a git URL as one package: the root. So `dist/` there gets a copy of each built
// package, in a node_modules folder where they find each other as they do anywhere else, and a
// module for each entry point: `wholecell/engine` hands on `@wc/engine`.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { bundleInProcess } from "./bundler.js";
import { writeDeclarations } from "./declarations.js";
import { ready } from "./ready.js";
import { ROOT, entriesOf, libraries, linkLibraries, reexport } from "./workspace.js";

const DIST = join(ROOT, "dist");

// pnpm runs `prepare` on each install, and npx on each call. npm runs it twice for a git URL.
const isPacking = process.argv.includes("--pack");
const isWorkspace =
  process.env.npm_config_user_agent?.startsWith("pnpm") ||
  existsSync(join(ROOT, "node_modules/.pnpm")) ||
  !existsSync(join(ROOT, "node_modules/tsup"));

if (isPacking || !(isWorkspace || existsSync(DIST))) {
  if (isWorkspace) await ready();
  else await bundleWithoutPnpm();
  writeDeclarations();
  assemble();
}

/** npm has installed the root's dependencies, which include those of every package. */
async function bundleWithoutPnpm() {
  linkLibraries();
  await bundleInProcess(libraries());
}

function assemble() {
  rmSync(DIST, { recursive: true, force: true });
  for (const library of libraries()) {
    const { folder, manifest } = library;
    for (const part of ["package.json", ...manifest.files]) {
      const copy = join(DIST, "node_modules", manifest.name, part);
      cpSync(join(folder, part), copy, { recursive: true });
    }
    for (const entry of entriesOf(library)) {
      const file = join(DIST, entry.specifier.replace("@wc/", ""));
      mkdirSync(dirname(file), { recursive: true });
      for (const suffix of [".js", ".d.ts"]) {
        writeFileSync(file + suffix, reexport(entry, entry.specifier));
      }
    }
  }
}
