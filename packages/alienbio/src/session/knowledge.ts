import { type DataMap, isMap, mapValues, own } from "../data.js";
import { unknownName } from "../errors.js";
import type { Section } from "../generator/draft.js";
import { ALIAS_PREFIX, UNKNOWN, type VisibleChemistry } from "../generator/visibility.js";
import { renamer } from "../names.js";
import type { Scenario } from "../scenario/scenario.js";

const SECTIONS = ["molecules", "reactions"] as const;

/** What an agent has been told of a chemistry, and the names that it knows its parts by. */
export class Knowledge {
  told: VisibleChemistry;
  /** From true names to those that the agent knows. */
  private aliases: Record<Section, ReadonlyMap<string, string>>;
  private trueNames: Partial<Record<Section, ReadonlyMap<string, string>>> = {};
  private rename?: (text: string) => string;

  constructor(private readonly scenario: Scenario) {
    const { _visibility_mapping_: mapping, chemistry } = scenario.data;
    const aliasesOf = (section: Section): Map<string, string> =>
      new Map(
        [...scenario.world.chemistry[section].keys()].flatMap((name) => {
          const alias = mapping ? own(mapping, name) : name;
          return alias === undefined ? [] : [[name, alias]];
        }),
      );
    this.aliases = { molecules: aliasesOf("molecules"), reactions: aliasesOf("reactions") };
    // Without `_visibility_` the agent has the names, and must measure the rest.
    const told = (section: Section): Record<string, DataMap> =>
      mapping
        ? (this.mask(chemistry?.[section] ?? {}) as Record<string, DataMap>)
        : mapValues(Object.fromEntries(this.aliases[section]), () => ({}));
    this.told = { molecules: told("molecules"), reactions: told("reactions") };
  }

  /** Its fields are replaced, never changed, so a copy shares them. */
  copy(): Knowledge {
    return Object.assign(Object.create(Knowledge.prototype) as Knowledge, this);
  }

  trueName(section: Section, alias: string): string {
    const names = (this.trueNames[section] ??= new Map(
      Array.from(this.aliases[section], ([name, known]) => [known, name]),
    ));
    const name = names.get(alias);
    if (name !== undefined) return name;
    throw unknownName(section.slice(0, -1), alias, Object.keys(this.told[section]));
  }

  /** The alias of a true name. One that was hidden gets the first that is free. */
  reveal(section: Section, name: string): string {
    let alias = this.aliases[section].get(name);
    if (alias !== undefined) return alias;
    let number = 0;
    do alias = `${ALIAS_PREFIX[section]}${++number}`;
    while (alias in this.told[section] || this.scenario.world.chemistry[section].has(alias));
    this.aliases = { ...this.aliases, [section]: new Map(this.aliases[section]).set(name, alias) };
    this.trueNames = {};
    this.rename = undefined;
    this.learn(section, { [alias]: {} });
    return alias;
  }

  learn(section: Section, byAlias: Record<string, DataMap>): void {
    this.told = { ...this.told, [section]: { ...this.told[section], ...byAlias } };
  }

  /** Text or data with each true name replaced by its alias, or by "?" if it has none. */
  mask<T>(value: T): T;
  mask(value: unknown): unknown {
    const { data, world, setting } = this.scenario;
    if (!data._visibility_mapping_) return value;
    this.rename ??= renamer(
      new Map(
        SECTIONS.flatMap((section) =>
          [...world.chemistry[section].keys()]
            // A species is public, even where its population is a molecule of the same name.
            .filter((name) => own(setting.species, name) === undefined)
            .map((name) => [name, this.aliases[section].get(name) ?? UNKNOWN] as const),
        ),
      ),
    );
    if (typeof value === "string") return this.rename(value);
    if (Array.isArray(value)) return value.map((item: unknown) => this.mask(item));
    if (!isMap(value)) return value;
    return Object.fromEntries(
      Object.entries(value).flatMap(([key, item]) => {
        const shown = this.mask(key);
        // What is filed under a hidden name goes too.
        return shown.includes(UNKNOWN) && shown !== key ? [] : [[shown, this.mask(item)]];
      }),
    );
  }
}

/** The order in which to list visible names, since that of the true ones would be a hint. */
export function byVisibleName(a: string | number, b: string | number): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return String(a).length - String(b).length || (a < b ? -1 : Number(a > b));
}
