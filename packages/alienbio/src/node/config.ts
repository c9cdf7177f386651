import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { InputError, nearestNames, parseNumber } from "@wc/units";
import { writeFileAtomic } from "@wc/units/node";
import { z } from "zod";
import { type DataMap, at, omit, parseData, versionSchema } from "../data.js";
import { toYaml } from "../spec/yaml.js";
import { isFile, readYaml } from "./files.js";

export const addressSchema = z
  .url({ protocol: /^https?$/, error: "Give an address that starts with http:// or https://." })
  .refine((text) => !/[@?]/.test(text), "An address must not hold credentials or a query.");

/** The settings of `config.yaml`. */
export interface Config {
  version?: 1;
  /** The agent for a scenario that names none. */
  agent?: string;
  "anthropic.model"?: string;
  "anthropic.base_url"?: string;
  "openai.model"?: string;
  "openai.base_url"?: string;
  /** By default, responses for OpenAI itself and chat for any other server. */
  "openai.api"?: "responses" | "chat";
  /** Seconds for one request to a model. */
  timeout?: number;
  max_retries?: number;
  /** For one reply of a model, with its reasoning. */
  max_tokens?: number;
  source_roots?: string[];
  /** What `bio cd` last set. Only the command reads it. */
  current_dat?: string;
}

const configSchema = z.strictObject({
  version: versionSchema.optional(),
  agent: z.string().optional(),
  "anthropic.model": z.string().optional(),
  "anthropic.base_url": addressSchema.optional(),
  "openai.model": z.string().optional(),
  "openai.base_url": addressSchema.optional(),
  "openai.api": z.enum(["responses", "chat"]).optional(),
  timeout: z.number().positive().max(86_400).optional(),
  max_retries: z.int().min(0).optional(),
  max_tokens: z.int().min(1).optional(),
  source_roots: z.array(z.string()).optional(),
  current_dat: z.string().optional(),
}) satisfies z.ZodType<Config>;

/** The settings that a user sets by name. */
export const SETTINGS = Object.keys(configSchema.shape).filter(
  (key) => key !== "version" && key !== "current_dat",
);

export function defaultConfigFolder(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "alienbio");
}

function readSettings<T>(folder: string, name: string, schema: z.ZodType<T>): T {
  const file = join(folder, name);
  return at({ file }, () => parseData(schema, (isFile(file) && readYaml(file)) || {}));
}

export function readConfig(folder: string): Config {
  return readSettings(folder, "config.yaml", configSchema);
}

/** A root that was typed into the file may start at the home folder, or at the file's own. */
export function sourceRoots({ source_roots: roots = [] }: Config, folder: string): string[] {
  return roots.map((root) =>
    resolve(
      folder,
      root.replace(/^~(?=$|[/\\])/, () => homedir()),
    ),
  );
}

/** `defaults.yaml`: the implementation of each kind of factory. */
export function readDefaults(folder: string): Record<string, string> {
  const schema = z.object({ version: versionSchema.optional() }).catchall(z.string());
  const defaults = omit(readSettings(folder, "defaults.yaml", schema), ["version"]);
  // A program may add kinds of its own, so only a near miss is an error.
  for (const key of Object.keys(defaults)) {
    const [near = key] = nearestNames(key, ["Agent", "Chemistry", "Simulator"], 1);
    if (near === key) continue;
    const file = join(folder, "defaults.yaml");
    throw new InputError(`Unknown kind "${key}". Did you mean "${near}"?`, { file, key });
  }
  return defaults as Record<string, string>;
}

/** Saves one setting as `bio config set` does, or removes it if `text` is undefined. A `Bio` that is made later has it. */
export async function saveSetting(
  key: keyof Config,
  text: string | undefined,
  { configFolder: folder = defaultConfigFolder() }: { configFolder?: string } = {},
): Promise<void> {
  if (/key|secret|password|token$/i.test(key) || /^sk-/.test(text ?? "")) {
    throw new InputError(
      "API keys are never saved. Set ANTHROPIC_API_KEY or OPENAI_API_KEY in the environment.",
    );
  }
  const isNumber = ["timeout", "max_retries", "max_tokens"].includes(key);
  const read = (given: string): unknown =>
    key === "source_roots"
      ? given.split(delimiter).map((root) => resolve(root))
      : isNumber
        ? parseNumber(given, { key })
        : given;
  const value = text === undefined ? undefined : read(text);
  const config: DataMap = { version: 1, ...readConfig(folder), [key]: value };
  parseData(configSchema, config);
  await writeFileAtomic(
    join(folder, "config.yaml"),
    toYaml(text === undefined ? omit(config, [key]) : config),
  );
}
