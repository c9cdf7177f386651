import { createHash } from "node:crypto";
import { readdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { InputError, nearestNames } from "@wc/units";
import { fileError, makeFolder } from "@wc/units/node";
import { z } from "zod";
import { at, parseData, placeOf, versionSchema } from "../../data.js";
import { draftOf, readYaml, statOf } from "../files.js";

export const SPEC_FILE = "_spec_.yaml";
export const INDEX_FILE = "index.yaml";

export const commandsSchema = z.array(z.union([z.string(), z.strictObject({ shell: z.string() })]));

export const datSchema = z.strictObject({
  kind: z.string().optional(),
  do: z
    .enum(
      ["alienbio.run", "bio.run"],
      "A DAT can only do alienbio.run. Put other commands under run.",
    )
    .optional(),
  path: z.string().optional(),
  /** Options of its run. */
  kwargs: z
    .strictObject({
      agent: z.string(),
      model: z.string(),
      effort: z.string(),
      temperature: z.number(),
      top_p: z.number(),
      seed: z.int().min(0),
      steps: z.int().min(0),
    })
    .partial()
    .optional(),
});

const specSchema = z.looseObject({
  version: versionSchema.optional(),
  dat: datSchema.nullish(),
  run: commandsSchema.optional(),
  experiment: z.unknown().optional(),
  _built_with: z
    .looseObject({
      seed: z.int().optional(),
      fingerprint: z.string().optional(),
      modules: z.array(z.string()).optional(),
    })
    .optional(),
});
export type DatSpec = z.infer<typeof specSchema>;

export function fingerprint(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

export function readDatSpec(folder: string): DatSpec & { raw: unknown } {
  const file = join(folder, SPEC_FILE);
  const raw = readYaml(file) ?? {};
  const spec = at({ file }, () => parseData(specSchema, raw));
  // The file may hold a whole spec beside these keys, so only a near miss is an error.
  for (const key of Object.keys(spec)) {
    const [near] = nearestNames(key, ["run", "build", "dat", "path"], 1);
    if (
      near !== undefined &&
      near !== key &&
      Math.abs(near.length - key.length) < 2 &&
      near[0] === key[0]
    ) {
      throw new InputError(`Unknown key "${key}". Did you mean "${near}"?`, placeOf(raw, [key]));
    }
  }
  return { ...spec, raw };
}

/** Makes a DAT whole or not at all, and never over anything. `fill` writes into a draft folder. */
export async function createDat(
  folder: string,
  fill: (draft: string) => Promise<void> | void,
): Promise<void> {
  const taken = new InputError(
    "This already exists, and is not overwritten. Choose another seed or --output.",
    { file: folder },
  );
  if (statOf(folder) && (await readdir(folder).catch(() => [""])).length > 0) throw taken;
  const draft = draftOf(folder);
  try {
    await makeFolder(draft);
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    throw (error as NodeJS.ErrnoException).code === "ENOTEMPTY"
      ? taken
      : fileError(error, "write", folder);
  }
}
