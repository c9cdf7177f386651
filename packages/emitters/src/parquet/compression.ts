export const COMPRESSIONS = ["zstd", "lz4", "snappy", "gzip", "brotli", "none"] as const;
export type Compression = (typeof COMPRESSIONS)[number];
