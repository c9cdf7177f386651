import type { Measurement } from "../benchmark.js";
import { type Case, EMIT_STEPS } from "./cases.js";

export interface Result extends Case {
  rows: number;
  files: number;
  bytes: number;
  writeSeconds: number;
  /** This and the memory are above those of playing the same rows into no emitter. */
  writeCpuSeconds: number;
  addedPeakBytes: number;
  variableReadSeconds: number;
  arrayReadSeconds: number;
}

export interface WholeRun {
  withOutputSeconds: number;
  withoutSeconds: number;
}

interface Findings {
  fittedFrom: string;
  latencyMs: number;
  wholeRun: WholeRun;
  results: Result[];
}

const COLUMNS: Record<string, (result: Result) => string | number> = {
  Format: (it) => it.format,
  Setting: (it) => it.setting,
  Store: (it) => it.store,
  Rows: (it) => it.rows,
  Files: (it) => it.files,
  MB: (it) => (it.bytes / 1e6).toFixed(1),
  "Write s": (it) => it.writeSeconds.toFixed(1),
  "CPU s": (it) => it.writeCpuSeconds.toFixed(1),
  "Memory MB": (it) => (it.addedPeakBytes / 1e6).toFixed(0),
  "Variable ms": (it) => (it.variableReadSeconds * 1e3).toFixed(0),
  "Array ms": (it) => (it.arrayReadSeconds * 1e3).toFixed(0),
};

export function report(findings: Findings): Measurement {
  const { results, wholeRun, latencyMs, fittedFrom } = findings;
  const [usual, dense] = EMIT_STEPS;
  const standard = (format: Case["format"], emitStep: number): Result =>
    results.filter(
      (it) => it.format === format && it.emitStep === emitStep && it.setting === "default",
    )[0];
  const sizeRatio = (emitStep: number): number =>
    standard("zarr", emitStep).bytes / standard("parquet", emitStep).bytes;
  const memoryRatio = (format: Case["format"]): number =>
    standard(format, dense).addedPeakBytes / standard(format, usual).addedPeakBytes;
  const ratios = {
    zarrToParquetBytes: { usual: sizeRatio(usual), dense: sizeRatio(dense) },
    denseToUsualMemory: { parquet: memoryRatio("parquet"), zarr: memoryRatio("zarr") },
    outputOverhead: wholeRun.withOutputSeconds / wholeRun.withoutSeconds - 1,
  };

  const cells = [
    Object.keys(COLUMNS),
    ...results.map((it) => Object.values(COLUMNS).map((cell) => String(cell(it)))),
  ];
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  const { zarrToParquetBytes: size, denseToUsualMemory: memory } = ratios;
  const lines = [
    `One generation from ${fittedFrom}, at emit_step ${usual} and ${dense}. S3 is s3rver with ${latencyMs} ms added to each request.`,
    "",
    ...cells.map((row) =>
      row.map((cell, i) => (i < 3 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join("  "),
    ),
    "",
    `Zarr's bytes over Parquet's: ${size.usual.toFixed(2)} at emit_step ${usual}, ${size.dense.toFixed(2)} at ${dense}.`,
    `Memory at emit_step ${dense} over that at ${usual}: ${memory.parquet.toFixed(2)} for Parquet, ${memory.zarr.toFixed(2)} for Zarr.`,
    `wholecell run takes ${wholeRun.withOutputSeconds.toFixed(2)} s with the default output and ${wholeRun.withoutSeconds.toFixed(2)} s with none: ${(100 * ratios.outputOverhead).toFixed(1)}% more (at most 10% is the target).`,
  ];
  return { text: lines.join("\n"), json: { ...findings, ratios } };
}
