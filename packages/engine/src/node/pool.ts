import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { MessageChannel, Worker } from "node:worker_threads";
import { workerUrl } from "../worker-url.js";
import { type Call, Line, type Reply, SIGNAL, type WorkerData } from "./protocol.js";

/** The main thread's end of one worker. Replies come in the order of the calls. */
export class Thread {
  guests = 0;
  private readonly calls: Line<Call, Reply>;
  private readonly answers: Line<{ result: unknown } | { failed: true }, never>;
  private readonly signals = new Int32Array(new SharedArrayBuffer(12));
  private readonly worker: Worker;
  private sent = 0;
  private answered = 0;

  constructor() {
    const url = workerUrl();
    if (!existsSync(url))
      throw new Error(`The worker script ${url.href} is missing. Build the package.`);
    const [calls, answers] = [new MessageChannel(), new MessageChannel()];
    const { signals } = this;
    const workerData: WorkerData = {
      role: "supervisor",
      calls: calls.port2,
      answers: answers.port2,
      signals,
    };
    this.worker = new Worker(url, {
      workerData,
      transferList: [calls.port2, answers.port2],
      execArgv: [],
    });
    this.worker.unref();
    this.calls = new Line(calls.port1, signals, "toMain");
    this.answers = new Line(answers.port1, signals, "toMain");
  }

  get dead(): boolean {
    return Atomics.load(this.signals, SIGNAL.dead) === 1;
  }

  /** Returns the ticket by which the reply is collected. */
  send(call: Call): number {
    this.calls.send(call);
    return ++this.sent;
  }

  /** Waits for a reply. `act` repeats what the hook did, and returns the last action's result. */
  collect(ticket: number, act: (reply: Reply) => unknown): Reply {
    for (;;) {
      const reply = this.calls.receive();
      if (!reply) throw new Error("its worker thread exited, or ran out of memory.");
      // Replies that a failed run never collected are passed over.
      const wanted = this.answered + 1 === ticket;
      if (reply.kind !== "question") this.answered++;
      let answer: { result: unknown } | { failed: true } = { failed: true };
      try {
        if (wanted) answer = { result: act(reply) };
      } finally {
        if (reply.kind === "question") this.answers.send(answer);
      }
      if (wanted && reply.kind !== "question") return reply;
    }
  }

  release(): void {
    if (--this.guests > 0) return;
    threads.delete(this);
    void this.worker.terminate();
  }
}

const threads = new Set<Thread>();

/** The thread with the fewest instances, or a new one while there are fewer threads than cores. */
export function acquireThread(): Thread {
  for (const thread of threads) if (thread.dead) threads.delete(thread);
  const thread =
    threads.size < availableParallelism()
      ? new Thread()
      : [...threads].reduce((a, b) => (b.guests < a.guests ? b : a));
  threads.add(thread);
  thread.guests++;
  return thread;
}
