export { analyze, writeReport, type AnalyzeOptions, type AnalyzeReport } from "./analyze.js";
export { connect, type ConnectOptions } from "./connect.js";
export { openOutput, withOutput, type OpenOptions, type OpenedOutput } from "./open.js";
export { renderPng } from "./png.js";
export type { ReportOptions } from "../report/gather.js";

/** @internal */
export { runAnalysisTask } from "./task.js";
