/** A number, or a list such as `[lineageSeed, agentId]`. The number 0 and the text "0" differ. */
export type Seed = number | string | readonly (number | string)[];

/** 128 bits that identify a stream. */
export type Key = readonly [number, number, number, number];

export const ROOT_KEY: Key = [0x243f6a88, 0x85a308d3 | 0, 0x13198a2e, 0x03707344];

const NUMBER_TAG = -1;
const bytes = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** Hashes one more part into a key. Parts carry their type and length, so no two lists run together. */
export function deriveKey(key: Key, part: number | string): Key {
  if (typeof part === "number") {
    if (!Number.isFinite(part)) throw new RangeError(`A seed must be finite, not ${part}.`);
    bytes.setFloat64(0, part + 0); // −0 + 0 is 0.
    return absorb(absorb(key, NUMBER_TAG, 0), bytes.getInt32(0), bytes.getInt32(4));
  }
  if (typeof part !== "string") {
    throw new TypeError(`A seed is made of numbers and strings, not ${String(part)}.`);
  }
  const pair = (at: number): number => part.charCodeAt(at) | (part.charCodeAt(at + 1) << 16);
  let derived = absorb(key, part.length, 0);
  for (let at = 0; at < part.length; at += 4) derived = absorb(derived, pair(at), pair(at + 2));
  return derived;
}

/** Mixes 64 bits into the key with eight rounds of the Chaskey permutation and a feed-forward. */
function absorb(key: Key, low: number, high: number): Key {
  let a = key[0] ^ low;
  let b = key[1] ^ high;
  let c = key[2];
  let d = key[3];
  for (let round = 0; round < 8; round++) {
    a = (a + b) | 0;
    b = rotate(b, 5) ^ a;
    c = (c + d) | 0;
    d = rotate(d, 8) ^ c;
    a = (rotate(a, 16) + d) | 0;
    d = rotate(d, 13) ^ a;
    c = (c + b) | 0;
    b = rotate(b, 7) ^ c;
    c = rotate(c, 16);
  }
  return [a ^ key[0], b ^ key[1], c ^ key[2], d ^ key[3]];
}

export function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}
