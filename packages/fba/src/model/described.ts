/** Identifiers by provider, as on identifiers.org: `{ chebi: ["CHEBI:15422"] }`. */
export type Annotation = Readonly<Record<string, readonly string[]>>;

/** What every part of a model says about itself. */
export interface Described {
  readonly name: string;
  /** `sbo` holds the SBO term, and `url` any link that is not to identifiers.org. */
  readonly annotation: Annotation;
  /** How an identifier relates, where it is not `bqbiol:is`: `{ "pubmed/1": ["bqbiol:isDescribedBy"] }`. */
  readonly qualifiers: Annotation;
  /** `text` holds prose that has no key. */
  readonly notes: Readonly<Record<string, unknown>>;
}

export type Links = Pick<Described, "annotation" | "qualifiers">;

/** A name, notes and links, any of which may be left out. */
export interface PartDescription extends Partial<Described> {
  /**
   * Stands in for `annotation` and `qualifiers`, and is called when one of them is first read.
   * @internal
   */
  readLinks?: () => Links;
}

const NOTHING = Object.freeze({});
/** A hidden property: a part's links, or the function that will read them. */
const LINKS = Symbol("links");
type Deferred = { [LINKS]?: Links | (() => Links) };

function linksOf(part: Deferred): Links {
  const known = part[LINKS] as Links | (() => Links);
  return typeof known === "function" ? (part[LINKS] = known()) : known;
}

const DEFERRED_LINKS: PropertyDescriptorMap = {
  annotation: {
    enumerable: true,
    get(this: object) {
      return linksOf(this).annotation;
    },
  },
  qualifiers: {
    enumerable: true,
    get(this: object) {
      return linksOf(this).qualifiers;
    },
  },
};

/** Completes a new part with a description. What that leaves out is as `before`, or empty. */
export function describe<Part extends object>(
  part: Part,
  from: PartDescription,
  before?: Described,
): Part & Described {
  const name = from.name ?? before?.name ?? "";
  const whole = Object.assign(part, { name, notes: from.notes ?? before?.notes ?? NOTHING });
  const inherited = before && !from.annotation && !from.qualifiers && (before as Deferred)[LINKS];
  const links = from.readLinks ?? inherited;
  if (links) {
    Object.defineProperty(whole, LINKS, { value: links, writable: true });
    return Object.defineProperties(whole, DEFERRED_LINKS) as Part & Described;
  }
  return Object.assign(whole, {
    annotation: from.annotation ?? before?.annotation ?? NOTHING,
    qualifiers: from.qualifiers ?? before?.qualifiers ?? NOTHING,
  });
}
