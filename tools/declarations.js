import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { ROOT, entriesOf, fail, libraries, reexport } from "./workspace.js";

// Importing it as a module would first scan all nine megabytes for the names of its exports.
const ts = createRequire(import.meta.url)("typescript");

/**
 * Writes every package's declarations to its `dist/types/`. One compiler run without type checking
 * serves all packages, so the libraries' own declarations are parsed once.
 */
export function writeDeclarations() {
  const packages = libraries();
  const entries = packages.flatMap(entriesOf);
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    typeRoots: [join(ROOT, "node_modules/@types")],
    paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
  };
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    options,
  );

  for (const { folder } of packages) {
    rmSync(join(folder, "dist/types"), { recursive: true, force: true });
  }
  const { diagnostics } = program.emit(undefined, (file, text) => {
    const target = declarationPath(file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  });
  if (diagnostics.length > 0) {
    const host = ts.createCompilerHost(options);
    fail(`${ts.formatDiagnostics(diagnostics, host)}The declarations could not be written.`);
  }

  for (const entry of entries) {
    const path = relative(dirname(entry.types), declarationPath(entry.source));
    const from = `./${path.replaceAll(sep, "/").replace(/\.ts$/, ".js")}`;
    writeFileSync(entry.types, reexport(entry, from));
  }
}

/** `packages/x/src/a` becomes `packages/x/dist/types/a`. */
function declarationPath(file) {
  const [packages, name, , ...rest] = relative(ROOT, file).split(sep);
  return join(ROOT, packages, name, "dist/types", ...rest);
}
