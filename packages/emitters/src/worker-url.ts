/** The script of the writer thread. */
export function writerUrl(): URL {
  return new URL("../dist/emitter-worker.js", import.meta.url);
}
