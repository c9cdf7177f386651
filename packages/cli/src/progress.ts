const BAR_WIDTH = 24;
const REDRAW_MS = 80;
const CLEAR_LINE = "\r\x1b[2K";

interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** One line of progress on standard error. It draws only on a terminal. */
export class ProgressBar {
  readonly visible: boolean;
  readonly #stream: Terminal;
  #line = "";
  #drawnAt = -Infinity;

  constructor({
    enabled = true,
    stream = process.stderr,
  }: { enabled?: boolean; stream?: Terminal } = {}) {
    this.#stream = stream;
    this.visible = enabled && stream.isTTY === true && process.env.TERM !== "dumb";
  }

  /** `fraction` runs from 0 to 1. Without it only the text is shown. Cheap to call often. */
  update(fraction: number | undefined, text: string): void {
    if (!this.visible || performance.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = performance.now();
    const line = fraction === undefined ? text : `${bar(fraction)} ${text}`;
    // A line that wrapped could not be erased.
    this.#line = line.replaceAll("\n", " ").slice(0, (this.#stream.columns || 80) - 1);
    this.#stream.write(CLEAR_LINE + this.#line);
  }

  /** Prints a line that stays, above the bar. It is printed off a terminal too. */
  log(text: string): void {
    this.#stream.write(this.#line ? `${CLEAR_LINE}${text}\n${this.#line}` : `${text}\n`);
  }

  /** Erases the bar. Call it before printing the result. */
  clear(): void {
    if (this.#line) this.#stream.write(CLEAR_LINE);
    this.#line = "";
    this.#drawnAt = -Infinity;
  }
}

function bar(fraction: number): string {
  const done = Math.min(1, Math.max(0, fraction || 0));
  const filled = Math.round(done * BAR_WIDTH);
  const percent = String(Math.floor(done * 100)).padStart(3);
  return `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${percent}%`;
}
