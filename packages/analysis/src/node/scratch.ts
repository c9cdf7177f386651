import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { resolve } from "node:path";
import { InputError } from "@wc/units";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Spilled rows and copies of remote files can be gigabytes, so they must not outlive the process. */
const inUse = new Set<string>();

function removeAll(): void {
  for (const folder of inUse) rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
}

/** A program that handles the signal closes its own connections. Otherwise it still dies of it. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  process.off(signal, onSignal);
  try {
    removeAll();
  } finally {
    process.kill(process.pid, signal);
  }
}

/** Makes a folder for one connection's temporary files. */
export function makeScratch(tempDir: string): string {
  const folder = resolve(tempDir, `wholecell-query-${randomUUID()}`);
  // Watched before it exists, and made in the same turn, so that no signal finds it unwatched.
  if (inUse.add(folder).size === 1) {
    process.on("exit", removeAll);
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  }
  try {
    mkdirSync(folder, { mode: 0o700 });
    return folder;
  } catch (cause) {
    release(folder);
    const problem = "Queries need a temporary folder, and this one cannot be written to.";
    throw new InputError(problem, { file: tempDir, cause });
  }
}

export async function removeScratch(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  release(folder);
}

function release(folder: string): void {
  if (!inUse.delete(folder) || inUse.size > 0) return;
  process.off("exit", removeAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}
