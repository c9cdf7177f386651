import { enables } from "../../experiment/records.js";
import type { Node } from "../../plan/graph.js";

/** First in, first out, in constant time at any length. */
class Fifo<T> {
  #items: T[] = [];
  #head = 0;

  get length(): number {
    return this.#items.length - this.#head;
  }

  push(item: T): void {
    this.#items.push(item);
  }

  shift(): T | undefined {
    return this.length > 0 ? this.#items[this.#head++] : undefined;
  }
}

/**
 * Hands out pending tasks as what they wait for ends. A few more lineages than there are workers
 * take turns, so that lineages finish steadily and yet no worker idles towards the end.
 */
export class ReadyQueue {
  readonly #waiting = new Map<Node, number>();
  readonly #dependents = new Map<Node, Node[]>();
  readonly #underWay = new Fifo<Node>();
  readonly #later = new Fifo<Node>();
  /** Tasks that have neither ended nor become impossible. */
  remaining: number;

  constructor(
    pending: readonly Node[],
    private readonly workers: number,
  ) {
    this.remaining = pending.length;
    for (const node of pending) this.#dependents.set(node, []);
    for (const node of pending) {
      let count = 0;
      for (const input of node.reads ? [...node.needs, ...node.reads] : node.needs) {
        if (this.#dependents.get(input)?.push(node)) count++;
      }
      if (count > 0) this.#waiting.set(node, count);
      else (node.task.kind === "variant" ? this.#underWay : this.#later).push(node);
    }
  }

  take(): Node | undefined {
    while (this.#underWay.length < this.workers && this.#later.length > 0) {
      this.#underWay.push(this.#later.shift() as Node);
    }
    return this.#underWay.shift();
  }

  /** Says that a task has ended, with its record in place if it has one. */
  settle(ended: Node): void {
    for (const stack = [ended]; stack.length > 0; this.remaining--) {
      const node = stack.pop() as Node;
      for (const dependent of this.#dependents.get(node) ?? []) {
        const count = (this.#waiting.get(dependent) ?? 0) - 1;
        this.#waiting.set(dependent, count);
        if (count > 0) continue;
        const { task, needs } = dependent;
        if (!needs.every((need) => enables(need.record))) stack.push(dependent);
        else if (task.kind === "cell" && task.agentId.length > 1) this.#underWay.push(dependent);
        else this.#later.push(dependent);
      }
    }
  }
}
