import { type Inspection, inspectPortable } from "@wc/units";
import { readPortableBytes } from "@wc/units/node";
import type { Command } from "commander";
import { formatTable, jsonOption, printResult } from "../output.js";

export function define(command: Command): void {
  command
    .argument("<file>", "fitted parameters, a daughter state, a checkpoint or another data file")
    .argument("[path]", "only this part of it, such as conditions.basal")
    .addOption(jsonOption())
    .action(async (file: string, path: string | undefined, options: { json?: boolean }) => {
      const inspection = inspectPortable(await readPortableBytes(file), { file, path });
      const { kind, version, dictionary, bytes, fields } = inspection;
      const data = options.json ? inspection.json() : undefined;
      printResult(options, { kind, version, dictionary, bytes, fields, path, data }, () =>
        describe(inspection),
      );
    });
}

function describe(inspection: Inspection): string {
  const { kind, version, dictionary, bytes } = inspection;
  const title =
    `${kind}, version ${version}, dictionary ${dictionary}, ` +
    `${bytes.toLocaleString("en-US")} bytes, checksum verified`;
  const rows = inspection
    .contents()
    .map(({ path, type, count, unit = "", parameter = "", preview }) =>
      [path, type, String(count), unit, parameter, preview].map(printable),
    );
  const table = formatTable(["path", "type", "count", "unit", "parameter", "values"], rows);
  return `${printable(title)}\n\n${table}`;
}

/** A file's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}
