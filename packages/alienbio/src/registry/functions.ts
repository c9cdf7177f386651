import { InputError } from "@wc/units";
import { unknownName } from "../errors.js";

/** What is known of a registered function. */
export interface FunctionMeta {
  /** One line, for tables and plots. */
  summary: string;
  /** The values that it is expected to give. */
  range?: readonly [number, number];
  /** Anything else, such as a category or a reference. */
  [other: string]: unknown;
}

/** A registered function: called as the original is, with its metadata beside it. */
export type RegisteredFunction<F, M> = F & { readonly meta: M; readonly func: F };

/** The functions of one kind, by name. */
export class FunctionTable<
  F extends (...args: never[]) => unknown,
  M extends FunctionMeta = FunctionMeta,
> {
  /** @internal */
  readonly entries = new Map<string, RegisteredFunction<F, M>>();

  /** @internal */
  constructor(
    private readonly kind: string,
    private readonly defaults: Partial<M>,
    private readonly onChange: () => void,
  ) {}

  /** A later registration replaces an earlier one of the same name. */
  register<G extends F>(name: string, meta: M, func: G): RegisteredFunction<G, M> {
    if (!meta.summary) throw new InputError(`The ${this.kind} "${name}" needs a summary.`);
    const call = ((...args: never[]) => func(...args)) as G;
    const described = Object.assign(call, { meta: { ...this.defaults, ...meta }, func });
    this.entries.set(name, described);
    this.onChange();
    return described;
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Throws for a name that is not registered. */
  get(name: string): RegisteredFunction<F, M> {
    const found = this.entries.get(name);
    if (!found) throw unknownName(this.kind, name, this.entries.keys());
    return found;
  }
}
