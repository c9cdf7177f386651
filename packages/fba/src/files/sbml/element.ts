import { InputError, numberAdvice } from "@wc/units";
import { numberIn } from "../numbers.js";
import { placeError } from "../placed.js";
import type { Tree } from "./tree.js";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name],
  );
}

/** A passing view of one node of a tree. */
export class Element {
  /** Searched on demand. */
  private readonly attributes: string;

  constructor(
    private readonly tree: Tree,
    private readonly node = 0,
    private readonly parent = 0,
  ) {
    this.attributes = tree.attributesOf(node);
  }

  /** Without its prefix. */
  get name(): string {
    return this.tree.nameOf(this.node);
  }
  get line(): number {
    return this.tree.lineOf(this.node);
  }
  get paragraphs(): readonly string[] | undefined {
    return this.tree.paragraphs.get(this.node);
  }
  get rdf(): string {
    return this.tree.rdf.get(this.node) ?? "";
  }
  get text(): string {
    return this.tree.texts.get(this.node) ?? "";
  }

  /** An attribute of the core or, under whatever prefix, of the fbc or groups package. */
  get(name: string): string | undefined {
    const value = this.tree.patternFor(name).exec(this.attributes)?.[1];
    return value && unescapeXml(value);
  }

  require(name: string): string {
    const value = this.get(name)?.trim();
    if (!value) throw this.fault(`This <${this.name}> has no "${name}". Add it.`);
    return value;
  }

  number(name: string): number {
    const text = this.require(name);
    const value = numberIn(text);
    if (!Number.isNaN(value)) return value;
    throw this.fault(
      `"${name}" is "${text.slice(0, 60)}".${numberAdvice(text) || " Give a number."}`,
    );
  }

  flag(name: string): boolean | undefined {
    const value = this.get(name)?.trim();
    if (value === undefined) return undefined;
    if (!/^(true|false|0|1)$/i.test(value)) {
      throw this.fault(`"${name}" is "${value}". Give true or false.`);
    }
    return /^(true|1)$/i.test(value);
  }

  /** The first, or the first with a name. */
  child(name?: string): Element | undefined {
    const node = this.tree.find(this.node, name);
    return node < 0 ? undefined : new Element(this.tree, node, this.node);
  }

  /** The next sibling, or the next with a name. */
  next(name?: string): Element | undefined {
    const node = this.tree.find(this.parent, name, this.node);
    return node < 0 ? undefined : new Element(this.tree, node, this.parent);
  }

  /** The `item` elements of a list such as `listOfSpecies`, which may hold nothing else. */
  list(name: string, item: string): Element[] {
    const items: Element[] = [];
    // SBML allows one of each list, but files that were merged by hand have more.
    for (let list = this.child(name); list; list = list.next(name)) {
      for (let child = list.child(); child; child = child.next()) {
        if (child.name === item) items.push(child);
        else if (child.name !== "annotation") {
          throw child.fault(`<${name}> holds <${item}> elements, not <${child.name}>.`);
        }
      }
    }
    return items;
  }

  /** The prefixes of the packages that the root marks as able to change a model's meaning. */
  get requiredPackages(): string[] {
    const marks = this.attributes.matchAll(/\s([\w.-]+):required="\s*(?:true|1)\s*"/g);
    return Array.from(marks, ([, prefix]) => prefix);
  }

  /** All of them, or those with a name. */
  children(name?: string): Element[] {
    const children: Element[] = [];
    for (let child = this.child(name); child; child = child.next(name)) children.push(child);
    return children;
  }

  fault(problem: string): InputError {
    return new InputError(problem, { line: this.line });
  }
}

/** Reads each element, and gives an error its line and id. */
export function each(elements: Element[], read: (element: Element, index: number) => void): void {
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    try {
      read(element, index);
    } catch (error) {
      const id = element.get("id");
      throw placeError(error, { line: element.line, key: id && `${element.name} "${id}"` });
    }
  }
}
