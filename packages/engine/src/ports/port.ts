import type { Dtype, NumericDtype } from "../dtype.js";
import type { AnyDivider } from "./dividers.js";
import type { Updater } from "./updaters.js";

/** The kinds of variable, each named for the function that declares it. */
export type StoreKind =
  | "scalar"
  | "count"
  | "flag"
  | "text"
  | "value"
  | "vector"
  | "counts"
  | "table"
  | "tally"
  | "output";

/** The kinds of port: a variable, or a group of them. */
export type PortKind = StoreKind | "branch" | "each" | "subtree" | "override";

/** What a port declares. A field that is absent is left to the other ports of the same store. */
export interface Spec {
  readonly kind: PortKind;
  readonly default?: unknown;
  readonly unit?: string;
  readonly updater?: Updater;
  readonly divider?: AnyDivider;
  readonly emit?: boolean;
  readonly description?: string;
  readonly labels?: readonly string[];
  readonly length?: number;
  readonly dtype?: Dtype;
  readonly shape?: readonly (number | null)[];
  readonly attributes?: Readonly<Record<string, NumericDtype>>;
  readonly children?: Port | Ports;
}

// A registered symbol, so that a user's module with its own copy of the engine still fits.
const PORT = Symbol.for("@wc/engine/port");

/** One declared variable, or group of them. The type arguments are what its process handles. */
export class Port<State = unknown, Update = unknown, Report = unknown, Initial = unknown> {
  /** Only for inference; it does not exist at run time. */
  declare readonly types: { state: State; update: Update; report: Report; initial: Initial };

  /** @internal */
  readonly spec: Spec;

  /** @internal */
  constructor(spec: Spec) {
    this.spec = spec;
    Object.defineProperty(this, PORT, { value: true });
  }
}

/** Ports by name. A nested plain object is a branch. */
export interface Ports {
  readonly [name: string]: Port | Ports;
}

export function isPort(value: unknown): value is Port {
  return typeof value === "object" && value !== null && PORT in value;
}

/** @inline */
type Use = keyof Port["types"];

/** @inline */
type TypeOf<P, R extends Use> = P extends Port
  ? P["types"][R]
  : R extends "state"
    ? StateOf<P>
    : R extends "report"
      ? NeverIfEmpty<ReportOf<P>>
      : R extends "update"
        ? UpdateOf<P>
        : InitialOf<P>;

/** @inline */
type NeverIfEmpty<T> = keyof T extends never ? never : T;

/**
 * The names of the ports that play a role. A loose `Ports` has no names to go through.
 * @inline
 */
type Having<P, K extends keyof P, R extends Use> = string extends K
  ? K
  : [TypeOf<P[K], R>] extends [never]
    ? never
    : K;

/**
 * `Ports` also extends a branch whose ports are all optional, so the keys are tested too.
 * @inline
 */
type Field<P, K extends keyof P, R extends Use> = [Ports, string] extends [P, K]
  ? unknown
  : TypeOf<P[K], R>;

/** What a process reads through its ports. */
export type StateOf<P> = { readonly [K in keyof P as Having<P, K, "state">]: Field<P, K, "state"> };

/** What `update` may return. */
export type UpdateOf<P> = {
  -readonly [K in keyof P as Having<P, K, "update">]?: Field<P, K, "update">;
};

/** What `report` must return. */
export type ReportOf<P> = {
  -readonly [K in keyof P as Having<P, K, "report">]: Field<P, K, "report">;
};

/** What an initial state may give. */
export type InitialOf<P> = {
  -readonly [K in keyof P as Having<P, K, "initial">]?: Field<P, K, "initial">;
};

/**
 * The keys of an update, however deep, that are not ports. The compiler does not check returned objects for these.
 * @inline
 */
export type StrayKeys<U, P> = U extends object
  ? {
      [K in keyof U & string]: K extends keyof P
        ? P[K] extends Port
          ? never
          : `${K}.${StrayKeys<U[K], P[K]>}`
        : K;
    }[keyof U & string]
  : never;

/** @inline */
export type StateOfPort<P> = TypeOf<P, "state">;
/** @inline */
export type UpdateOfPort<P> = TypeOf<P, "update">;
/** @inline */
export type InitialOfPort<P> = TypeOf<P, "initial">;
/** @inline */
export type ReportOfPort<P> = TypeOf<P, "report">;
