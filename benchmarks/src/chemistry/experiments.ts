import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface ExperimentCost {
  runs: number;
  cpu_seconds: number;
  peak_bytes: number;
  /** The heap after a collection, when the last run has ended. */
  held_bytes: number;
}

/** Builds, runs and reports an experiment in a process of its own, so that the memory is its alone. */
export function measureExperiment(runs: number): ExperimentCost {
  const cwd = mkdtempSync(join(tmpdir(), "wc-bench-"));
  const script = `
    const { Bio } = await import(${JSON.stringify(import.meta.resolve("@wc/alienbio/node"))});
    let held = 0;
    const onProgress = ({ done, total }) => {
      if (done === total) { gc(); held = process.memoryUsage().heapUsed; }
    };
    const { success } = await new Bio({ configFolder: "." }).run("sweep", { workers: 1, onProgress });
    if (!success) throw new Error("The experiment is incomplete.");
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    console.log(JSON.stringify({
      cpu_seconds: (userCPUTime + systemCPUTime) / 1e6, peak_bytes: 1024 * maxRSS, held_bytes: held,
    }));`;
  try {
    const spec = { scenario: "generators.baseline", axes: { agents: ["random"], seeds: runs } };
    writeFileSync(join(cwd, "sweep.yaml"), JSON.stringify({ "experiment.sweep": spec }));
    const output = execFileSync(
      process.execPath,
      ["--expose-gc", "--input-type=module", "-e", script],
      { cwd, encoding: "utf8" },
    );
    return { runs, ...(JSON.parse(output) as Omit<ExperimentCost, "runs">) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
