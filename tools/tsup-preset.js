/**
 * The build of one package. `dist/` is flat, so `new URL("../dist/x-worker.js", import.meta.url)`
 * in a file directly under `src/` finds a worker both from source and once bundled.
 *
 * @param {Record<string, string>} entry Output name to source file.
 * @returns {(options: import("tsup").Options) => import("tsup").Options}
 */
export function preset(entry) {
  return (options) => ({
    entry,
    format: "esm",
    target: "node20",
    splitting: true,
    sourcemap: true,
    removeNodeProtocol: false,
    clean: !options.dts,
  });
}
