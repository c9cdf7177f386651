export { InputError, type Place } from "./input-error.js";
export { didYouMean, nearestNames } from "./suggest.js";
export {
  describePath,
  isPlainObject,
  isRecord,
  mapValues,
  own,
  putOwn,
  type KeyPath,
} from "./objects.js";

export { readBytes, type SizeOptions } from "./reading/bytes.js";
export { lineInJson, parseJson, type JsonOptions } from "./reading/json.js";
export { numberAdvice, parseNumber, toNumber } from "./reading/number.js";
export type { TableRow } from "./reading/rows.js";
export { parseTable, type TableOptions, type TextTable } from "./reading/table.js";
export { decodeText, type TextOptions } from "./reading/text.js";

export { toConcentration, toCount, toMoles } from "./quantities/amounts.js";
export type { DimensionOf } from "./quantities/dimension-types.js";
export { Quantity, type AnyQuantity, type Magnitude } from "./quantities/quantity.js";
export { UnitError } from "./quantities/unit-error.js";
export type { Unit } from "./quantities/unit.js";

export { AVOGADRO } from "./dictionaries/biology-units.js";
export {
  BIOLOGY,
  conversionFactor,
  parseQuantity,
  quantity,
  unit,
  value,
} from "./dictionaries/biology.js";
export type { Dictionary } from "./dictionaries/dictionary.js";
export type {
  DictionaryDefinition,
  DimensionEntry,
  ParameterEntry,
  UnitEntry,
} from "./dictionaries/entries.js";
export { changesSince, snapshotOf, type DictionarySnapshot } from "./dictionaries/snapshot.js";
export { Value } from "./dictionaries/value.js";

export { field, type DataOf, type Field, type Schema } from "./files/field.js";
export { defineKind, type Kind, type KindDefinition } from "./files/kind.js";
export { PortableFileError, type PortableFault } from "./files/portable-error.js";
export type { Content } from "./files/contents.js";
export { inspectPortable, type InspectOptions, type Inspection } from "./files/inspect.js";
