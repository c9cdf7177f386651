import { InputError, didYouMean } from "@wc/units";
import type { Benchmark } from "./benchmark.js";

/** Loaded on demand, so that one benchmark's imports never count towards another's memory. */
const BENCHMARKS: Record<string, () => Promise<{ run: Benchmark }>> = {
  analysis: () => import("./analysis/index.js"),
  cell: () => import("./cell/index.js"),
  chemistry: () => import("./chemistry/index.js"),
  colony: () => import("./colony/index.js"),
  engine: () => import("./engine/index.js"),
  emitters: () => import("./emitters/index.js"),
  files: () => import("./files/index.js"),
  fba: () => import("./fba/index.js"),
  playground: () => import("./playground/index.js"),
  workflow: () => import("./workflow/index.js"),
};

const [name = "", ...args] = process.argv.slice(2).filter((arg) => arg !== "--json");
try {
  if (!Object.hasOwn(BENCHMARKS, name)) {
    throw new InputError(
      `There is no benchmark "${name}".${didYouMean(name, Object.keys(BENCHMARKS))}`,
    );
  }
  const { run } = await BENCHMARKS[name]();
  const { text, json } = await run(args);
  console.log(process.argv.includes("--json") ? JSON.stringify(json, null, 2) : text);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!(error instanceof InputError) && !code?.startsWith("ERR_PARSE_ARGS")) throw error;
  console.error(message);
  process.exitCode = 2;
}
