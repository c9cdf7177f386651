import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

/** Loading zod from one file, and not from its own ninety, saves a tenth of a run's start. */
const sharedZod = {
  name: "shared-zod",
  setup: (build) =>
    build.onResolve({ filter: /^zod$/ }, () => ({
      path: "@wc/units/internal/zod",
      external: true,
    })),
};

/**
 * The build of one package. `dist/` is flat, so `new URL("../dist/x-worker.js", import.meta.url)`
 * in a file directly under `src/` finds a worker both from source and once bundled. A library under
 * `devDependencies` is bundled in; one under `dependencies` is not.
 *
 * @param {Record<string, string>} entry Output name to source file.
 * @param {import("esbuild").Plugin[]} plugins
 * @returns {() => import("tsup").Options}
 */
export function preset(entry, plugins = []) {
  return () => ({
    entry,
    format: "esm",
    target: "node20",
    splitting: true,
    sourcemap: true,
    removeNodeProtocol: false,
    clean: true,
    // esbuild remembers the folder that it was loaded in, and one process builds many packages.
    esbuildOptions: (options) => void (options.absWorkingDir = process.cwd()),
    noExternal: [/^zod$/],
    esbuildPlugins: [
      ...plugins,
      ...("bundled-zod" in entry ? [] : [sharedZod]),
      {
        name: "licences",
        setup: (build) =>
          build.onEnd(({ metafile }) => writeLicences(Object.keys(metafile?.inputs ?? {}), "dist")),
      },
    ],
  });
}

/** A bundled library's licence has to travel with it. */
export function writeLicences(inputs, outdir) {
  const folders = inputs
    .map((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0])
    .filter((folder) => folder && existsSync(join(folder, "package.json")));
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json")));
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8"));
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  if (notices.length === 0) return;
  mkdirSync(outdir, { recursive: true });
  writeFileSync(join(outdir, "THIRD-PARTY-LICENSES.txt"), notices.join(`\n${"-".repeat(80)}\n\n`));
}
