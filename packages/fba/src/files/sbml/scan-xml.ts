import { type Element, TreeBuilder, unescapeXml } from "./element.js";

const SPACE = String.raw`[ \t\n]`;
const NAME = String.raw`[A-Za-z_][\w:.-]*`;
const ENTITY = String.raw`&(?:amp|lt|gt|quot|apos|#(?:9|1[03]|3[2-9]|[4-9]\d|[1-9]\d{2,3}));`;
const VALUE = String.raw`"[^"<&\0-\x1f]*(?:${ENTITY}[^"<&\0-\x1f]*)*(?<!=)"`;
const TEXT = String.raw`[^<&\0-\x08\x0b-\x1f]*`;
/** The lookahead refuses a name that comes again. */
const ATTRIBUTE = String.raw`${SPACE}+(?<key>${NAME})=${VALUE}(?!(?:${SPACE}+${NAME}="[^"]*")*?${SPACE}+\k<key>=)`;

const PROLOGUE =
  /<\?xml version=(["'])1\.0\1(?: encoding=\1[A-Za-z][\w-]*\1)?(?: standalone=\1(?:yes|no)\1)? ?\?>/y;
const BETWEEN_TAGS = new RegExp(`${TEXT}(?:${ENTITY}${TEXT})*`, "y");
const TAG_NAME = new RegExp(NAME, "y");
const REST_OF_TAG = new RegExp(`(?:${ATTRIBUTE}){0,30}${SPACE}*/?>`, "y");
const COMMENT = /<!--[^-]*(?:-[^-]+){0,1000}-->/y;
/** An annotation of links alone, which is two thirds of a typical file, is taken in one match. */
const PLAIN_ANNOTATION = new RegExp(
  `<annotation(?: xmlns:sbml=${VALUE})?>${SPACE}*<rdf:RDF(?:${ATTRIBUTE}){0,30}>${SPACE}*<rdf:Description rdf:about=${VALUE}>` +
    String.raw`(?:${SPACE}*<(?<qualifier>bq\w+:\w+)>${SPACE}*<rdf:Bag>` +
    `(?:${SPACE}*<rdf:li rdf:resource=${VALUE} ?/>)*` +
    String.raw`${SPACE}*</rdf:Bag>${SPACE}*</\k<qualifier>>)*` +
    `${SPACE}*</rdf:Description>${SPACE}*</rdf:RDF>${SPACE}*</annotation>`,
  "y",
);

/** Where a match that starts at `from` ends, or −1. */
function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/**
 * The root element of XML as modelling tools write it, in a third of the time that `parseXml`
 * takes. Undefined for anything unusual or malformed, which is left to `parseXml`.
 */
export function scanXml(text: string): Element | undefined {
  if (text.includes("]]>")) return undefined;
  const tree = new TreeBuilder(text);
  const open: string[] = [];
  for (let at = Math.max(0, endOf(PROLOGUE, text, 0)); at >= 0;) {
    const start = endOf(BETWEEN_TAGS, text, at);
    if (open.length === 0 && text.slice(at, start).trim() !== "") return undefined;
    if (start === text.length) return open.length === 0 ? tree.root : undefined;
    if (text[start] !== "<") return undefined;
    if (tree.wantsText) tree.addText(unescapeXml(text.slice(at, start)));

    if (text[start + 1] === "/") {
      const name = open.pop();
      if (name === undefined || !text.startsWith(name, start + 2)) return undefined;
      at = start + name.length + 3;
      if (text[at - 1] !== ">") return undefined;
      tree.closeTag(name);
    } else if (text[start + 1] === "!") {
      at = endOf(COMMENT, text, start);
    } else if (open.length > 0 && (at = endOf(PLAIN_ANNOTATION, text, start)) >= 0) {
      tree.addAnnotation(text.slice(start, at));
    } else {
      const nameEnd = endOf(TAG_NAME, text, start + 1);
      at = nameEnd < 0 ? -1 : endOf(REST_OF_TAG, text, nameEnd);
      if (at < 0 || (open.length === 0 && tree.root)) return undefined;
      const name = text.slice(start + 1, nameEnd);
      tree.openTag(name, text.slice(nameEnd, at), start);
      if (text[at - 2] === "/") tree.closeTag(name);
      else open.push(name);
    }
  }
  return undefined;
}
