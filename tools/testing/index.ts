import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const REPOSITORY: string = resolve(import.meta.dirname, "../..");

/** The interpreter that sees Debian's python3-* packages. */
export const PYTHON = "/usr/bin/python3";

/** A path in the folder of third-party data: `$WC_SHARED`, else `../shared`. */
export function sharedPath(...parts: string[]): string {
  return resolve(process.env.WC_SHARED ?? join(REPOSITORY, "../shared"), ...parts);
}

/** For `describe.runIf(...)`. Says what is skipped, and throws instead under `WC_REQUIRE_ALL`. */
export function needs(what: string, present: boolean): boolean {
  if (present) return true;
  if (process.env.WC_REQUIRE_ALL) throw new Error(`These tests need ${what}, which is missing.`);
  process.stderr.write(`Skipping the tests that need ${what}.\n`);
  return false;
}

export function needsShared(path: string): boolean {
  return needs(`${path} in ../shared or $WC_SHARED`, existsSync(sharedPath(path)));
}

export function needsPython(module: string): boolean {
  const { status } = spawnSync(PYTHON, ["-c", `import ${module}`]);
  return needs(`the Python module ${module}`, status === 0);
}

/** A new empty folder, removed when the calling test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "wc-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
