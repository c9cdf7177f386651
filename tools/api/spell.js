// Writes out the types that a declaration computes, in place of how it computes them.
import { ts } from "./typescript.js";

export function isComputed(node, checker) {
  return isInferredFromSchema(node) || isChoiceFromConstant(node, checker);
}

function isInferredFromSchema(node) {
  return ts.isTypeReferenceNode(node) && /^z\.(infer|input|output)$/.test(node.typeName.getText());
}

/** `(typeof NAMES)[number]` or `keyof typeof TABLE`, which stand for a few literals. */
function isChoiceFromConstant(node, checker) {
  let operand = ts.isIndexedAccessTypeNode(node) && node.objectType;
  if (ts.isTypeOperatorNode(node)) operand = node.type;
  while (operand && ts.isParenthesizedTypeNode(operand)) operand = operand.type;
  if (!operand || !ts.isTypeQueryNode(operand)) return false;
  const type = checker.getTypeFromTypeNode(node);
  return (type.isUnion() ? type.types : [type]).every((member) => member.isLiteral());
}

/** `z.infer<typeof schema>` tells a reader nothing, and the schema's own type far too much. */
export function spellOut(node, checker, mention, type = checker.getTypeFromTypeNode(node)) {
  const flags = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.InTypeAlias;
  const spelled = checker.typeToTypeNode(type, undefined, flags);
  const printer = ts.createPrinter();
  const print = (part) => printer.printNode(ts.EmitHint.Unspecified, part, node.getSourceFile());
  (function visit(part) {
    if (ts.isIdentifier(part)) mention(part.symbol);
    ts.forEachChild(part, visit);
    // The compiler orders a union by when it first met each member, in whatever file.
    if (ts.isUnionTypeNode(part)) part.types.sort((a, b) => (order(a) < order(b) ? -1 : 1));
  })(spelled);
  function order(member) {
    return print(member).replace(/^(null|undefined)$/, "~$1");
  }
  const isOperand = ts.isArrayTypeNode(node.parent) || ts.isIntersectionTypeNode(node.parent);
  return isOperand ? `(${print(spelled)})` : print(spelled);
}

/** The right side of an alias tagged `@expand`. Only interfaces and classes keep their names. */
export function expand(node, checker, mention) {
  const isNamed = (type) => type.isClassOrInterface() && !checker.isArrayType(type);
  function spell(type) {
    if (isNamed(type)) {
      mention(type.symbol);
      return type.symbol.name;
    }
    if (checker.isArrayType(type)) return `(${spell(checker.getTypeArguments(type)[0])})[]`;
    if (type.isIntersection() && type.types.some(isNamed)) return type.types.map(spell).join(" & ");
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    const properties = isObject && !checker.isTupleType(type) ? type.getProperties() : [];
    if (properties.length === 0) return spellOut(node, checker, mention, type);
    const fields = properties.map((property) => {
      const mark = property.flags & ts.SymbolFlags.Optional ? "?" : "";
      return `${JSON.stringify(property.name)}${mark}: ${spell(checker.getTypeOfSymbol(property))}`;
    });
    return `{ ${fields.sort().join("; ")} }`;
  }
  return spell(checker.getTypeFromTypeNode(node));
}
