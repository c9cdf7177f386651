import { type Storage, listFiles } from "@wc/emitters";
import { InputError } from "@wc/units";
import { LOCKS_FOLDER } from "./layout.js";
import { type ProcessIdentity, identifyProcess, isAlive } from "./process-identity.js";
import { readStored, storedText } from "./stored.js";

const HEARTBEAT_MS = 30_000;
/** A run on another machine is taken for dead after this long without a heartbeat. */
const SILENCE_MS = 300_000;

/** The lock file of one run of an experiment. */
export interface Holder {
  /** Runs count from 1. */
  run: number;
  /** `submitted`: the run has handed over to a job that will steer it. */
  state: "running" | "submitted" | "ended";
  /** The run's process, and any that it started and that writes too. */
  processes: ProcessIdentity[];
  heartbeat: string;
  /** The name of all its SLURM jobs. */
  slurm_name?: string;
}

const lockFile = (run: number): string => `${LOCKS_FOLDER}/${run}.json`;
const cancelFile = (run: number): string => `${LOCKS_FOLDER}/${run}.cancel`;

/** The experiment's latest run. */
export async function lastHolder(storage: Storage): Promise<Holder | undefined> {
  const files = await listFiles(storage, LOCKS_FOLDER);
  const run = Math.max(0, ...files.map(({ key }) => Number(/(\d+)\.json$/.exec(key)?.[1] ?? 0)));
  if (run === 0) return undefined;
  const damaged: Holder = { run, state: "ended", processes: [], heartbeat: "" };
  return (
    (await readStored<Holder>(storage, lockFile(run), { run: "number", processes: "object" })) ??
    damaged
  );
}

/** Whether a run is still steering the experiment, or is queued to. */
export async function isActive(holder: Holder): Promise<boolean> {
  if (holder.state === "ended") return false;
  if (holder.state === "submitted") return hasJobs(holder);
  const heard = Date.now() - Date.parse(holder.heartbeat) < SILENCE_MS;
  return holder.processes.some((process) => isAlive(process) ?? heard);
}

/** Whether SLURM still has jobs of a run, which may have outlived the process that steered them. */
export async function hasJobs({ state, slurm_name }: Holder): Promise<boolean> {
  if (state === "ended" || !slurm_name) return false;
  const { hasLiveJobs } = await import("../executors/slurm/client.js");
  return hasLiveJobs(slurm_name);
}

/** Why the work of a run must stop, if it must. */
export async function reasonToStop(storage: Storage, run: number): Promise<string | undefined> {
  if (await storage.stat(cancelFile(run))) return "it was cancelled";
  return (await storage.stat(lockFile(run + 1))) && "a later run has taken the experiment over";
}

export function requestCancel(storage: Storage, run: number): Promise<void> {
  return storage.write(cancelFile(run), "");
}

/**
 * The right to write an experiment. Each run creates the next numbered file, which only one can
 * do, so two that both find a dead run's lock cannot both take it over.
 */
export class Lock {
  readonly #storage: Storage;
  readonly #stop = new AbortController();
  readonly #timer: NodeJS.Timeout;
  #holder: Holder;
  #written: Promise<unknown> = Promise.resolve();

  /** @param heirOf The run that submitted this one. It alone may be queued. */
  static async acquire(storage: Storage, heirOf?: number): Promise<Lock> {
    const last = await lastHolder(storage);
    if (heirOf !== undefined && (await reasonToStop(storage, heirOf))) {
      throw new InputError(
        `${storage.location} was cancelled, or run again, while this job waited.`,
      );
    }
    if (last && last.run !== heirOf && (await isActive(last))) throw inUse(storage, last);
    // Until they are known to be gone, a dead run's jobs are this run's to answer for.
    const jobs = last?.state === "running" && last.run !== heirOf ? last.slurm_name : undefined;
    const lock = await Lock.#create(storage, (last?.run ?? 0) + 1, jobs);
    if (lock) return lock;
    throw inUse(storage, await lastHolder(storage));
  }

  /** The lock of a new experiment, or nothing if any run has ever had one there. */
  static first(storage: Storage): Promise<Lock | undefined> {
    return Lock.#create(storage, 1);
  }

  static async #create(
    storage: Storage,
    run: number,
    slurm_name?: string,
  ): Promise<Lock | undefined> {
    const holder: Holder = {
      run,
      state: "running",
      processes: [identifyProcess()],
      heartbeat: new Date().toISOString(),
      slurm_name,
    };
    const isOurs = await storage.create(lockFile(run), storedText(holder));
    return isOurs ? new Lock(storage, holder) : undefined;
  }

  private constructor(storage: Storage, holder: Holder) {
    this.#storage = storage;
    this.#holder = holder;
    // A look that fails is made again at the next tick.
    const tick = (): void => void this.#watch().catch(() => undefined);
    this.#timer = setInterval(tick, storage.localPath ? 500 : 5000).unref();
  }

  get holder(): Readonly<Holder> {
    return this.#holder;
  }

  /** Aborted, with the reason in words, when the run is cancelled or has lost the lock. */
  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  async update(changes: Partial<Holder>): Promise<void> {
    this.#holder = { ...this.#holder, ...changes, heartbeat: new Date().toISOString() };
    const text = storedText(this.#holder);
    const write = this.#written.then(() => this.#storage.write(lockFile(this.#holder.run), text));
    this.#written = write.catch(() => undefined);
    await write;
  }

  /** A run that still has jobs stays `running`, with no process, so that the next one ends them. */
  async release(): Promise<void> {
    clearInterval(this.#timer);
    const { state, slurm_name } = this.#holder;
    await this.update({ state: slurm_name ? state : "ended", processes: [] });
  }

  async #watch(): Promise<void> {
    const reason = await reasonToStop(this.#storage, this.#holder.run);
    if (reason) this.#stop.abort(reason);
    else if (Date.now() - Date.parse(this.#holder.heartbeat) > HEARTBEAT_MS) await this.update({});
  }
}

export function describeHolder({ state, processes, slurm_name }: Holder): string {
  if (state === "submitted" || processes.length === 0) return `the SLURM jobs named ${slurm_name}`;
  return `process ${processes[0].pid} on ${processes[0].host}`;
}

function inUse(storage: Storage, holder?: Holder): InputError {
  return new InputError(
    `${storage.location} is being written by ${holder ? describeHolder(holder) : "another run"}. Wait for it, or stop it with \`wholecell cancel\`.`,
  );
}
