import { createRequire } from "node:module";
import process from "node:process";
import { fail, step } from "./workspace.js";

/**
 * Runs each package's `bundle` script, with every plain `tsup` in this one process. Starting pnpm
 * and tsup for a package, as turbo must, takes ten times as long as bundling it.
 */
export async function bundleInProcess(packages) {
  const { build } = createRequire(import.meta.url)("tsup");
  const cwd = process.cwd();
  for (const { folder, manifest } of packages) {
    const complaint = `${manifest.name} could not be built.`;
    if (manifest.scripts.bundle !== "tsup") {
      step(manifest.scripts.bundle, complaint, folder);
      continue;
    }
    process.chdir(folder);
    await build({ silent: true }).catch((error) => fail(`${error.message}\n${complaint}`));
  }
  process.chdir(cwd);
}
