import type { Dtype, NumericDtype } from "../dtype.js";
import type { Divider } from "./dividers.js";
import type { Updater } from "./updaters.js";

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

export type PortKind = StoreKind | "branch" | "each" | "subtree" | "override";

/** What a port declares. A field that is absent is left to the other ports of the same store. */
export interface Spec {
  readonly kind: PortKind;
  readonly default?: unknown;
  readonly unit?: string;
  readonly updater?: Updater;
  readonly divider?: Divider;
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

  constructor(readonly spec: Spec) {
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

type Role = keyof Port["types"];

type TypeOf<P, R extends Role> = P extends Port
  ? P["types"][R]
  : R extends "state"
    ? StateOf<P>
    : R extends "report"
      ? NeverIfEmpty<ReportOf<P>>
      : R extends "update"
        ? UpdateOf<P>
        : InitialOf<P>;

type NeverIfEmpty<T> = keyof T extends never ? never : T;

/** The names of the ports that play a role. A loose `Ports` has no names to go through. */
type Having<P, K extends keyof P, R extends Role> = string extends K
  ? K
  : [TypeOf<P[K], R>] extends [never]
    ? never
    : K;

type Field<P, K extends keyof P, R extends Role> = Ports extends P ? unknown : TypeOf<P[K], R>;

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

/** The keys of an update, however deep, that are not ports. The compiler does not check returned objects for these. */
export type StrayKeys<U, P> = U extends object
  ? {
      [K in keyof U & string]: K extends keyof P
        ? P[K] extends Port
          ? never
          : `${K}.${StrayKeys<U[K], P[K]>}`
        : K;
    }[keyof U & string]
  : never;

export type StateOfPort<P> = TypeOf<P, "state">;
export type UpdateOfPort<P> = TypeOf<P, "update">;
export type InitialOfPort<P> = TypeOf<P, "initial">;
export type ReportOfPort<P> = TypeOf<P, "report">;
