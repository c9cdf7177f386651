import { Worker } from "node:worker_threads";
import type { CellHost } from "@wc/engine/colony";
import { colonyScript } from "../entry-points.js";
import type { Manifest } from "../experiment/manifest.js";
import { type TaskFailure, FailureElsewhere } from "../experiment/records.js";
import type { ColonyPlace, ModelHost } from "./cells.js";

export type ColonyHost = CellHost & Pick<ModelHost, "saveStates">;

export interface HostSetup {
  location: string;
  manifest: Manifest;
  colony: ColonyPlace;
  /** Their arrays are in shared memory, so no thread has a copy. */
  parameters: unknown;
}

export interface Call {
  method: keyof ColonyHost;
  args: unknown[];
}

export type Reply = { log: string } | { result: unknown } | { failure: TaskFailure };

/** A host on a worker thread, which starts when it is given its first cell. It takes one call at a time. */
export class ThreadHost implements ColonyHost {
  private worker?: Worker;
  private death?: FailureElsewhere;
  private waiting?: { resolve(result: unknown): void; reject(error: Error): void };

  constructor(
    private readonly setup: HostSetup,
    private readonly log: (text: string) => void,
  ) {}

  admit: ColonyHost["admit"] = (...args) => this.call("admit", args);
  step: ColonyHost["step"] = (...args) => this.call("step", args);
  save: ColonyHost["save"] = (...args) => this.call("save", args);
  release: ColonyHost["release"] = (...args) => this.call("release", args);

  async saveStates(age: number): Promise<void> {
    if (this.worker) await this.call("saveStates", [age]);
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private call<T>(method: Call["method"], args: unknown[]): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.death) throw this.death;
      this.waiting = { resolve, reject };
      (this.worker ??= this.start()).postMessage({ method, args } satisfies Call);
    });
  }

  private start(): Worker {
    const worker = new Worker(colonyScript(), {
      workerData: this.setup,
      execArgv: [],
      stdout: true,
    });
    // What a model prints goes to standard error, where it cannot spoil a result.
    worker.stdout.on("data", (text: Uint8Array) => process.stderr.write(text));
    const die = (how: string): void => {
      this.death ??= new FailureElsewhere({ kind: "machine", message: `a colony's thread ${how}` });
      this.waiting?.reject(this.death);
    };
    return worker
      .on("message", (reply: Reply) => {
        if ("log" in reply) this.log(reply.log);
        else if ("failure" in reply) this.waiting?.reject(new FailureElsewhere(reply.failure));
        else this.waiting?.resolve(reply.result);
      })
      .on("error", ({ message }) => die(`died: ${message}`))
      .on("exit", (status) => die(`exited with status ${status}`));
  }
}

/** Plain data with each of its typed arrays copied into memory that threads share. */
export function inSharedMemory<T>(value: T): T {
  if (ArrayBuffer.isView(value)) {
    const { buffer, byteOffset, byteLength } = value;
    if (buffer instanceof SharedArrayBuffer) return value;
    const shared = new SharedArrayBuffer(byteLength);
    new Uint8Array(shared).set(new Uint8Array(buffer, byteOffset, byteLength));
    const Type = (value instanceof Uint8Array ? Uint8Array : value.constructor) as new (
      memory: SharedArrayBuffer,
    ) => T;
    return new Type(shared);
  }
  if (Array.isArray(value)) return value.map(inSharedMemory) as T;
  if (typeof value !== "object" || value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, inSharedMemory<unknown>(item)]);
  return Object.fromEntries(entries) as T;
}
