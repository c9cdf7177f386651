import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";

/** A process, told apart from a later one that is given the same id. */
export interface ProcessIdentity {
  host: string;
  /** Containers on one host number their processes separately. */
  namespace?: string;
  pid: number;
  started?: string;
}

export function identifyProcess(pid = process.pid): ProcessIdentity {
  return { host: hostname(), namespace: pidNamespace(), pid, started: kernelStatus(pid)?.started };
}

/** `undefined` if the process is on another machine, where this one cannot look. */
export function isAlive({ host, namespace, pid, started }: ProcessIdentity): boolean | undefined {
  if (host !== hostname() || namespace !== pidNamespace()) return undefined;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
  }
  const status = kernelStatus(pid);
  return !status || (status.state !== "Z" && status.started === started);
}

/** Only Linux has these files. Elsewhere the process id alone must do. */
function fromProc<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function pidNamespace(): string | undefined {
  return fromProc(() => readlinkSync("/proc/self/ns/pid"));
}

function kernelStatus(pid: number): { state: string; started: string } | undefined {
  return fromProc(() => {
    const text = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { state: fields[0], started: fields[19] };
  });
}
