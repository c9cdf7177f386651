/** The script of an experiment's worker threads. */
export function workerUrl(): URL {
  return new URL("../dist/bio-worker.js", import.meta.url);
}

/** The folder of the scenarios that ship with the package. */
export function catalogUrl(): URL {
  return new URL("../catalog", import.meta.url);
}
