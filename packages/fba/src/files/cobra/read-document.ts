import { InputError, numberAdvice } from "@wc/units";
import { z } from "zod";
import { Model } from "../../model/model.js";
import type { Annotation } from "../../model/described.js";
import { numberIn } from "../numbers.js";
import { placed } from "../placed.js";
import type { Reading } from "../reading.js";

const SHOWN_KEYS = 20;

/** YAML reads an id such as 3535 as a number. */
const text = z.union([z.string(), z.number().transform(String)], { error: "expected text" });
const number = z
  .unknown()
  .transform((value) => (typeof value === "string" ? numberIn(value) : value))
  .refine((value) => typeof value === "number" && !Number.isNaN(value), "expected a number")
  .transform(Number);

/** COBRApy's older files list [provider, identifier] pairs. */
function toAnnotation(value: unknown): Annotation {
  const pairs = Array.isArray(value) ? (value as unknown[][]) : Object.entries(value ?? {});
  const annotation = new Map<string, string[]>();
  for (const [provider, identifiers] of pairs) {
    const key = provider === "SBO" ? "sbo" : String(provider);
    const added = [identifiers ?? []]
      .flat()
      .map((id) => (typeof id === "string" ? id : JSON.stringify(id)));
    for (const id of added) if (!annotation.get(key)?.push(id)) annotation.set(key, [id]);
  }
  return Object.fromEntries(annotation);
}

const mapping = z.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  "expected keys and values",
);
const annotation = z.union([mapping, z.array(z.array(z.unknown()).length(2))], {
  error: "expected identifiers by provider",
});
const optional = <Output>(schema: z.ZodType<Output>): z.ZodType<Output | undefined> =>
  schema.nullish().transform((value) => value ?? undefined);
const described = {
  name: optional(text),
  notes: optional(z.union([mapping, z.string().transform((text) => (text ? { text } : {}))])),
  annotation: optional(annotation.transform(toAnnotation)),
};

/** A model that has been through a data frame has NaN for what is unknown. */
const isBlank = (value: unknown): boolean =>
  value === undefined ||
  Number.isNaN(value) ||
  (typeof value === "string" && /^(\.nan)?$/i.test(value));

const SCHEMAS = {
  model: z.object({
    ...described,
    id: optional(text),
    version: z.unknown().optional(),
    metaData: optional(z.object({ id: optional(text), name: optional(text) })),
    compartments: optional(mapping),
    metabolites: z.array(mapping),
    reactions: z.array(mapping),
    genes: optional(z.array(mapping)),
    objective_direction: optional(z.enum(["max", "min"])),
  }),
  metabolite: z.object({
    ...described,
    id: text,
    compartment: optional(text),
    formula: z.preprocess((value) => (isBlank(value) ? null : value), optional(text)),
    charge: z.preprocess((value) => (isBlank(value) ? null : value), optional(number)),
  }),
  gene: z.object({ ...described, id: text }),
  reaction: z.object({
    ...described,
    id: text,
    metabolites: mapping,
    lower_bound: number,
    upper_bound: number,
    gene_reaction_rule: optional(text),
    // RAVEN, in which yeast-GEM and Human-GEM are kept, lists them.
    subsystem: optional(
      z.union([text, z.array(text).transform((all) => all.join("; "))], { error: "expected text" }),
    ),
    objective_coefficient: optional(number),
  }),
};

type Checked<Kind extends keyof typeof SCHEMAS> = z.output<(typeof SCHEMAS)[Kind]>;

function check<Output>(schema: z.ZodType<Output>, value: unknown, key?: string): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const found = path.reduce((at, step) => (at as Record<PropertyKey, unknown>)[step], value);
  const what = path.length > 0 ? `"${path.join(".")}"` : "This";
  if (found === undefined) throw new InputError(`${what} is missing. Add it.`, { key });
  const expected = message.replace(/^Invalid \w+: /, "").replace(/, received.*/, "");
  const shown = typeof found === "number" ? found : JSON.stringify(found).slice(0, 60);
  const advice = typeof found === "string" && expected.includes("number") && numberAdvice(found);
  throw new InputError(`${what} is ${shown}: ${expected}.${advice || ""}`, { key });
}

/** A model from the data in a COBRA JSON or YAML file. */
export function fromDocument(data: unknown, reading: Reading): Model {
  const unread = new Set<string>();
  const read = <Kind extends keyof typeof SCHEMAS>(
    kind: Kind,
    value: unknown,
    key?: string,
  ): Checked<Kind> => {
    const checked = check<unknown>(SCHEMAS[kind], value, key);
    for (const name in value as object) {
      if (!Object.hasOwn(SCHEMAS[kind].shape, name)) unread.add(`"${name}" of a ${kind}`);
    }
    return checked as Checked<Kind>;
  };
  const nameOf = (kind: string, { id }: Record<string, unknown>, index: number): string =>
    typeof id === "string" ? `${kind} "${id}"` : `${kind} number ${index + 1}`;

  const document = read("model", data);
  const model = new Model(document.id ?? document.metaData?.id, {
    ...document,
    name: document.name ?? document.metaData?.name,
  });
  for (const [id, name] of Object.entries(document.compartments ?? {})) {
    model.setCompartment(id, check(optional(text), name, `compartment "${id}"`) ?? "");
  }
  document.metabolites.forEach((entry, index) => {
    model.addMetabolite(read("metabolite", entry, nameOf("metabolite", entry, index)));
  });
  document.genes?.forEach((entry, index) => {
    model.addGene(read("gene", entry, nameOf("gene", entry, index)));
  });
  const objective = new Map<string, number>();
  document.reactions.forEach((entry, index) => {
    const key = nameOf("reaction", entry, index);
    const reaction = read("reaction", entry, key);
    const stoichiometry = new Map<string, number>();
    for (const [id, value] of Object.entries(reaction.metabolites)) {
      const plain = typeof value === "string" ? numberIn(value) : value;
      const isRead = typeof plain === "number" && !Number.isNaN(plain);
      stoichiometry.set(id, isRead ? plain : check(number, value, `${key}, metabolite "${id}"`));
    }
    const { lower_bound: lower, upper_bound: upper, gene_reaction_rule: rule = "" } = reaction;
    const geneRule = placed({ key }, () => reading.geneRule(reaction.id, rule));
    placed({ key }, () =>
      model.addReaction({ ...reaction, stoichiometry, lower, upper, geneRule }),
    );
    objective.set(reaction.id, reaction.objective_coefficient ?? 0);
  });
  // See `toDocument` for why the coefficients of a minimised objective are stored negated.
  const direction = document.objective_direction ?? "max";
  if (direction === "min") objective.forEach((value, id) => objective.set(id, -value));
  model.setObjective(objective, direction);
  if (unread.size > 0) {
    const more = unread.size > SHOWN_KEYS ? ` and ${unread.size - SHOWN_KEYS} more` : "";
    reading.warn(
      `These keys were left out: ${[...unread].slice(0, SHOWN_KEYS).join(", ")}${more}.`,
    );
  }
  return model;
}
