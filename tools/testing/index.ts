import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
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
  return skip(what);
}

function skip(what: string): false {
  process.stderr.write(`Skipping the tests that need ${what}.\n`);
  return false;
}

/** As `needs`, for third-party data. `WC_WITHOUT_DATA` skips these tests, whatever is required. */
export function needsShared(path: string): boolean {
  const what = `${path} in ../shared or $WC_SHARED`;
  return process.env.WC_WITHOUT_DATA ? skip(what) : needs(what, existsSync(sharedPath(path)));
}

export function needsPython(module: string): boolean {
  const { status } = spawnSync(PYTHON, ["-c", `import ${module}`]);
  return needs(`the Python module ${module}`, status === 0);
}

/** Debian's browser, for playwright-core's `executablePath`. */
export const CHROMIUM = "/usr/bin/chromium";

export function needsChromium(): boolean {
  return needs("Debian's chromium", existsSync(CHROMIUM));
}

/** A new empty folder, removed when the calling test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "wc-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The built command's script. */
export const WHOLECELL: string = join(REPOSITORY, "packages/cli/bin/wholecell.js");

/** Unless `env` says otherwise, a command uses the compact knowledge base and a cache in `cwd`. */
export interface CommandOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
}

function spawnOptions({ cwd, env }: CommandOptions) {
  const cache = cwd && { WC_CACHE: join(cwd, "cache") };
  return { cwd, env: { ...process.env, WC_KB: "compact", ...cache, ...env } };
}

/** Runs the built command to its end, for its `status`, `stdout` and `stderr`. */
export function runWholecell(words: readonly string[], options: CommandOptions = {}) {
  const settings = { ...spawnOptions(options), encoding: "utf8", maxBuffer: Infinity } as const;
  return spawnSync(process.execPath, [WHOLECELL, ...words], settings);
}

/** What the command prints. Throws if it fails. */
export function outputOfWholecell(words: readonly string[], options?: CommandOptions): string {
  const { status, stdout, stderr } = runWholecell(words, options);
  if (status !== 0) throw new Error(`wholecell ${words.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Starts the built command. `ended` resolves to its status and what it printed. */
export function startWholecell(words: readonly string[], options: CommandOptions = {}) {
  const child = spawn(process.execPath, [WHOLECELL, ...words], spawnOptions(options));
  const printed = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (printed.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (printed.stderr += text));
  const ended = once(child, "close").then(([status]) => ({ status, ...printed }));
  return { child, printed, ended };
}

/** Starts `wholecell play` on a free port. */
export async function startPlayground(words: readonly string[] = [], options?: CommandOptions) {
  const { child, ended } = startWholecell(["play", "--port", "0", ...words], options);
  const failed = ended.then(({ stderr }) => Promise.reject(new Error(stderr)));
  const [line] = await Promise.race([once(child.stdout, "data"), failed]);
  const stop = () => (child.kill("SIGINT"), ended);
  return { url: String(line).trim(), stop };
}

export { fuzz } from "./fuzz.js";
export { runCapped, runSnippetCapped } from "./memory-cap.js";

/** The code of a page's fenced blocks in one language. */
export function blocksOf(page: string, language: string): string[] {
  const text = readFileSync(join(REPOSITORY, page), "utf8");
  const blocks = text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"));
  return Array.from(blocks, ([, code]) => code);
}

/** Runs a page's `js` blocks as one module. A `console.log(…); // text` promises to print that text. */
export function runPage(page: string, cwd: string): { printed: string[]; promised: string[] } {
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(join(REPOSITORY, "packages"), join(cwd, "node_modules/@wc"), "junction");
  const code = blocksOf(page, "js").join("\n");
  writeFileSync(join(cwd, "page.mjs"), code);
  const env = { ...process.env, FORCE_COLOR: "0" };
  const output = execFileSync(process.execPath, ["page.mjs"], { cwd, env, encoding: "utf8" });
  return {
    printed: output.trimEnd().split("\n"),
    promised: Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, line]) => line),
  };
}
