export { analyze, writeReport, type AnalyzeOptions } from "./analyze.js";
export { connect, type ConnectOptions } from "./connect.js";
export { openOutput, withOutput, type OpenOptions, type OpenOutput } from "./open.js";
export { renderPng } from "./png.js";
export { runAnalysisTask, type AnalysisTask } from "./task.js";
