import { InputError } from "@wc/units";
import { printParseErrorCode, visit } from "jsonc-parser";
import type { Model } from "../../model/model.js";
import type { Reading } from "../reading.js";
import { fromDocument, toDocument } from "./document.js";

const MAX_DEPTH = 100;

/** Throws at the first syntax error or repeated key, for neither of which JSON.parse has a line. */
function checkSyntax(text: string): void {
  const open: Set<string>[] = [];
  const refuse = (problem: string, line: number, column: number): never => {
    throw new InputError(problem, { line: line + 1, column: column + 1 });
  };
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > MAX_DEPTH) {
      refuse(`The JSON is nested over ${MAX_DEPTH} levels deep.`, line, column);
    }
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open[open.length - 1];
        if (keys.has(key)) refuse(`The key "${key}" is given twice. Keep one.`, line, column);
        keys.add(key);
      },
      onError(code, offset, length, line, column) {
        const fault = printParseErrorCode(code)
          .replace(/\B(?=[A-Z])/g, " ")
          .toLowerCase();
        const near = text.slice(offset, offset + Math.min(length, 30));
        const where = near ? `at ${near}` : "where the file ends";
        refuse(`The JSON is malformed: ${fault}, ${where}.`, line, column);
      },
    },
    { disallowComments: true },
  );
}

export function read(text: string, reading: Reading): Model {
  // Python writes infinite bounds as bare words, which JSON lacks.
  const strict = text.includes("Infinity")
    ? text.replace(/(_bound"\s*:\s*)(-?)Infinity\b/g, '$1"$2inf"')
    : text;
  checkSyntax(strict);
  return fromDocument(JSON.parse(strict), reading);
}

export function write(model: Model): string {
  return `${JSON.stringify(toDocument(model), null, 1)}\n`;
}
