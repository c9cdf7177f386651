import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const MAX_DIFF_BYTES = 100_000;

/** The commit that a model was run from, and what differed from it. Both are empty outside git. */
export interface Checkout {
  git_hash: string;
  git_diff: string;
}

export async function checkoutOf(modelFile: string): Promise<Checkout> {
  let cwd = dirname(modelFile);
  for (; !existsSync(join(cwd, ".git")); cwd = dirname(cwd)) {
    // An installed package is no part of the repository that it was installed into.
    if (cwd === dirname(cwd) || basename(cwd) === "node_modules")
      return { git_hash: "", git_diff: "" };
  }
  const git = (...args: string[]): Promise<string> =>
    new Promise((resolve) => {
      const options = { cwd, maxBuffer: MAX_DIFF_BYTES, timeout: 10_000 };
      execFile("git", ["--no-optional-locks", ...args], options, (_error, stdout) =>
        resolve(stdout),
      );
    });
  const [hash, git_diff] = await Promise.all([
    git("rev-parse", "--verify", "--quiet", "HEAD"),
    git("diff", "--no-ext-diff", "--no-color", "HEAD", "--"),
  ]);
  return { git_hash: hash.trim(), git_diff };
}
