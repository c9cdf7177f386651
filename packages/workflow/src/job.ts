// The script of a cluster job.
import { runJob } from "./executors/run-job.js";

process.exitCode = await runJob(process.argv.slice(2));
