import type { ArrayOf, Dtype, NumericDtype } from "../dtype.js";
import type { Counts } from "../stores/counts.js";
import type { Attributes, InitialTable, Table, TableState } from "../stores/table-types.js";
import type { ScalarTally, VectorTally } from "../stores/tally.js";
import type { Children, Subtree } from "../tree/handle-types.js";
import type { Measured } from "../units.js";
import { checkedSpec } from "./check.js";
import type { AnyDivider, Divider } from "./dividers.js";
import {
  type InitialOfPort,
  Port,
  type Ports,
  type ReportOfPort,
  type StateOfPort,
  type UpdateOfPort,
} from "./port.js";
import type {
  NumericUpdaterName,
  Scaled,
  Updater,
  UpdaterFunction,
  UpdaterName,
  Using,
} from "./updaters.js";

/** The options that every variable's port has, which describe its column in the output. */
export interface ColumnOptions {
  /** Ports of one store may differ in unit; the engine converts between them. */
  unit?: string;
  /** Whether emitters receive it. True by default, except for tables. */
  emit?: boolean;
  description?: string;
}

/** The options of `scalar`, `count`, `flag`, `text` and `value`. */
export interface PortOptions<T, Name = NumericUpdaterName, Update = T> extends ColumnOptions {
  default?: T;
  updater?: Name | UpdaterFunction<T, Update>;
  divider?: Divider<T>;
}

/** @inline */
type Plain<T, Update = T, Initial = T> = Port<T, Update | Using<Update>, never, Initial>;
/** @inline */
type ByLabel = Readonly<Record<string, number>>;
/** @inline */
type Labels = readonly string[];

/** What `scalar()` and `count()` declare. */
export type NumberPort = Plain<number, number, number | Measured>;

/** What `flag()` declares. */
export type FlagPort = Plain<boolean>;

/** What `text()` declares. */
export type TextPort = Plain<string>;

/** What `value()` declares. */
export type ValuePort<T, Update = T> = Plain<T, Update>;

/** What `vector()` declares. */
export type VectorPort<D extends NumericDtype = "float64"> = Plain<
  Readonly<ArrayOf[D]>,
  ArrayLike<number> | ByLabel | Scaled,
  ArrayLike<number> | ByLabel | number | Measured
>;

/** What `counts()` declares. */
export type CountsPort = Port<Counts, never, never, ArrayLike<number> | ByLabel>;

/** What `table()` declares. */
export type TablePort<A extends Attributes> = Port<Table<A>, never, never, InitialTable<A>>;

/** What `tally()` declares. */
export type TallyPort<Handle> = Port<Handle, never, never, never>;

/** What `output()` declares. */
export type OutputPort<T> = Port<never, never, T, never>;

/** A real number. Starts at 0; updates accumulate; both daughters get the mother's value. */
export function scalar(options: PortOptions<number> & { dtype?: NumericDtype } = {}): NumberPort {
  return new Port(checkedSpec("scalar", options));
}

/** A number of molecules: whole and never negative. Updates accumulate; it divides binomially. */
export function count(options: PortOptions<number> & { dtype?: NumericDtype } = {}): NumberPort {
  return new Port(checkedSpec("count", options));
}

/** A boolean. Starts false; an update sets it. */
export function flag(options: PortOptions<boolean, "set" | "null"> = {}): FlagPort {
  return new Port(checkedSpec("flag", options));
}

/** A string. Starts empty; an update sets it. */
export function text(options: PortOptions<string, "set" | "null"> = {}): TextPort {
  return new Port(checkedSpec("text", options));
}

/** Any plain data. An update sets it; with another updater, `Update` is what that one takes. */
export function value<T, Update = T>(
  options: PortOptions<T, UpdaterName, Update> = {},
): ValuePort<T, Update> {
  return new Port(checkedSpec("value", options));
}

/** The options of `vector`. */
export interface VectorOptions<D extends NumericDtype> extends ColumnOptions {
  labels?: Labels;
  length?: number;
  dtype?: D;
  /** One number for all elements, all the elements, or some by label. */
  default?: number | ArrayLike<number> | ByLabel;
  updater?: NumericUpdaterName | ((current: ArrayOf[D], update: Float64Array) => ArrayLike<number>);
  divider?: Divider<ArrayOf[D]>;
}

/** A typed array of fixed length. Starts at 0; updates accumulate element by element. */
export function vector<D extends NumericDtype = "float64">(
  options: VectorOptions<D> = {},
): VectorPort<D> {
  return new Port(checkedSpec("vector", options));
}

/** The options of `counts`. */
export interface CountsOptions extends ColumnOptions {
  /** The species. One port of the store must give them. */
  labels?: Labels;
  default?: number | ArrayLike<number> | ByLabel;
  divider?: Divider<Float64Array>;
}

/** Counts of many species, which processes share by request and allocation. */
export function counts(options: CountsOptions = {}): CountsPort {
  return new Port(checkedSpec("counts", options));
}

/** The options of `table`. */
export interface TableOptions<A extends Attributes> extends ColumnOptions {
  default?: InitialTable<A>;
  /** By default each row goes to one daughter, by a fair coin. */
  divider?: Divider<TableState<A>>;
}

/** Individual molecules, with one dense typed array for each attribute. */
export function table<const A extends Attributes>(
  attributes: A,
  options: TableOptions<A> = {},
): TablePort<A> {
  return new Port(checkedSpec("table", { ...options, attributes }));
}

/** The options of `tally`. */
export interface TallyOptions extends ColumnOptions {
  /** Of the emitted column; `int64` by default. */
  dtype?: NumericDtype;
}

/** Totals of events since the previous emitted row. Daughters start from zero. */
export function tally(
  options: TallyOptions & ({ labels: Labels } | { length: number }),
): TallyPort<VectorTally>;
export function tally(options?: TallyOptions): TallyPort<ScalarTally>;
export function tally(options: TallyOptions = {}): Port {
  return new Port(checkedSpec("tally", options));
}

/** The options of `output`. */
export interface OutputOptions<D extends Dtype> extends ColumnOptions {
  dtype?: D;
}

/** @inline */
type Element<D> = D extends "string" ? string : D extends "bool" ? boolean | number : number;

/** A column that no process reads. `report` supplies it, and only when a row is emitted. */
export function output<D extends Dtype = "float64">(
  options: OutputOptions<D> & { shape: readonly [number | null, number | null]; labels?: Labels },
): OutputPort<ArrayLike<ArrayLike<Element<D>>>>;
export function output<D extends Dtype = "float64">(
  options: OutputOptions<D> & ({ labels: Labels } | { length: number } | { ragged: true }),
): OutputPort<ArrayLike<Element<D>>>;
export function output<D extends Dtype = "float64">(
  options?: OutputOptions<D>,
): OutputPort<Element<D>>;
export function output({ ragged, ...options }: ColumnOptions & { ragged?: boolean } = {}): Port {
  return new Port(checkedSpec("output", ragged ? { ...options, shape: [null] } : options));
}

/** The options of `branch` and `each`. */
export interface BranchOptions {
  /** Divides the whole subtree, as plain state, in place of the dividers within it. */
  divider?: AnyDivider;
  /** Turns emission on or off for all that lies beneath. */
  emit?: boolean;
  description?: string;
}

/** A branch with settings of its own. Without any, a plain object of ports does as well. */
export function branch<P extends Ports>(
  children: P,
  options: BranchOptions = {},
): Port<StateOfPort<P>, UpdateOfPort<P>, ReportOfPort<P>, InitialOfPort<P>> {
  return new Port(checkedSpec("branch", { ...options, children }));
}

/** What `each()` declares. */
export type EachPort<State, Update, Initial> = Port<
  Children<State, Update, Initial>,
  Readonly<Record<string, Update>>,
  never,
  Readonly<Record<string, Initial>>
>;

/** Every present and future child of a store, such as the cells of a colony, has these ports. */
export function each<P extends Port | Ports>(
  child: P,
  options?: BranchOptions,
): EachPort<StateOfPort<P>, UpdateOfPort<P>, InitialOfPort<P>>;
/** The children of a store, with none of their variables: enough to add, remove and divide them. */
export function each(): EachPort<object, unknown, unknown>;
export function each(child?: Port | Ports, options: BranchOptions = {}): Port {
  return new Port(checkedSpec("each", { ...options, children: child }));
}

/** All that lies under a branch, whoever declared it. Untyped, and slower than declared ports. */
export function subtree(): Port<Subtree, Readonly<Record<string, unknown>>, never, unknown> {
  return new Port({ kind: "subtree" });
}

/** The options of `override`. */
export interface OverrideOptions extends ColumnOptions {
  default?: unknown;
  updater?: Updater;
  divider?: AnyDivider;
}

/** In a composite's `schema`, changes settings of a store or branch that a port declares. */
export function override(options: OverrideOptions): Port<never, never, never> {
  return new Port(checkedSpec("override", options));
}
