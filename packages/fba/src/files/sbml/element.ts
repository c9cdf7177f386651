import { InputError } from "@wc/units";
import { numberIn } from "../placed.js";

const MAX_DEPTH = 300;
/** These end a paragraph of notes. */
const BLOCKS = /(^|:)(p|div|br|li|h\d|d[dt]|tr|body|html|notes)$/;
const NONE: never[] = [];

/** What the elements of one file share. */
class Source {
  /** Those bound to the fbc and groups packages, as alternatives in a pattern. */
  private prefixes = "";
  /** SBML level 1 knows things by their names. */
  private idAttribute = "id";
  private readonly patterns = new Map<string, RegExp>();

  constructor(readonly text: string) {}

  notePrefixes(attributes: string): void {
    if (attributes.includes('/sbml/level1"')) this.idAttribute = "name";
    const declarations = /xmlns:([\w.-]+)="[^"]*\/(?:fbc|groups)\/version/g;
    for (const [, name] of attributes.matchAll(declarations)) {
      const alternative = `|${name.replaceAll(".", "\\.")}:`;
      if (!this.prefixes.includes(alternative)) this.prefixes += alternative;
    }
  }

  /** Finds an attribute's value. The prefixes must all have been noted. */
  patternFor(name: string): RegExp {
    let pattern = this.patterns.get(name);
    if (!pattern)
      this.patterns.set(
        name,
        (pattern = new RegExp(
          `\\s(?:${this.prefixes})${name === "id" ? this.idAttribute : name}="([^"]*)`,
        )),
      );
    return pattern;
  }
}

function placeAt(text: string, offset: number): { line: number; column: number } {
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
  /** Children are chained, which takes half the memory of a list for each element. */
  first: Element | undefined;
  last: Element | undefined;
  next: Element | undefined;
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
    const value = this.source.patternFor(name).exec(this.attributes)?.[1];
    return value && unescapeXml(value);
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
    let child = this.first;
    while (child && child.name !== name) child = child.next;
    return child;
  }

  /** The `item` elements of a list such as `listOfSpecies`. */
  list(list: string, item: string): Element[] {
    return this.child(list)?.children(item) ?? NONE;
  }

  /** All of them, or those with a name. */
  children(name?: string): Element[] {
    const children: Element[] = [];
    for (let child = this.first; child; child = child.next) {
      if (name === undefined || child.name === name) children.push(child);
    }
    return children;
  }

  fault(problem: string): InputError {
    return new InputError(problem, { line: this.line });
  }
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
    this.source = new Source(text);
    this.open = [new Element("", "", 0, this.source)];
  }

  get root(): Element | undefined {
    return this.open[0].first;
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
    if (this.open.length <= 3) this.source.notePrefixes(attributes);
    const element = new Element(local, attributes, offset, this.source);
    const { parent } = this;
    if (parent.last) parent.last.next = element;
    else parent.first = element;
    parent.last = element;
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

  /** A whole `<annotation>` that holds only RDF. */
  addAnnotation(text: string): void {
    if (!this.within) this.parent.rdf += text;
  }

  /** RDF describes the element whose `<annotation>` it is in. */
  private addRdf(text: string): void {
    if (this.open.length > 2) this.open[this.open.length - 2].rdf += text;
  }

  private endParagraph(): void {
    const words = this.paragraph.replace(/\s+/g, " ").trim();
    if (this.parent.paragraphs === NONE) this.parent.paragraphs = [];
    if (words) this.parent.paragraphs.push(words);
    this.paragraph = "";
  }
}
