import { join } from "node:path";

import { InputError, decodeText, didYouMean, readBytes } from "@wc/units";
import { Argument, type Command } from "commander";
import { own } from "../../data.js";
import { SPEC_LIMITS } from "../../limits.js";
import { parseYaml, toYaml } from "../../spec/yaml.js";
import type { Bio } from "../bio.js";
import { type Config, SETTINGS, defaultConfigFolder, readConfig, saveSetting } from "../config.js";
import { type Flags, JSON_FLAG, createBio, readsSpecs, takesSeed } from "./options.js";
import { print, shortPath } from "./print.js";

const VIEWS: [
  name: string,
  summary: string,
  view: (bio: Bio, name: string, seed?: number) => Promise<unknown>,
][] = [
  [
    "fetch",
    "print a spec as written, with its includes",
    (bio, name) => bio.expand(name, { raw: true }),
  ],
  [
    "expand",
    "print a spec with references, expressions and defaults resolved",
    (bio, name, seed) => bio.expand(name, { seed }),
  ],
  [
    "hydrate",
    "print a spec evaluated, with its entities checked and written in full",
    (bio, name, seed) => bio.hydrate(name, { seed }),
  ],
];

/** The commands that show and keep specs and settings. */
export function defineSpecCommands(program: Command): void {
  for (const [command, summary, view] of VIEWS) {
    (command === "fetch" ? readsSpecs : takesSeed)(
      program.command(command).description(summary).argument("<name>", "a dotted name or a path"),
    )
      .option(...JSON_FLAG)
      .action(async (name: string, flags: Flags) => {
        const spec = await view(createBio(flags), name, flags.seed);
        print(flags, spec, () => toYaml(spec));
      });
  }

  readsSpecs(
    program
      .command("store")
      .description("read a spec from standard input, and save it under a name")
      .argument("<name>", "a dotted name or a path"),
  )
    .option("--force", "replace what is there")
    .action(async (name: string, flags: Flags) => {
      const file = "standard input";
      if (process.stdin.isTTY) console.error("Type or paste the spec, and end it with Ctrl-D.");
      const bytes = await readBytes(process.stdin, { file, maxBytes: SPEC_LIMITS.fileBytes });
      const spec = parseYaml(decodeText(bytes, { file }), file);
      if (spec === null)
        throw new InputError("There is nothing to store. Pipe a spec in.", { file });
      const stored = await createBio(flags).store(name, spec, flags);
      print({}, null, () => `Wrote ${shortPath(stored)}`);
    });

  program
    .command("cd")
    .description("show or set the current DAT, which . and ./ then mean")
    .argument("[dat]", "a DAT folder")
    .option("--clear", "have none")
    .action(async (path: string | undefined, { clear }: { clear?: boolean }) => {
      const bio = createBio({});
      const current = clear ? undefined : path === undefined ? bio.currentDat : bio.cd(path);
      if (clear || path !== undefined) await saveSetting("current_dat", current);
      print({}, null, () => current ?? "There is no current DAT.");
    });

  program
    .command("config")
    .description("show or change settings")
    .addArgument(
      new Argument("[action]", "what to do")
        .choices(["show", "get", "set", "unset"])
        .default("show"),
    )
    .argument("[key]", SETTINGS.join(", "))
    .argument("[value]", "for set")
    .option(...JSON_FLAG)
    .action(
      async (action: string, key: string | undefined, value: string | undefined, flags: Flags) => {
        const folder = defaultConfigFolder();
        if (
          (action !== "show") !== (key !== undefined) ||
          (action === "set") !== (value !== undefined)
        ) {
          throw new InputError(
            "Use: bio config, bio config get KEY, bio config set KEY VALUE, or bio config unset KEY.",
          );
        }
        if (key !== undefined && action !== "get") await saveSetting(key as keyof Config, value);
        const config = readConfig(folder);
        if (key !== undefined && action === "get") {
          const setting = own<unknown>({ ...config }, key);
          if (setting === undefined)
            throw new InputError(
              `"${key}" is not set.${SETTINGS.includes(key) ? "" : didYouMean(key, SETTINGS)}`,
            );
          return print(flags, setting, () => toYaml(setting));
        }
        const keys = ["ANTHROPIC_API_KEY", "OPENAI_API_KEY"].map(
          (name) => `# ${name} is ${process.env[name] ? "set" : "not set"}`,
        );
        print(flags, config, () =>
          [
            `# ${join(folder, "config.yaml")}`,
            ...keys,
            Object.keys(config).length > 0 ? toYaml(config) : "# Nothing is set.",
          ].join("\n"),
        );
      },
    );
}
