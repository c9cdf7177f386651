import { rmSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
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
export async function makeScratch(tempDir: string): Promise<string> {
  const folder = await mkdtemp(resolve(tempDir, "wholecell-query-")).catch((cause: unknown) => {
    const problem = "Queries need a temporary folder, and this one cannot be written to.";
    throw new InputError(problem, { file: tempDir, cause });
  });
  if (inUse.add(folder).size === 1) {
    process.on("exit", removeAll);
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  }
  return folder;
}

export async function removeScratch(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  if (!inUse.delete(folder) || inUse.size > 0) return;
  process.off("exit", removeAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}
