import { spawn } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { RunError } from "./executor.js";

/** One word of Bash that stands for exactly `text`. It is always a single line. */
export function shellWord(text: string): string {
  if (/^[\w./:@+,=-]+$/.test(text)) return text;
  if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const escape = (character: string): string =>
    Array.from(Buffer.from(character), (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join(
      "",
    );
  return `$'${text.replace(/[\p{Cc}'\\]/gu, escape)}'`;
}

export function shellLine(words: readonly string[]): string {
  return words.map(shellWord).join(" ");
}

export function isInstalled(program: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export interface CallOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  /** Hears each line of its output and errors as it comes. */
  log?: (line: string) => void;
  /** Asks the program to end. The call still waits for it. */
  signal?: AbortSignal;
  onStart?: (pid: number) => void;
}

export interface CallResult {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** Runs a program, with no shell between, and waits for it. */
export function tryCall(
  [program, ...args]: readonly string[],
  options: CallOptions = {},
): Promise<CallResult> {
  const { cwd, env, input, log, signal, onStart } = options;
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd, env });
    const heard = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      if (log) createInterface(child[name]).on("line", log);
      else child[name].setEncoding("utf8").on("data", (text: string) => (heard[name] += text));
    }
    const stop = (): void => void child.kill("SIGTERM");
    signal?.addEventListener("abort", stop);
    if (child.pid) onStart?.(child.pid);
    // A program that ends without reading its input says why in its own status.
    child.stdin.on("error", () => undefined).end(input);
    child.on("error", (error) => resolve({ ok: false, stdout: "", stderr: error.message }));
    child.on("close", (status) => {
      signal?.removeEventListener("abort", stop);
      resolve({ ok: status === 0, ...heard });
    });
  });
}

/** Like `tryCall`, but resolves to the trimmed output, and rejects if the program fails. */
export async function call(command: readonly string[], options?: CallOptions): Promise<string> {
  const { ok, stdout, stderr } = await tryCall(command, options);
  if (ok) return stdout.trim();
  throw new RunError(
    `${command.slice(0, 2).join(" ")} failed${stderr ? `: ${stderr.trim()}` : "."}`,
  );
}
