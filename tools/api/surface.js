// Reads what a program can see of our packages from their declaration files.
import { expand, isComputed, spellOut } from "./spell.js";
import { ts } from "./typescript.js";

const OPTIONS = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts"],
  types: [],
  strict: true,
};

const INLINE = /@inline\b/;
const EXPAND = /@expand\b/;
const INLINABLE = ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Variable;

const KINDS = [
  ["Classes", ts.SymbolFlags.Class],
  ["Functions", ts.SymbolFlags.Function],
  ["Constants", ts.SymbolFlags.Value],
  ["Types", ts.SymbolFlags.Type | ts.SymbolFlags.Namespace],
];

/**
 * @typedef {object} Item A declaration.
 * @property {string} name
 * @property {string} file Its source, within the package.
 * @property {string} kind
 * @property {string} doc
 * @property {boolean} isInline Whether it is a type alias or a constant, tagged `@inline`.
 * @property {boolean} isValue False if it is exported only with `export type`.
 * @property {string} code Without private members.
 * @property {Item[]} mentions Those of ours that its signature names.
 */

/**
 *
 * @param {{ specifier: string, types: string }[]} entries
 * @returns {Map<string, Map<string, Item>>} The exports of each entry point, by name.
 */
export function readSurface(entries) {
  const roots = entries.map(({ types }) => types);
  const program = ts.createProgram(roots, OPTIONS);
  const checker = program.getTypeChecker();
  const items = new Map();

  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function itemOf(symbol) {
    if (items.has(symbol)) return items.get(symbol);
    const statements = symbol.declarations.map(statementOf);
    const doc = docOf(statements[0]);
    const item = {
      name: symbol.declarations[0].name?.text ?? symbol.name,
      kind: KINDS.find(([, flags]) => symbol.flags & flags)[0],
      file: statements[0].getSourceFile().fileName.replace(/^.*\/dist\/types\/|\.d(?=\.ts$)/g, ""),
      doc: doc.replace(INLINE, "").replace(EXPAND, "").trim(),
      isInline: INLINE.test(doc) && Boolean(symbol.flags & INLINABLE),
    };
    items.set(symbol, item);
    const mentioned = new Set();
    const mention = (found) => found && isOurs(resolved(found)) && mentioned.add(resolved(found));
    item.code = statements
      .map((statement, i) => codeOf(statement, { checker, mention, withDoc: i > 0 }))
      .join("\n");
    item.mentions = [...mentioned].map(itemOf);
    return item;
  }

  return new Map(
    entries.map(({ specifier, types }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(types));
      const exported = checker.getExportsOfModule(module);
      for (const found of exported) {
        // Whether a class can be constructed, or tested with `instanceof`, is a promise too.
        const isTypeOnly =
          found.flags & ts.SymbolFlags.Alias && checker.getTypeOnlyAliasDeclaration(found);
        const item = itemOf(resolved(found));
        item.isValue ||= !isTypeOnly;
      }
      return [specifier, new Map(exported.map((found) => [found.name, itemOf(resolved(found))]))];
    }),
  );
}

function statementOf(declaration) {
  return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
}

/** Whether it is declared at the top of a file that is no library's. */
function isOurs({ declarations: [first] = [] }) {
  if (!first || ts.isImportClause(first) || ts.isNamespaceImport(first)) return false;
  const { parent } = statementOf(first);
  return parent && ts.isSourceFile(parent) && !parent.fileName.includes("/node_modules/");
}

function docOf(statement) {
  const comment = statement.jsDoc?.at(-1)?.getText() ?? "";
  return comment
    .slice("/**".length, -"*/".length)
    .replace(/^[ \t]*\* ?/gm, "")
    .trim();
}

/** A statement's text, less what no caller can see. Calls `mention` with each symbol in it. */
function codeOf(statement, { checker, mention, withDoc }) {
  const { text } = statement.getSourceFile();
  let [code, position] = ["", statement.getStart(undefined, withDoc)];
  function replace(from, to, replacement) {
    code += text.slice(position, from) + replacement;
    position = to;
  }
  function visit(node) {
    if (isPrivate(node)) return replace(node.pos, node.end, "");
    if (node === statement.type && EXPAND.test(docOf(statement))) {
      return replace(node.getStart(), node.end, expand(node, checker, mention));
    }
    if (isComputed(node, checker)) {
      return replace(node.getStart(), node.end, spellOut(node, checker, mention));
    }
    if (ts.isQualifiedName(node) && isOurs(checker.getSymbolAtLocation(node.right) ?? {})) {
      mention(checker.getSymbolAtLocation(node.right));
      return replace(node.getStart(), node.end, node.right.text);
    }
    if (ts.isIdentifier(node)) mention(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  }
  visit(statement);
  replace(statement.end, statement.end, "");
  // Where a type is declared is no part of the interface.
  return code.replace(/import\("[^"]+"\)\./g, "").replace(/^(export )?(default )?(declare )?/m, "");
}

function isPrivate(node) {
  if (!ts.isClassElement(node) || ts.isConstructorDeclaration(node)) return false;
  const isMarked = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
  return isMarked || (node.name && ts.isPrivateIdentifier(node.name));
}
