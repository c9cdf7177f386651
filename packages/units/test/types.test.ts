import { join } from "node:path";
import { REPOSITORY } from "@wc/testing";
import ts from "typescript";
import { expect, test } from "vitest";

test("the compiler refuses mixed dimensions and schemas that miss their type", () => {
  const { config } = ts.readConfigFile(join(REPOSITORY, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, REPOSITORY);
  const file = join(import.meta.dirname, "types.check.ts");
  const program = ts.createProgram([file], { ...options, types: [], paths: undefined });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe("");
});
