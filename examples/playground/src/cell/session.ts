import type { CatalogEntry, LiveChange } from "@wc/ecoli/live";
import { proxy } from "comlink";
import { startThread } from "../ui/browser.js";
import { messageOf } from "../ui/format.js";
import { DEFAULT_LINK, type Link, readLink, writeLink } from "./link.js";
import type { ModelSource, Offer } from "./models.js";
import type { CellWorker, Frame, ModelInfo } from "./worker.js";

/** ms between frames. At full speed the processor is better spent on the cell. */
const frameInterval = (speed: number): number => (speed === Infinity ? 250 : 50);

/** The page's state, and all that can be done to it. It keeps the address bar up to date. */
export class Session {
  link: Link = DEFAULT_LINK;
  model?: ModelInfo;
  frame?: Frame;
  /** What is being loaded. */
  progress?: string;
  problem?: string;
  /** The knowledge base beside the compact one: the server's, or a picked folder. */
  full?: { name: string; source: ModelSource };
  /** Counts the runs, so that a view can forget the last one. */
  runs = 0;

  readonly #thread = startThread<CellWorker>("cell-worker.js");
  #loaded?: ModelSource;
  /** A link that waits for its knowledge base. */
  #wanted?: Link;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: () => void) {}

  async open(): Promise<void> {
    const { offer } = await fetch("knowledge-base.json")
      .then((response) => response.json() as Promise<{ offer: Offer | null }>)
      .catch(() => ({ offer: null }));
    if (offer) this.full = { name: offer.name, source: offer };
    addEventListener("hashchange", () => void this.#followAddress());
    await this.#followAddress();
  }

  /** Starts again from the founder, with the same changes unless others are given. */
  restart(settings: Partial<Link> = {}): Promise<void> {
    return this.#attempt(() => this.#start({ ...this.link, until: undefined, ...settings }));
  }

  pickFolder(files: File[]): Promise<void> {
    return this.#attempt(async () => {
      const source = files.map((blob) => ({ path: blob.webkitRelativePath, blob }));
      await this.#start(this.#wanted ?? { ...DEFAULT_LINK, model: "full" }, source);
      this.full = { name: this.model?.knowledgeBase ?? "", source };
    });
  }

  setRunning(isRunning: boolean): Promise<void> {
    const { speed, until = 0 } = this.link;
    const limit = until > (this.frame?.cell.time ?? 0) ? until : undefined;
    return this.#attempt(() =>
      this.#thread.call((api) => (isRunning ? api.run(speed, limit) : api.pause())),
    );
  }

  setSpeed(speed: number): Promise<void> {
    this.link = { ...this.link, speed };
    return this.setRunning(this.frame?.isRunning ?? false);
  }

  watch(watch: string): Promise<void> {
    return this.#attempt(() => void (this.link = { ...this.link, watch }));
  }

  change(change: Omit<LiveChange, "time">, watch = this.link.watch): Promise<void> {
    return this.#attempt(async () => {
      await this.#thread.call((api) => api.change(change));
      this.link = { ...this.link, watch };
    });
  }

  search = (text: string, kinds?: CatalogEntry["kind"][]): Promise<CatalogEntry[]> =>
    this.#thread.call((api) => api.search(text, kinds));

  files = (): Promise<Map<string, Blob>> => this.#thread.call((api) => api.files());

  dismiss(): void {
    this.problem = undefined;
    this.onChange();
  }

  async #followAddress(): Promise<void> {
    const { hash } = location;
    await this.#attempt(async () => {
      try {
        await this.#start(readLink(hash));
      } catch (error) {
        this.problem = `This link cannot be opened: ${messageOf(error)}`;
        if (!this.model) await this.#start({ ...DEFAULT_LINK, model: "compact", until: 0 });
      }
    });
  }

  async #start(link: Link, picked?: ModelSource): Promise<void> {
    const model = link.model ?? (this.full ? "full" : "compact");
    const source = model === "compact" ? "compact" : (picked ?? this.full?.source);
    if (!source) {
      this.#wanted = link;
      throw new Error(
        "it needs the genome-scale knowledge base. Choose its folder, and it will run.",
      );
    }
    clearTimeout(this.#timer);
    const onProgress = (stage?: string): void => {
      this.progress = stage;
      this.onChange();
    };
    try {
      const fresh = source === this.#loaded ? undefined : source;
      this.model = await this.#thread.call((api) =>
        api.start(link, fresh, fresh && proxy(onProgress)),
      );
    } finally {
      this.progress = undefined;
    }
    if (picked) this.#wanted = undefined;
    [this.#loaded, this.link, this.frame] = [source, { ...link, model }, undefined];
    this.runs++;
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (!isCalm) await this.#thread.call((api) => api.run(link.speed, link.until));
  }

  /** Does something, shows what goes wrong, and then shows the cell as it is. */
  async #attempt(action: () => void | Promise<void>): Promise<void> {
    this.problem = undefined;
    try {
      await action();
    } catch (error) {
      this.problem = messageOf(error);
    }
    await this.#refresh();
  }

  async #refresh(): Promise<void> {
    const { runs } = this;
    try {
      const frame = this.model && (await this.#thread.call((api) => api.frame(this.link.watch)));
      if (runs !== this.runs) return;
      if (frame) this.#show(frame);
    } catch (error) {
      if (runs === this.runs) this.problem ??= messageOf(error);
    }
    this.onChange();
  }

  #show(frame: Frame): void {
    this.frame = frame;
    this.link = { ...this.link, ...frame.setup };
    if (frame.failure) this.problem = `The simulation failed: ${frame.failure}`;
    // A link that could not be opened stays in the address bar, to be mended.
    const hash = writeLink({ ...this.link, until: undefined });
    if (hash !== location.hash && !this.problem) history.replaceState(null, "", hash);
    clearTimeout(this.#timer);
    if (!frame.isRunning) return;
    const next = (): void => void requestAnimationFrame(() => void this.#refresh());
    this.#timer = setTimeout(next, frameInterval(this.link.speed) - 20);
  }
}

/** What every view of a running cell is given. */
export interface Live {
  session: Session;
  model: ModelInfo;
  frame: Frame;
}
