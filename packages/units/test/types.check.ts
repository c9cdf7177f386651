// Compiled, never run, by types.test.ts. Each expected error is a misuse that must not compile.
import { type Quantity, defineKind, field, parseQuantity, quantity, toCount } from "@wc/units";

const time = quantity(5, "min");
export const seconds: number = time.in("s");
export const several: Float64Array = quantity([1, 2], "min").in("s");
export const flux: Quantity<"flux"> = quantity(10, "mmol/g/h");
export const amount: Quantity<"amount"> = quantity(1, "mM").times(quantity(1, "fL"));
export const duration: Quantity<"time"> = quantity(9, "nt").dividedBy(quantity(3, "nt/s"));
export const anyDimension: Quantity = time;
time.plus(parseQuantity("1 h"));
quantity(1, "mmol/L").plus(quantity(1, "µM"));
quantity(1, "mmol/g/h").in("mmol/(g*h)");
toCount(quantity(1, "mM"), quantity(1, "fL"));

// @ts-expect-error time is not mass
time.in("fg");
// @ts-expect-error time is not concentration
time.plus(quantity(1, "mM"));
// @ts-expect-error nucleotides are not residues
quantity(1, "nt/s").lessThan(quantity(1, "aa/s"));
// @ts-expect-error an amount is not a concentration
amount.in("mM");
// @ts-expect-error time is no substance
toCount(time);
// @ts-expect-error time is no volume
toCount(quantity(1, "mM"), time);

interface Rates {
  ids: string[];
  rates: Float64Array;
  note?: string;
}
const common = { name: "rates", version: 1 };
const [ids, rates, note] = [field.strings, field.float64Array, field.optional(field.string)];
defineKind<Rates>({ ...common, schema: { ids, rates, note } });
// @ts-expect-error a field is missing
defineKind<Rates>({ ...common, schema: { ids, note } });
// @ts-expect-error an array has the wrong type
defineKind<Rates>({ ...common, schema: { ids, rates: field.int32Array, note } });

const inferred = defineKind({ ...common, schema: field.object({ ids, rates, note }) });
export const decoded: Rates = inferred.decode(inferred.encode({ ids: [], rates: several }));
