import { InputError } from "@wc/units";

interface Format {
  /** The top-level keys by which a case in this format is known. */
  keys: readonly string[];
  load(): Promise<{ replayCase: (json: object) => unknown }>;
}

const FORMATS: Record<string, Format> = {
  alienbio: {
    keys: ["simulator", "molecules", "cases", "files", "templates_yaml"],
    load: async () => ({ replayCase: (await import("./alienbio.js")).replayAlienbio }),
  },
  vivarium: { keys: ["calls", "processes", "steps"], load: () => import("./vivarium/index.js") },
};

/** Runs a recorded case, and returns what its `expected` would hold. That key is never read. */
export async function replay(text: string, file: string): Promise<unknown> {
  const json = parse(text, file);
  const format = Object.values(FORMATS).find(({ keys }) => keys.some((key) => key in json));
  if (!format) {
    const known = Object.entries(FORMATS).map(([name, { keys }]) => `${keys.join(", ")} (${name})`);
    throw new InputError(`This is not a case. A case has one of the keys ${known.join("; ")}.`, {
      file,
    });
  }
  Reflect.deleteProperty(json, "expected");
  try {
    return await (await format.load()).replayCase(json);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problem, { ...error.place, file, cause: error });
  }
}

function parse(text: string, file: string): object {
  try {
    return Object(JSON.parse(text)) as object;
  } catch (cause) {
    throw new InputError(`This is not JSON: ${(cause as Error).message.replace(/\s+/g, " ")}`, {
      file,
      cause,
    });
  }
}
