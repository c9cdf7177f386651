import { z } from "zod";
import { type JsonObject, without } from "../json.js";
import type { Model } from "../model/model.js";
import { MAX_VARIANTS, RANGE_SCHEMAS } from "../plan/ranges.js";
import { mergeObjects } from "./merge.js";
import { settingsSchema } from "./schema.js";

const forms: z.ZodType = z.union([
  z.strictObject({ value: z.array(z.unknown()).min(1).max(MAX_VARIANTS) }),
  ...Object.entries(RANGE_SCHEMAS).map(([name, schema]) => z.strictObject({ [name]: schema })),
  z.strictObject({ nested: z.lazy(() => block) }),
]);
const block: z.ZodType = z
  .object({ op: z.enum(["prod", "zip", "add"]).optional() })
  .catchall(forms);

/** The JSON Schema of a config, for editors. Without a model, it leaves other keys unchecked. */
export async function configJsonSchema<P, C>(model?: Model<P, C>): Promise<JsonObject> {
  const { analysisOptionsSchema } = await import("./analysis-options.js");
  const { parca_options: fitOptions, ...modelShape } = model?.config.shape ?? {};
  const schema = settingsSchema.extend({
    ...modelShape,
    variants: z.record(z.string(), block).optional().meta({ maxProperties: 1 }),
    analysis_options: analysisOptionsSchema.optional(),
  });
  const convert = (from: z.ZodType): JsonObject =>
    z.toJSONSchema(from, { io: "input", unrepresentable: "any" });
  const shared = model
    ? fitOptions
      ? convert(fitOptions as z.ZodType)
      : {}
    : { additionalProperties: true };
  return mergeObjects(convert(schema), {
    title: `wholecell config${model ? ` for ${model.name}` : ""}`,
    additionalProperties: !model,
    properties: { parca_options: without(shared, ["$schema", "default"]) },
  });
}
