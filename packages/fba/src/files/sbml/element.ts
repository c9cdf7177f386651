import { InputError } from "@wc/units";
import { numberIn } from "../placed.js";

const MAX_DEPTH = 300;
/** These end a paragraph of notes. */
const BLOCKS = /(^|:)(p|div|br|li|h\d|d[dt]|tr|body|html|notes)$/;
const NONE: never[] = [];

/** What the elements of one file share. */
interface Source {
  text: string;
  /** Those bound to the fbc and groups packages, each with its colon. */
  prefixes: string[];
}

export function placeAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name],
  );
}

/**
 * An element, named without its prefix. Notes and RDF make up most of a model's file, so they are
 * gathered on the element that they describe and get no elements of their own.
 */
export class Element {
  children: Element[] = NONE;
  paragraphs: string[] = NONE;
  /** Each qualifier as `<bqbiol:is>`, followed by its links as `rdf:resource="…"`, escaped. */
  rdf = "";
  /** Kept for MathML's numbers only. */
  text = "";

  /** `attributes` is their source text, and is searched on demand. No value in it ends in `=`. */
  constructor(
    readonly name: string,
    private readonly attributes: string,
    private readonly offset: number,
    private readonly source: Source,
  ) {}

  get line(): number {
    return placeAt(this.source.text, this.offset).line;
  }

  /** An attribute of the core or, under whatever prefix, of the fbc or groups package. */
  get(name: string): string | undefined {
    const { attributes } = this;
    for (let at = attributes.indexOf(name); at >= 0; at = attributes.indexOf(name, at + 1)) {
      if (!attributes.startsWith('="', at + name.length)) continue;
      let start = at;
      for (const prefix of this.source.prefixes) {
        if (attributes.endsWith(prefix, at)) start = Math.min(start, at - prefix.length);
      }
      if (attributes.charCodeAt(start - 1) > 32) continue;
      const from = at + name.length + 2;
      return unescapeXml(attributes.slice(from, attributes.indexOf('"', from)));
    }
    return undefined;
  }

  require(name: string): string {
    const value = this.get(name)?.trim();
    if (!value) throw this.fault(`This <${this.name}> has no "${name}". Add it.`);
    return value;
  }

  number(name: string): number {
    const value = numberIn(this.require(name));
    if (Number.isNaN(value)) throw this.fault(`"${name}" is "${this.get(name)}". Give a number.`);
    return value;
  }

  flag(name: string): boolean | undefined {
    const value = this.get(name)?.trim();
    if (value === undefined) return undefined;
    if (!/^(true|false|0|1)$/i.test(value)) {
      throw this.fault(`"${name}" is "${value}". Give true or false.`);
    }
    return /^(true|1)$/i.test(value);
  }

  child(name: string): Element | undefined {
    const { children } = this;
    for (let k = 0; k < children.length; k++) if (children[k].name === name) return children[k];
    return undefined;
  }

  /** The `item` elements of a list such as `listOfSpecies`. */
  list(list: string, item: string): Element[] {
    return this.child(list)?.children.filter((child) => child.name === item) ?? NONE;
  }

  fault(problem: string): InputError {
    return new InputError(problem, { line: this.line });
  }
}

function append<Item>(list: Item[], item: Item): Item[] {
  if (list === NONE) return [item];
  list.push(item);
  return list;
}

/** Builds elements from a parser's events. */
export class TreeBuilder {
  private readonly source: Source;
  private readonly open: Element[];
  private within: "notes" | "RDF" | undefined;
  /** How many tags are open in the notes or the RDF. */
  private depth = 0;
  private paragraph = "";

  constructor(text: string) {
    this.source = { text, prefixes: [] };
    this.open = [new Element("", "", 0, this.source)];
  }

  get root(): Element | undefined {
    return this.open[0].children.at(0);
  }

  /** Whether `addText` would keep the text. */
  get wantsText(): boolean {
    return this.within === "notes" || this.parent.name === "cn";
  }

  private get parent(): Element {
    return this.open[this.open.length - 1];
  }

  openTag(name: string, attributes: string, offset: number): void {
    if (this.within) {
      this.depth++;
      if (this.within === "notes" && BLOCKS.test(name)) this.endParagraph();
      if (this.within === "RDF" && this.depth === 3) this.addRdf(`<${name}>`);
      if (this.within === "RDF" && this.depth === 5) this.addRdf(attributes);
      return;
    }
    const local = name.slice(name.indexOf(":") + 1);
    if (local === "notes" || local === "RDF") {
      this.within = local;
      this.depth = 1;
      return;
    }
    if (this.open.length <= 3) this.notePrefixes(attributes);
    const element = new Element(local, attributes, offset, this.source);
    this.parent.children = append(this.parent.children, element);
    if (this.open.push(element) > MAX_DEPTH) {
      throw element.fault(`The XML is nested over ${MAX_DEPTH} levels deep.`);
    }
  }

  closeTag(name: string): void {
    if (!this.within) {
      this.open.pop();
      return;
    }
    if (this.within === "notes" && BLOCKS.test(name)) this.endParagraph();
    if (--this.depth === 0) this.within = undefined;
  }

  addText(text: string): void {
    if (this.within === "notes") this.paragraph += text;
    else if (this.wantsText) this.parent.text += text;
  }

  /** RDF describes the element whose `<annotation>` it is in. */
  addRdf(text: string): void {
    if (this.open.length > 2 && this.within !== "notes")
      this.open[this.open.length - 2].rdf += text;
  }

  private endParagraph(): void {
    const words = this.paragraph.replace(/\s+/g, " ").trim();
    if (words) this.parent.paragraphs = append(this.parent.paragraphs, words);
    this.paragraph = "";
  }

  private notePrefixes(attributes: string): void {
    const { prefixes } = this.source;
    for (const [, name] of attributes.matchAll(
      /xmlns:([^=\s]+)="[^"]*\/(?:fbc|groups)\/version/g,
    )) {
      if (!prefixes.includes(`${name}:`)) prefixes.push(`${name}:`);
    }
  }
}
