import { InputError } from "@wc/units";
import type { Settings } from "../config/schema.js";
import { readLocation } from "../files.js";
import { type JsonObject, hashOf } from "../json.js";
import { localInputs } from "../model/inputs.js";
import type { AnyModel } from "../model/load.js";
import type { Fit, FitOutput } from "../model/model.js";

/** The model's fit, or the file at `sim_data_path` in its place. It is run at most once. */
export async function prepareFit(
  model: AnyModel,
  settings: Settings,
  modelConfig: JsonObject,
  log: (text: string) => void,
): Promise<Fit<unknown>> {
  const { sim_data_path: file, parca_options } = settings;
  if (file !== null) {
    const bytes = await readLocation(file);
    if (!bytes) {
      const problem = `there is no file ${file}. Make it with \`wholecell fit\`, or set this to null to fit.`;
      throw new InputError(problem, { key: "sim_data_path" });
    }
    let decoded: FitOutput<unknown> | undefined;
    return {
      key: hashOf(bytes),
      run: () => (decoded ??= { parameters: model.parameters.decode(bytes, { file }) }),
    };
  }
  const config = await localInputs(modelConfig, model.pathKeys ?? []);
  const fit = await model.fit(config, { cpus: parca_options.cpus, log });
  let fitted: ReturnType<typeof fit.run> | undefined;
  return { key: fit.key, resolved: fit.resolved, run: () => (fitted ??= fit.run()) };
}
