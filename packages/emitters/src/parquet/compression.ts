import { loadZstd } from "../zstd.js";

export const COMPRESSIONS = ["zstd", "lz4", "gzip", "none"] as const;
/** How a Parquet file's pages are compressed. */
export type ParquetCompression = (typeof COMPRESSIONS)[number];

/** The result shares no memory with `page`, and depends on nothing else. */
export type Compressor = (page: Uint8Array) => Uint8Array | Promise<Uint8Array>;

/** Higher levels save 3% of a cell's bytes. */
const ZSTD_LEVEL = 1;

export async function loadCompressor(compression: ParquetCompression): Promise<Compressor> {
  switch (compression) {
    case "zstd": {
      const zstd = await loadZstd();
      return (page) => zstd(page, ZSTD_LEVEL);
    }
    case "lz4": {
      const lz4 = (await import("numcodecs/lz4")).default.fromConfig({ id: "lz4" });
      // Parquet wants the bare block, without the size that numcodecs puts first.
      return async (page) => (await lz4.encode(page)).subarray(4);
    }
    case "gzip": {
      const gzip = (await import("numcodecs/gzip")).default.fromConfig({ id: "gzip", level: 1 });
      // These bytes of the header hold the time of day.
      return async (page) => (await gzip.encode(page)).fill(0, 4, 8);
    }
    case "none":
      return (page) => page.slice();
  }
}
