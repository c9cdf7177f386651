/** The script of the threads that run parallel processes, from source and once bundled. */
export function workerUrl(): URL {
  return new URL("../dist/engine-worker.js", import.meta.url);
}
