import {
  MessageChannel,
  type MessagePort,
  SHARE_ENV,
  Worker,
  receiveMessageOnPort,
} from "node:worker_threads";
import { writerUrl } from "../../worker-url.js";
import { type Reply, type Request, type WriterData, unpackError } from "./protocol.js";

export const SLAB_BYTES = 1 << 20;
/** With this much unwritten, a simulation is asked to wait. */
const BACKLOG_BYTES = 48 << 20;
/** One that cannot wait, because it runs synchronously, is blocked at this much. */
const BLOCKING_BYTES = 56 << 20;
const SILENT_SECONDS = 300;

interface Pending {
  slabs: readonly SharedArrayBuffer[];
  bytes: number;
  done(error?: Error): void;
}

let shared: WriterThread | undefined;

/**
 * One thread serves all of this thread's emitters, and outlives them: the next generation finds its
 * code compiled and its memory allocated. An idle writer does not keep the process alive.
 */
export function writerThread(): WriterThread {
  if (!shared || shared.failure) shared = new WriterThread();
  return shared;
}

export class WriterThread {
  failure?: Error;
  private readonly port: MessagePort;
  private readonly pulse = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private readonly pending: Pending[] = [];
  private readonly free: SharedArrayBuffer[] = [];
  private backlog = 0;
  private relief?: { promise: Promise<void>; resolve(): void };

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: WriterData = { port: port2, pulse: this.pulse };
    this.port = port1.on("message", (reply: Reply) => this.receive(reply));
    this.worker = new Worker(writerUrl(), {
      workerData,
      transferList: [port2],
      env: SHARE_ENV,
      execArgv: [],
      // Frequent small collections free the encoders' large temporary buffers promptly.
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    this.worker.on("error", (cause) => this.fail(cause.message, cause));
    this.worker.on("exit", (status) => this.fail(`it exited with status ${status}`));
    this.port.unref();
    this.worker.unref();
  }

  /** Shared memory for rows, which `send` takes back once they are written. */
  slab(bytes: number): SharedArrayBuffer {
    const at = this.free.findLastIndex((slab) => slab.byteLength >= bytes);
    if (at >= 0) return this.free.splice(at, 1)[0];
    return new SharedArrayBuffer(Math.ceil(bytes / SLAB_BYTES || 1) * SLAB_BYTES);
  }

  send(request: Request, done: Pending["done"], slabs: readonly SharedArrayBuffer[] = []): void {
    if (this.failure) return done(this.failure);
    this.port.postMessage(request);
    const bytes = Math.max(
      SLAB_BYTES,
      slabs.reduce((sum, slab) => sum + slab.byteLength, 0),
    );
    this.backlog += bytes;
    if (this.pending.push({ slabs, bytes, done }) === 1) this.worker.ref();
    this.collectReplies();
    this.blockWhileFarBehind();
  }

  /** A promise while the writer is behind. */
  pressure(): Promise<void> | undefined {
    if (this.backlog < BACKLOG_BYTES) return undefined;
    if (!this.relief) {
      let resolve = (): void => undefined;
      const promise = new Promise<void>((settle) => (resolve = settle));
      this.relief = { promise, resolve };
    }
    return this.relief.promise;
  }

  private blockWhileFarBehind(): void {
    let silent = 0;
    while (this.backlog >= BLOCKING_BYTES && this.pending.length > 1) {
      const seen = Atomics.load(this.pulse, 0);
      if (this.collectReplies()) continue;
      silent = Atomics.wait(this.pulse, 0, seen, 1000) === "timed-out" ? silent + 1 : 0;
      if (silent > SILENT_SECONDS) this.fail(`it has not answered for ${SILENT_SECONDS} s`);
    }
  }

  /** A busy simulation seldom yields to the event loop, so replies are fetched by hand as well. */
  private collectReplies(): boolean {
    let any = false;
    for (let next; (next = receiveMessageOnPort(this.port)); any = true) {
      this.receive(next.message as Reply);
    }
    return any;
  }

  private receive({ error }: Reply): void {
    this.settle(error && unpackError(error));
  }

  private settle(error?: Error): void {
    const request = this.pending.shift();
    if (!request) return;
    this.free.push(...request.slabs);
    this.backlog -= request.bytes;
    request.done(error);
    if (this.pending.length === 0) this.worker.unref();
    if (this.backlog >= BACKLOG_BYTES) return;
    this.relief?.resolve();
    this.relief = undefined;
  }

  private fail(reason: string, cause?: Error): void {
    this.failure ??= new Error(`The thread that writes the output stopped: ${reason}.`, { cause });
    while (this.pending.length > 0) this.settle(this.failure);
  }
}
