import { InputError, decodeText, didYouMean, readBytes } from "@wc/units";
import type { Model } from "../model/model.js";
import { sizeLimit } from "./limits.js";
import { placeError } from "./placed.js";
import { type ReadOptions, Reading } from "./reading.js";

interface Format {
  read(text: string, reading: Reading): Model | Promise<Model>;
  write(model: Model): string;
}

/** Each format's parser is loaded on first use. */
const FORMATS = {
  sbml: async (): Promise<Format> => import("./sbml/format.js"),
  json: async (): Promise<Format> => import("./cobra/json.js"),
  yaml: async (): Promise<Format> => import("./cobra/yaml.js"),
};

/** SBML, COBRA JSON or COBRA YAML. */
export type ModelFormat = keyof typeof FORMATS;

function formatOf(text: string): ModelFormat {
  if (/^\s*<(!doctype )?html\b/i.test(text)) {
    throw new InputError("This is a web page. Download the model's own file, by its raw link.");
  }
  if (/^\s*```/.test(text)) throw new InputError("Remove the ``` lines around the model.");
  if (/^\s*</.test(text)) return "sbml";
  if (/^\s*[{[]/.test(text)) return "json";
  if (/^(- +)?["']?(reactions|metabolites)["']? *:/m.test(text)) return "yaml";
  const opening = /^[ \t]*(<\?xml|<sbml|\{ *("|$))/m.exec(text.slice(0, 2000));
  if (opening) {
    const line = text.slice(0, opening.index).split("\n").length;
    throw new InputError("The model seems to begin here. Remove the text above it.", { line });
  }
  const problem = /\S/.test(text) ? "This is not a model" : "The file is empty";
  throw new InputError(`${problem}. Give SBML, COBRA JSON or COBRA YAML, plain or gzipped.`);
}

/** Other files that models are published in, by how they begin. */
const UNREAD: [RegExp, string][] = [
  [/^MATLAB /, "This is a MATLAB file. Export the model as SBML or JSON."],
  [
    /^PK\p{Cc}{2}/u,
    "This is a zip archive or a workbook. Give the SBML, JSON or YAML file itself.",
  ],
];

function textOf(bytes: Uint8Array, { warn }: Reading): string {
  const opening = String.fromCharCode(...bytes.subarray(0, 200));
  for (const [mark, advice] of UNREAD) if (mark.test(opening)) throw new InputError(advice);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(opening)?.[1];
  return decodeText(bytes, {
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    encoding: /^utf/i.test(declared ?? "") ? undefined : declared,
    onWarning: ({ problem, place }) => warn(problem, place),
  });
}

/**
 * Reads SBML, COBRA JSON or COBRA YAML from text, bytes or a browser's `File`, plain or gzipped.
 * The content tells which it is.
 */
export async function parseModel(
  source: string | Uint8Array | Blob,
  options: ReadOptions = {},
): Promise<Model> {
  const limit = sizeLimit(options.maxBytes);
  try {
    const reading = new Reading(options);
    const text =
      typeof source === "string"
        ? source.replace(/^\uFEFF/, "")
        : textOf(await readBytes(source, limit), reading);
    if (text.length > limit.maxBytes) {
      throw new InputError(
        `The text is over the limit of ${limit.maxBytes / 1e6} MB. ${limit.remedy}`,
      );
    }
    return await (await FORMATS[formatOf(text)]()).read(text, reading);
  } catch (error) {
    throw placeError(error, { file: options.file });
  }
}

/** The model as SBML level 3 with FBC 2, COBRA JSON or COBRA YAML. */
export async function formatModel(model: Model, format: ModelFormat): Promise<string> {
  if (!Object.hasOwn(FORMATS, format)) {
    throw new InputError(`"${format}" is no format.${didYouMean(format, Object.keys(FORMATS))}`);
  }
  const snapshot = model.copy();
  return (await FORMATS[format]()).write(snapshot);
}

const EXTENSIONS = new Map<string, ModelFormat>([
  ["xml", "sbml"],
  ["sbml", "sbml"],
  ["json", "json"],
  ["yml", "yaml"],
  ["yaml", "yaml"],
]);

/** The bytes of a file with this name, whose ending picks the format and gzip. */
export async function encodeModel(model: Model, file: string): Promise<Uint8Array> {
  const [, extension = "", packed] = /\.(\w+?)(\.gz)?$/.exec(file.toLowerCase()) ?? [];
  const format = EXTENSIONS.get(extension);
  if (!format) {
    const problem = "End the name in .xml, .sbml, .json, .yml or .yaml, with or without .gz.";
    throw new InputError(problem, { file });
  }
  const bytes = new TextEncoder().encode(await formatModel(model, format));
  if (!packed) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
