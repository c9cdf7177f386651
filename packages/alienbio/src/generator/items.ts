import { InputError } from "@wc/units";
import { sideSchema } from "../chemistry/reaction.js";
import { type DataMap, at, joinMaps, keepPlaces, own, parseData, placeOf } from "../data.js";
import { Callable } from "../expression/values.js";
import { formulaOf, namesInFormula, numberNamed } from "../scenario/rates.js";
import type { Scope } from "../spec/scope.js";
import { isBlock } from "../spec/tags.js";
import { type ChemistryDraft, type Section, fullName, parseAddress } from "./draft.js";
import { interpolate, unroll } from "./loops.js";

/** Where names are being read: an instance's namespace, or "" for the scenario itself. */
export interface Site {
  draft: ChemistryDraft;
  namespace: string;
  /** The species that `producer` and `consumer` stand for, in an interaction. */
  roles: Readonly<Record<string, string>>;
}

/** `producer.waste` as `krel.waste`. Undefined if the name starts with no role. */
function throughRole(name: string, { roles }: Site): string | undefined {
  const [first, ...rest] = name.split(".");
  const species = own(roles, first);
  return species === undefined ? undefined : [species, ...rest].join(".");
}

export function addressIn(address: string, site: Site): string {
  return throughRole(address, site) ?? [site.namespace, address].filter(Boolean).join(".");
}

export function addItems(section: Section, entries: unknown, owner: Scope, site: Site): void {
  for (const { name, scope } of unroll(entries, owner, section)) {
    const place = scope.place(name);
    const body = scope.copyOf(name) ?? {};
    if (!isBlock(body)) throw new InputError(`${name} must be a map.`, place);
    const item = section === "reactions" ? at(place, () => qualify(body, scope, site)) : body;
    site.draft.add(
      section,
      site.namespace ? fullName(section, site.namespace, name) : name,
      item,
      place,
    );
  }
}

/** Applies `_modify_`: `_set_` replaces fields, and `_append_` adds to lists. */
export function modify(changes: unknown, owner: Scope, site: Site): void {
  for (const { name, scope } of unroll(changes, owner, "_modify_")) {
    at(scope.place(name), () => {
      const { section, item } = parseAddress(addressIn(name, site));
      const target = site.draft.get(section, item);
      const change = scope.copyOf(name);
      const keys = isBlock(change) ? Object.keys(change) : [];
      if (
        !isBlock(change) ||
        keys.some((key) => !["_set_", "_append_"].includes(key) || !isBlock(change[key]))
      ) {
        throw new InputError("A change is a map of _set_ and _append_, each a map of fields.");
      }
      // A bare name means the changing template's molecule if it has one, else the target's.
      const home = item.split(".").slice(1, -1).join(".");
      const read = (key: string): DataMap =>
        qualify((change[key] ?? {}) as DataMap, scope, site, home);
      const set = read("_set_");
      keepPlaces(Object.assign(target, set), set);
      for (const [key, more] of Object.entries(read("_append_"))) {
        target[key] = [target[key] ?? [], more].flat();
      }
    });
  }
}

/** A reaction's fields, with full names for its molecules and its formula bound to its surroundings. */
function qualify(body: DataMap, scope: Scope, site: Site, home = site.namespace): DataMap {
  const { draft, namespace } = site;
  const find = (name: string): string | undefined => {
    const shared = throughRole(name, site);
    if (shared !== undefined) return draft.findMolecule(shared);
    const mine = fullName("molecules", namespace, name);
    return draft.molecules.has(mine)
      ? mine
      : (draft.findMolecule(name, home) ?? draft.findMolecule(name, namespace));
  };
  const molecule = (written: string): string => {
    const name = interpolate(written, scope);
    return find(name) ?? draft.molecule(throughRole(name, site) ?? name, home);
  };
  const term = (item: string | Record<string, number>): unknown =>
    typeof item === "string"
      ? molecule(item)
      : Object.fromEntries(Object.entries(item).map(([name, n]) => [molecule(name), n]));
  const result = joinMaps(body);
  for (const key of ["reactants", "products"].filter((key) => key in body)) {
    const side = parseData(sideSchema, body, [key]);
    result[key] = at(placeOf(body, [key]), () =>
      Array.isArray(side) ? side.map(term) : term(side),
    );
  }
  const { rate } = body;
  const text = at(placeOf(body, ["rate"]), () => formulaOf(rate));
  const known = scope.environment();
  if (text !== undefined && !find(text) && known.get(text) instanceof Callable) {
    result.rate = { law: text };
  } else if (text !== undefined) {
    const formula = interpolate(text, scope);
    const bindings = at(placeOf(body, ["rate"]), () => namesInFormula(formula)).flatMap((name) => {
      // A parameter may hold a number, or the name of a molecule.
      const value = find(name) ?? known.get(name) ?? numberNamed(name, (key) => known.get(key));
      const bound = typeof value === "string" ? find(value) : value;
      return typeof bound === "number" || typeof bound === "string" ? [[name, bound] as const] : [];
    });
    result.rate = { law: "formula", formula, bindings: Object.fromEntries(bindings) };
  } else if (isBlock(rate) && typeof rate.substrate === "string") {
    result.rate = joinMaps(rate, { substrate: molecule(rate.substrate) });
  }
  return result;
}
