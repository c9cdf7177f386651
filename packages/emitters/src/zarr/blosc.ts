import type { Codec } from "./codecs.js";
import { shuffle } from "./filters.js";

type Blosc = Extract<Codec, { id: "blosc" }>;

const HEADER_BYTES = 16;
const BLOCK_BYTES = 2 << 20;
const [SHUFFLED, UNSPLIT, ZSTD] = [0x01, 0x10, 4 << 5];

/**
 * The WebAssembly build of Blosc shuffles in strides of 4 bytes whatever the type, which costs
 * space. So for zstd, with no shuffle or one by bytes, we put Blosc's frame around plain zstd.
 */
export function isFramedHere(codec: Codec): codec is Blosc {
  return codec.id === "blosc" && codec.cname === "zstd" && codec.clevel > 0 && codec.shuffle !== 2;
}

/** The stride that a frame is shuffled with. */
export function bloscTypeSize(codec: Blosc, elementBytes: number): number {
  return isFramedHere(codec) ? elementBytes : 4;
}

/** The level of zstd that Blosc's level stands for. */
export function zstdLevel({ clevel }: Blosc): number {
  return clevel < 9 ? 2 * clevel - 1 : 22;
}

/** A header, each block's position, and each block as its size and its compressed bytes. */
export async function bloscFrame(
  codec: Blosc,
  bytes: Uint8Array,
  elementBytes: number,
  zstd: (block: Uint8Array) => Uint8Array | Promise<Uint8Array>,
): Promise<Uint8Array> {
  const wanted = Math.ceil((codec.blocksize || BLOCK_BYTES) / elementBytes) * elementBytes;
  const blockBytes = Math.min(bytes.length, Math.max(128, wanted));
  const blocks: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += blockBytes) {
    const plain = bytes.subarray(start, start + blockBytes);
    const block = codec.shuffle && elementBytes > 1 ? shuffle(plain, elementBytes) : plain;
    const packed = await zstd(block);
    // A block whose size is unchanged is read as stored without compression.
    blocks.push(packed.length < block.length ? packed : block);
  }

  let end = HEADER_BYTES + 4 * blocks.length;
  const frame = new Uint8Array(blocks.reduce((size, block) => size + 4 + block.length, end));
  const view = new DataView(frame.buffer);
  frame.set([2, 1, ZSTD | UNSPLIT | (codec.shuffle ? SHUFFLED : 0), elementBytes]);
  [bytes.length, blockBytes, frame.length].forEach((size, i) =>
    view.setInt32(4 + 4 * i, size, true),
  );
  blocks.forEach((block, i) => {
    view.setInt32(HEADER_BYTES + 4 * i, end, true);
    view.setInt32(end, block.length, true);
    frame.set(block, end + 4);
    end += 4 + block.length;
  });
  return frame;
}
