import { type Path } from "../path.js";
import { type PlainObject, isList, show } from "../plain.js";
import type { Instance } from "../run/instance.js";
import { lengthOf } from "./labels.js";
import { type Layout, type Slot, Store } from "./store.js";

/** An `output()`. It holds no value: its reporter is asked for one. */
export class OutputStore extends Store {
  reporter: Instance | undefined;
  /** Where the value lies in what the reporter returns. */
  port: Path = [];
  private readonly type: Layout = this.layout()[0];

  get(): unknown {
    return this.reporter?.alive ? this.pick(this.reporter.report()) : undefined;
  }

  set(): void {
    throw new TypeError("It is an output, which only report() supplies.");
  }

  slot(): Slot {
    throw new TypeError(`${this.leaf.name} is an output, which only report() supplies.`);
  }

  layout(): Layout[] {
    const { spec } = this.leaf;
    const length = lengthOf(spec);
    const shape = spec.shape ?? (length === undefined ? [] : [length]);
    return [{ dtype: spec.dtype ?? "float64", shape, labels: spec.labels }];
  }

  override get isState(): boolean {
    return false;
  }

  override save(): undefined {
    return undefined;
  }

  /** This output's value among all that its reporter returned. */
  pick(report: unknown): unknown {
    let value = report;
    for (const key of this.port) value = (value as PlainObject | undefined)?.[key];
    const { dtype, shape } = this.type;
    const [length] = shape;
    let wanted: string;
    if (shape.length > 0) {
      if (isList(value) && (length === null || value.length === length)) return value;
      wanted = length === null ? "a list" : `a list of ${length}`;
    } else {
      if (dtype === "bool" && typeof value === "number") return value !== 0;
      const type = dtype === "bool" ? "boolean" : dtype === "string" ? "string" : "number";
      if (typeof value === type) return value;
      wanted = `a ${type}`;
    }
    const problem = `it must report ${wanted} as ${this.port.join(".")}, not ${show(value)}.`;
    throw (this.reporter as Instance).fault(problem, this.leaf.path);
  }
}
