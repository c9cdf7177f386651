import { InputError, didYouMean } from "@wc/units";
import { z } from "zod";
import {
  type DataMap,
  at,
  getPlace,
  isMap,
  joinMaps,
  omit,
  own,
  parseData,
  placeOf,
} from "../data.js";
import { unknownName } from "../errors.js";
import { SPEC_LIMITS } from "../limits.js";
import type { Registry } from "../registry/registry.js";
import type { Scope } from "../spec/scope.js";
import { isBlock } from "../spec/tags.js";
import { type ChemistryDraft, type Port, parseAddress } from "./draft.js";
import { type GuardUse, guarded, readGuards } from "./guards.js";
import { type Site, addItems, addressIn, modify } from "./items.js";
import { interpolate, unroll } from "./loops.js";

const anything = z.unknown().optional();
const templateSchema = z.strictObject({
  _type: anything,
  description: anything,
  constants: anything,
  _guards_: anything,
  molecules: anything,
  reactions: anything,
  _instantiate_: anything,
  _modify_: anything,
  _params_: z.record(z.string(), z.unknown()).nullish(),
  _ports_: z.record(z.string(), z.unknown()).optional(),
  requires: z
    .union([z.array(z.string()), z.record(z.string(), z.strictObject({ has_port: z.string() }))])
    .optional(),
});

/** One use of a template. */
interface Request {
  /** `_template_`, the parameters, and any `_guards_` and connections. */
  entry: Scope;
  site: Site;
  /** Guards from further out. */
  guards: readonly GuardUse[];
  /** Tells one attempt's draws from another's. */
  attempts: readonly number[];
}

const isConnection = (key: string): boolean => /(^|\.)(reactions|molecules)\./.test(key);

/** Makes the instances of an `_instantiate_` block, and then connects their ports. */
export function instantiateAll(
  block: unknown,
  owner: Scope,
  { site, guards, attempts }: Omit<Request, "entry">,
  registry: Registry,
): void {
  const { draft } = site;
  const made = unroll(block, owner, "_instantiate_").map(({ name, scope }) => {
    const [, alias] = /^_as_\s+([^\s.]+)$/.exec(name) ?? [];
    const entry = scope.child(name);
    if (!alias || !entry)
      throw new InputError("Write an instance as `_as_ name: {_template_: …}`.", scope.place(name));
    const inner = { draft, namespace: addressIn(alias, { ...site, roles: {} }), roles: site.roles };
    if (!site.namespace) draft.species.add(alias);
    instantiate({ entry, site: inner, guards, attempts }, registry);
    return { entry, inner };
  });
  for (const { entry, inner } of made) {
    for (const key of Object.keys(entry.data).filter(isConnection)) {
      at(entry.place(key), () => {
        const other = interpolate(parseData(z.string(), entry.value(key)), entry);
        connect(draft, addressIn(key, inner), addressIn(other, site));
      });
    }
  }
}

function instantiate({ entry, site, guards, attempts }: Request, registry: Registry): void {
  const { draft, namespace } = site;
  at(entry.place(), () => {
    if (namespace.split(".").length > SPEC_LIMITS.includeDepth) {
      throw new InputError("Templates are nested too deeply. Does one instantiate itself?");
    }
    const name = entry.value("_template_");
    if (typeof name !== "string")
      throw new InputError("Name the template to use, with _template_.");
    const template = at(entry.place("_template_"), () => entry.element(name, "templates"));
    const {
      _params_: declared,
      _ports_: ports,
      requires,
    } = parseData(templateSchema, template.data);
    const defaults = declared ? (template.data._params_ as DataMap) : {};
    const given = Object.keys(entry.data).filter(
      (key) => !isConnection(key) && key !== "_template_" && key !== "_guards_",
    );
    const stray = given.find((key) => !Object.hasOwn(defaults, key));
    if (stray !== undefined) {
      const hint = didYouMean(stray, Object.keys(defaults));
      throw new InputError(
        `The template ${name} has no parameter "${stray}".${hint}`,
        entry.place(stray),
      );
    }
    checkRequirements(requires, site);
    const more = [template, entry].flatMap((scope) =>
      readGuards(scope.value("_guards_"), registry, scope.place("_guards_")),
    );
    let instance = template;
    guarded(draft, [...guards, ...more], namespace, (attempt) => {
      const tries = [...attempts, attempt];
      // Each instance and attempt has a path of its own, and so its own draws.
      const path = [
        tries.some(Boolean)
          ? `${namespace} (attempt ${tries.map((n) => n + 1).join(".")})`
          : namespace,
      ];
      const args = entry.inner([...path, "given"], entry.data);
      const params = joinMaps(
        isMap(template.data.constants) ? template.data.constants : {},
        defaults,
        site.roles,
        Object.fromEntries(given.map((key) => [key, args.value(key)])),
      );
      instance = (template.holder ?? template).inner(
        path,
        omit(template.data, ["_type", "constants"]),
        params,
      );
      addItems("molecules", template.data.molecules, instance, site);
      instantiateAll(
        template.data._instantiate_,
        instance,
        { site, guards: [], attempts: tries },
        registry,
      );
      addItems("reactions", template.data.reactions, instance, site);
    });
    declarePorts(ports && template.data._ports_, instance, site);
    modify(template.data._modify_, instance, site);
  });
}

function declarePorts(ports: unknown, owner: Scope, site: Site): void {
  for (const { name, scope } of unroll(ports, owner, "_ports_")) {
    at(scope.place(name), () => {
      const [, type, direction] =
        /^(.+)\.(in|out)$/.exec(parseData(z.string(), scope.value(name))) ?? [];
      if (!type) throw new InputError("Write a port as type.in or type.out.");
      const address = addressIn(name, site);
      site.draft.ports.set(address, { type, direction, ...parseAddress(address) });
    });
  }
}

function connect(draft: ChemistryDraft, ...addresses: [string, string]): void {
  const [from, to] = addresses.map((address): Port => {
    const port = draft.ports.get(address);
    if (!port) throw unknownName("port", address, draft.ports.keys());
    draft.get(port.section, port.item);
    return port;
  });
  if (from.type !== to.type || from.direction === to.direction) {
    const [a, b] = [from, to].map(
      ({ type, direction }, i) => `${addresses[i]} (${type}.${direction})`,
    );
    throw new InputError(
      `Cannot connect ${a} to ${b}: ports need one type and opposite directions.`,
    );
  }
  draft.get(from.section, from.item)[from.section === "reactions" ? "energy_source" : "source"] =
    to.item;
}

/** A list names ports by address. A map says that a role has a port of some name or type. */
function checkRequirements(
  requires: z.infer<typeof templateSchema>["requires"] = [],
  site: Site,
): void {
  const wanted = Array.isArray(requires)
    ? requires.map((address) => [address.split(".")[0], address.split(".").slice(1).join(".")])
    : Object.entries(requires).map(([role, { has_port: port }]) => [role, port]);
  for (const [role, port] of wanted) {
    const species = own(site.roles, role) ?? role;
    site.draft.budget.spend("work", site.draft.ports.size);
    const has = [...site.draft.ports].some(
      ([address, { type, direction }]) =>
        address.startsWith(`${species}.`) &&
        (address.endsWith(`.${port}`) || [type, `${type}.${direction}`].includes(port)),
    );
    if (!has) throw new InputError(`The template requires that ${species} has the port ${port}.`);
  }
}

/** Each interaction is an instance that knows two species as `producer` and `consumer`. */
export function addInteractions(owner: Scope, draft: ChemistryDraft, registry: Registry): void {
  const list = owner.child("interactions");
  if (!list) throw new InputError("interactions must be a list.", owner.place("interactions"));
  for (const key of Object.keys(list.data)) {
    const entry = list.child(key);
    if (!entry || !isBlock(entry.data))
      throw new InputError("An interaction is a map.", list.place(key));
    const [producer, consumer] = at(entry.place("between"), () => {
      const pair = parseData(
        z.array(z.string()).length(2, "Name two species."),
        entry.value("between"),
      );
      const stranger = pair.find((name) => !draft.species.has(name));
      if (stranger !== undefined) throw unknownName("species", stranger, draft.species);
      return pair;
    });
    const name =
      entry.value("name") ?? (Array.isArray(list.data) ? `${producer}_${consumer}` : key);
    const site = {
      draft,
      namespace: at(placeOf(entry.data, ["name"]), () => parseData(z.string(), name)),
      roles: { producer, consumer },
    };
    const args = list.inner(entry.path, omit(entry.data, ["between", "name"]));
    delete args.data.constants;
    at({ ...getPlace(list.data, key) }, () =>
      instantiate({ entry: args, site, guards: [], attempts: [] }, registry),
    );
  }
}
