import { Token, Tokenizer, Type } from "cborg";

/** Below this, setting up the fast path costs more than it saves. */
const SHORTEST_LIST = 16;
/** A text of n < 24 bytes starts with TEXT + n. TEXT + 24 and + 25 put n in one and two more bytes. */
const TEXT = 0x60;

/**
 * Reads a long list of ASCII strings as one token, by decoding its bytes at once and slicing
 * the result. Lists of ids are most of the items in a model's files. `bench files` measures it.
 */
export class ListTokenizer extends Tokenizer {
  override next(): Token {
    const token = super.next();
    const count = token.value as number;
    if (token.type !== Type.array || count < SHORTEST_LIST) return token;
    const strings = this.#strings(count);
    // cborg hands on the value of a string token without looking at it.
    return strings ? new Token(Type.string, strings) : token;
  }

  #strings(count: number): string[] | undefined {
    const bytes = this.data.subarray(this._pos);
    const starts: number[] = [];
    const ends: number[] = [];
    let end = 0;
    for (let i = 0; i < count; i++) {
      let length = bytes[end++] - TEXT;
      if (length === 24) length = bytes[end++];
      else if (length === 25) length = 256 * bytes[end++] + bytes[end++];
      else if (!(length >= 0 && length < 24)) return undefined;
      starts.push(end);
      ends.push((end += length));
    }
    if (!(end <= bytes.length)) return undefined;

    // With the lengths between them blanked, ASCII strings decode to one character for each byte.
    const span = bytes.slice(0, end);
    for (let i = 0, at = 0; i < count; at = ends[i++]) while (at < starts[i]) span[at++] = 0;
    const text = new TextDecoder().decode(span);
    if (text.length !== end) return undefined;

    const strings = new Array<string>(count);
    for (let i = 0; i < count; i++) strings[i] = text.slice(starts[i], ends[i]);
    this._pos += end;
    return strings;
  }
}
