import type { Described, PartDescription, Links } from "../../model/described.js";
import { type Element, unescapeXml } from "./element.js";
import { type Attributes, escapeXml, tag } from "./tags.js";

const IDENTIFIER = /^(?:https?:\/\/identifiers\.org\/|urn:miriam:)([^:/]+)([:/])(.+)/;
const NOTE = /^([^:]{1,40}):(?!\/\/)(.*)/;
const IS = "bqbiol:is";
const QUALIFIER = /^bq(biol|model):\w+$/;

const RDF_NAMESPACES = {
  "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  "xmlns:bqbiol": "http://biomodels.net/biology-qualifiers/",
  "xmlns:bqmodel": "http://biomodels.net/model-qualifiers/",
};

function addOnce(sets: Map<string, Set<string>>, key: string, value: string): void {
  sets.set(key, (sets.get(key) ?? new Set<string>()).add(value));
}

const listed = (sets: Map<string, Set<string>>): [string, string[]][] =>
  Array.from(sets, ([key, values]) => [key, [...values]]);

function readNotes(paragraphs: readonly string[]): Described["notes"] {
  const notes = new Map<string, string>();
  for (const paragraph of paragraphs) {
    const [, key = "text", value = paragraph] = NOTE.exec(paragraph) ?? [];
    const before = notes.get(key.trim());
    if (value.trim()) notes.set(key.trim(), before ? `${before}\n${value.trim()}` : value.trim());
  }
  return Object.fromEntries(notes);
}

/** The provider and identifier in a link. */
function splitLink(uri: string): [provider: string, id: string] {
  const match = IDENTIFIER.exec(uri);
  if (!match) return ["url", uri];
  // In identifiers.org/CHEBI:15422 the provider is part of the identifier.
  const compact = match[2] === ":" && match[1] === match[1].toUpperCase();
  return compact ? [match[1].toLowerCase(), `${match[1]}:${match[3]}`] : [match[1], match[3]];
}

function readLinks(rdf: string, sbo: string | undefined): Links {
  const annotation = new Map<string, Set<string>>(sbo ? [["sbo", new Set([sbo])]] : []);
  const qualifiers = new Map<string, Set<string>>();
  let qualifier = IS;
  for (const [, name, uri] of rdf.matchAll(
    /<(?!rdf:|annotation)([\w:]+)>|rdf:resource="([^"]+)/g,
  )) {
    if (name) {
      qualifier = QUALIFIER.test(name) ? name : IS;
      continue;
    }
    const [provider, id] = splitLink(unescapeXml(uri));
    addOnce(annotation, provider, id);
    addOnce(qualifiers, `${provider}/${id}`, qualifier);
  }
  return {
    annotation: Object.fromEntries(listed(annotation)),
    qualifiers: Object.fromEntries(listed(qualifiers).filter(([, list]) => list.join() !== IS)),
  };
}

/** Few programs look at the links, and taking them apart would double the time to load. */
export function readDescription(element: Element): PartDescription {
  const { rdf, paragraphs } = element;
  const sbo = element.get("sboTerm");
  const name = element.get("name")?.trim() ?? "";
  let notes = paragraphs && readNotes(paragraphs);
  // FBC 3 gives notes a structure, and keeps them in the annotation.
  const pairs = element.child("annotation")?.list("listOfKeyValuePairs", "keyValuePair");
  if (pairs?.length) {
    const entries = pairs.map((pair) => [pair.require("key"), pair.get("value") ?? ""] as const);
    notes = { ...notes, ...Object.fromEntries(entries) };
  }
  return { name, notes, readLinks: () => readLinks(rdf, sbo) };
}

function notesTag(notes: Described["notes"]): string[] {
  const paragraphs = Object.entries(notes).flatMap(([key, value]) => {
    const lines = typeof value === "string" ? value.split("\n") : [JSON.stringify(value) ?? ""];
    return lines.map((line) => {
      const isProse = key === "text" && !NOTE.test(line);
      return `<p>${escapeXml(isProse ? line : `${key}: ${line}`)}</p>`;
    });
  });
  if (paragraphs.length === 0) return [];
  return tag("notes", {}, tag("body", { xmlns: "http://www.w3.org/1999/xhtml" }, paragraphs));
}

function annotationTag(metaid: string, part: Described, sboTerm?: string): string[] {
  // Each run of identifiers with one qualifier is a bag, which keeps their order.
  const bags: { qualifier: string; items: string[] }[] = [];
  for (const [provider, ids] of Object.entries(part.annotation)) {
    for (const id of ids) {
      if (provider === "sbo" && id === sboTerm) continue;
      const uri = provider === "url" ? id : `https://identifiers.org/${provider}/${id}`;
      for (const given of part.qualifiers[`${provider}/${id}`] ?? [IS]) {
        const qualifier = QUALIFIER.test(given) ? given : IS;
        if (bags.at(-1)?.qualifier !== qualifier) bags.push({ qualifier, items: [] });
        bags[bags.length - 1].items.push(...tag("rdf:li", { "rdf:resource": uri }));
      }
    }
  }
  if (bags.length === 0) return [];
  const lines = bags.flatMap(({ qualifier, items }) =>
    tag(qualifier, {}, tag("rdf:Bag", {}, items)),
  );
  const description = tag("rdf:Description", { "rdf:about": `#${metaid}` }, lines);
  return tag("annotation", {}, tag("rdf:RDF", RDF_NAMESPACES, description));
}

/** An element with a part's SBO term, notes and annotation before its other content. */
export function describedTag(
  name: string,
  id: string,
  part: Described,
  attributes: Attributes,
  ...content: string[][]
): string[] {
  const metaid = `meta_${id}`;
  const sboTerm = part.annotation.sbo?.find((term) => /^SBO:\d{7}$/.test(term));
  const details = [notesTag(part.notes), annotationTag(metaid, part, sboTerm)];
  return tag(name, { metaid, sboTerm, ...attributes }, ...details, ...content);
}
