import { workerData } from "node:worker_threads";
import type { Emitter } from "@wc/engine";
import { DIVIDED } from "../../output.js";
import { buildEmitter, loadLibraries } from "../../plan.js";
import { openStorage } from "../open-storage.js";
import { type Call, type Reply, type Request, type WriterData, packError } from "./protocol.js";

const { port, pulse } = workerData as WriterData;
const emitters = new Map<number, Emitter>();
/** An emitter that has failed takes no more rows, but still flushes those it has. */
const failures = new Map<number, unknown>();

async function perform(id: number, call: Call): Promise<void> {
  const emitter = emitters.get(id);
  if (call.method === "end") {
    const error = failures.get(id);
    emitters.delete(id);
    failures.delete(id);
    return emitter?.end({ time: call.time, stopped: call.succeeded && DIVIDED, error });
  }
  if (failures.has(id)) return;
  if (call.method === "start") {
    const { plan, location, ...output } = call.recipe;
    const started = buildEmitter(plan, { ...output, out: openStorage(location) });
    emitters.set(id, started);
    await started.start(call.run);
  } else if (call.method === "reshape") await emitter?.reshape?.(call.columns);
  else for (const row of call.rows) await emitter?.emit(row);
}

async function answer(request: Request): Promise<Reply> {
  try {
    if (request.method === "prepare") await loadLibraries(request.plan);
    else await perform(request.emitter, request);
    return {};
  } catch (error) {
    if ("emitter" in request && request.method !== "end") failures.set(request.emitter, error);
    return { error: packError(error) };
  }
}

function beat(): void {
  Atomics.add(pulse, 0, 1);
  Atomics.notify(pulse, 0);
}

let previous = Promise.resolve();
port.on("message", (request: Request) => {
  previous = previous.then(async () => {
    port.postMessage(await answer(request));
    beat();
  });
});
setInterval(beat, 1000).unref();
