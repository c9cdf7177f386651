import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Path } from "../path.js";
import type { ProcessRole } from "../process.js";
import type { RandomState } from "../random/random.js";

export type HookName =
  "when" | "timeStep" | "request" | "update" | "report" | "save" | "restore" | "dispose";

export interface Call {
  instance: number;
  hook: HookName | "setup";
  /** The process's state, as `snapshot` makes it. */
  state?: unknown;
  context?: {
    time: number;
    dt: number;
    elapsed: number;
    path: Path;
    agentId: string;
    random?: RandomState;
  };
  /** For `setup`, an `Origin`; for `restore`, what was saved. */
  argument?: unknown;
}

/** Where a worker finds a definition. */
export interface Origin {
  module: string;
  name: string;
  role: ProcessRole;
  /** The parameters that differ from the defaults. A quantity travels as its magnitude and unit. */
  params: [key: string, value: unknown, unit?: string][];
}

/** A call on one of the process's handles, which the main thread repeats on the real one. */
export interface Action {
  port: Path;
  method: string;
  args: unknown[];
}

export type Reply = { actions: Action[] } & (
  | { kind: "done"; result: unknown; random?: RandomState; stop?: { reason: unknown } }
  | { kind: "failed"; error: unknown; isInputError: boolean }
  /** The worker waits for the result of the last action. */
  | { kind: "question" }
);

/** Cells of the shared array. The first two count the messages sent to each side. */
export const SIGNAL = { toMain: 0, toWorker: 1, dead: 2 } as const;

/** One end of a channel on which a thread can wait, so that `run` need not be asynchronous. */
export class Line<Out, In> {
  constructor(
    private readonly port: MessagePort,
    private readonly signals: Int32Array,
    private readonly side: "toMain" | "toWorker",
  ) {}

  send(message: Out): void {
    const other = SIGNAL[this.side === "toMain" ? "toWorker" : "toMain"];
    this.port.postMessage(message);
    Atomics.add(this.signals, other, 1);
    Atomics.notify(this.signals, other);
  }

  /** Blocks until a message comes. Gives `undefined` if the worker has died. */
  receive(): In | undefined {
    for (;;) {
      const seen = Atomics.load(this.signals, SIGNAL[this.side]);
      const received = receiveMessageOnPort(this.port);
      if (received) return received.message as In;
      if (Atomics.load(this.signals, SIGNAL.dead)) return undefined;
      Atomics.wait(this.signals, SIGNAL[this.side], seen);
    }
  }
}

export interface WorkerData {
  role: "supervisor" | "host";
  calls: MessagePort;
  /** Results of the worker's questions. They must not queue behind the calls that wait. */
  answers: MessagePort;
  signals: Int32Array;
}
