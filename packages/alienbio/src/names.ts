import { InputError } from "@wc/units";
import { unknownName } from "./errors.js";

/** A name, or the position that it resolves to. */
export type NameOrId = string | number;

/** Names in a fixed order. They resolve to positions once, before any loop. */
export class Names {
  readonly list: readonly string[] = [];
  readonly #ids = new Map<string, number>();

  /**
   * `kind` is what errors call one of them, as in "molecule".
   * @internal
   */
  constructor(
    private readonly kind: string,
    names: Iterable<string> = [],
  ) {
    for (const name of names) this.add(name);
  }

  get size(): number {
    return this.list.length;
  }

  /** @internal */
  add(name: string): number {
    if (this.#ids.has(name)) {
      throw new InputError(`There is already a ${this.kind} named '${name}'. Rename one of them.`);
    }
    this.#ids.set(name, this.size);
    return (this.list as string[]).push(name) - 1;
  }

  has(name: string): boolean {
    return this.#ids.has(name);
  }

  /** `key` says in an error where the name was used. */
  id(name: NameOrId, key?: string): number {
    if (typeof name === "number") {
      if (Number.isInteger(name) && name >= 0 && name < this.size) return name;
      const problem = `There is no ${this.kind} ${name}: ids run from 0 to ${this.size - 1}.`;
      throw new InputError(problem, { key });
    }
    const id = this.#ids.get(name);
    if (id === undefined) throw unknownName(this.kind, name, this.list, key);
    return id;
  }

  equals(other: Names): boolean {
    if (other === this) return true;
    return other.size === this.size && other.list.every((name, i) => name === this.list[i]);
  }
}

const OUTSIDE_WORD = /(?<![\p{L}\p{N}_])/gu;
const WORD_GOES_ON = /[\p{L}\p{N}_]/uy;

/** A function that replaces whole names in a text, in one pass, the longest name first. */
export function renamer(names: ReadonlyMap<string, string>): (text: string) => string {
  const lengths = [...new Set([...names.keys()].map(({ length }) => length))].sort((a, b) => b - a);
  return (text) => {
    let [result, done] = ["", 0];
    for (const { index } of text.matchAll(OUTSIDE_WORD)) {
      if (index < done) continue;
      const length = lengths.find((length) => {
        WORD_GOES_ON.lastIndex = index + length;
        const fits = length > 0 && index + length <= text.length && !WORD_GOES_ON.test(text);
        return fits && names.has(text.slice(index, index + length));
      });
      if (length === undefined) continue;
      result += text.slice(done, index) + names.get(text.slice(index, index + length));
      done = index + length;
    }
    return result + text.slice(done);
  };
}
