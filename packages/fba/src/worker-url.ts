export function workerUrl(): URL {
  return new URL("../dist/fba-worker.js", import.meta.url);
}
