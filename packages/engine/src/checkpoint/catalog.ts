import { placementsOf } from "../composite.js";
import type { SimulationOptions } from "../options.js";
import { isPlainObject } from "../plain.js";
import { isPort } from "../ports/port.js";
import { type Definition, isDefinition } from "../process.js";

/** The code that a model's options hold, numbered the same way when saving and when restoring. */
export class Catalog {
  readonly definitions: Definition[] = [];
  readonly names: string[] = [];
  readonly functions: unknown[] = [];
  private readonly positions = new Map<unknown, number>();

  constructor(options: SimulationOptions) {
    for (const { path, definition } of placementsOf(options, {}))
      this.addDefinition(definition, `${path.join("/")} (${definition.name})`);
    for (const code of options.definitions ?? []) {
      if (isDefinition(code)) this.addDefinition(code, code.name);
      else this.addFunctions(code);
    }
    this.addFunctions(options.schema);
  }

  /** The position of a function, of a definition, or of the first definition made from a spec. */
  find(code: unknown): number | undefined {
    return this.positions.get(code);
  }

  /** Takes in the custom updaters and dividers among some ports. */
  addFunctions(ports: unknown): void {
    if (typeof ports === "function") {
      if (!this.positions.has(ports)) this.positions.set(ports, this.functions.push(ports) - 1);
    } else if (isPort(ports)) {
      for (const part of [ports.spec.updater, ports.spec.divider, ports.spec.children])
        this.addFunctions(part);
    } else if (isPlainObject(ports)) {
      for (const inner of Object.values(ports)) this.addFunctions(inner);
    }
  }

  private addDefinition(definition: Definition, name: string): void {
    const position = this.definitions.push(definition) - 1;
    this.names.push(name);
    for (const key of [definition, definition.spec]) {
      if (!this.positions.has(key)) this.positions.set(key, position);
    }
    this.addFunctions(definition.ports);
  }
}
