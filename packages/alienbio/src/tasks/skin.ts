import { own } from "../data.js";
import { unknownName } from "../errors.js";
import { renamer } from "../names.js";
import type { NameMap } from "../systems/describe.js";
import { perturbation } from "../systems/disease.js";
import type { Brief } from "./tasks.js";

/** Translates between a system's real names and those that an agent is given. */
export class Skin {
  /** Text with the real names replaced. */
  readonly show: (text: string) => string;
  private readonly real: NameMap;

  constructor(names: NameMap) {
    this.show = renamer(new Map(Object.entries(names)));
    this.real = Object.fromEntries(Object.entries(names).map(([name, alien]) => [alien, name]));
  }

  /** The real form of a name, or of `compartment/molecule`. A real name is as unknown as any other. */
  read(given: string): string {
    const real = (name: string): string => {
      const found = own(this.real, name);
      if (found === undefined) throw unknownName("name", name, Object.keys(this.real));
      return found;
    };
    return own(this.real, given) ?? given.split("/").map(real).join("/");
  }

  showKeys<T>(values: Readonly<Record<string, T>>): Record<string, T> {
    return Object.fromEntries(Object.entries(values).map(([key, item]) => [this.show(key), item]));
  }

  showBrief(brief: Brief): Brief {
    const shown = { ...brief, description: this.show(brief.description) };
    if (shown.kind === "predict") shown.molecule = this.show(shown.molecule);
    if (shown.kind === "cure") shown.ranges = this.showKeys(shown.ranges);
    if (shown.kind === "diagnose")
      shown.candidates = shown.candidates.map((one) =>
        perturbation(this.show(one.reaction), one.factor),
      );
    return shown;
  }
}
