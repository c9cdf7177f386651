import { type Interface, createInterface } from "node:readline";
import { toNumber } from "@wc/units";
import type { Action, Agent, Observation } from "../../agents/agent.js";
import { BACKGROUND, type Tool, describeScenario, summarise, toolsOf } from "../../agents/tools.js";
import { own } from "../../data.js";
import { toYaml } from "../../spec/yaml.js";

/**
 * A person at a terminal, who types `name value …` or `name key=value …`. A final `&` does not wait.
 * By default it reads standard input and writes to standard error.
 */
export function humanAgent({
  input = process.stdin,
  output = process.stderr,
}: { input?: NodeJS.ReadableStream; output?: NodeJS.WritableStream } = {}): Agent {
  let reader: Interface | undefined;
  let lines: AsyncIterator<string, undefined>;
  const help = (observation: Observation): string =>
    toolsOf(observation)
      .map(({ name, description, schema }) => {
        const params = Object.keys(schema.properties).filter((key) => key !== BACKGROUND);
        return `  ${[name, ...params.map((key) => usage(key, schema))].join(" ")}: ${description}`;
      })
      .concat(
        "Type values in this order, or as key=value. A final & does not wait for a lasting request.",
        "help repeats this list, and costs nothing.",
      )
      .join("\n");
  return {
    name: "human",
    start(observation) {
      reader = createInterface({ input });
      lines = reader[Symbol.asyncIterator]();
      output.write(`${describeScenario(observation)}\n\n# Commands\n${help(observation)}\n`);
    },
    async decide(observation) {
      if ("success" in observation) output.write(toYaml(summarise(observation)));
      for (;;) {
        output.write("> ");
        const line = (await lines.next()).value?.trim() ?? "done";
        if (line === "help" || line === "?") output.write(`${help(observation)}\n`);
        else if (line !== "") return parseLine(line, observation);
      }
    },
    end({ last }) {
      if ("success" in last && last.action_name !== "done") output.write(toYaml(summarise(last)));
      reader?.close();
    },
  };
}

/** As in `amount`, `[duration]` or `[region=north|south]`. */
function usage(key: string, { properties, required }: Tool["schema"]): string {
  const { enum: choices } = properties[key] as { enum?: unknown[] };
  const word = choices && choices.length <= 8 ? `${key}=${choices.join("|")}` : key;
  return required.includes(key) ? word : `[${word}]`;
}

function parseLine(line: string, observation: Observation): Action {
  const [name = "", ...words]: string[] = line.replace(/&$/, "").match(/(?:"[^"]*"|\S)+/g) ?? [];
  const declared =
    own({ ...observation.available_actions, ...observation.available_measurements }, name)
      ?.params ?? {};
  const params = words.map((word, i): [string, unknown] => {
    const [, key = Object.keys(declared)[i] ?? word, written]: string[] =
      /^(?:(\w+)=)?(.*)$/s.exec(word) ?? [];
    const text = written.replace(/^"(.*)"$/s, "$1");
    const type = own(declared, key)?.type;
    if (type === "bool" && /^(true|false)$/.test(text)) return [key, text === "true"] as const;
    return [key, type === "float" || type === "int" ? (toNumber(text) ?? text) : text] as const;
  });
  return { name, params: Object.fromEntries(params), ...(line.endsWith("&") && { wait: false }) };
}
