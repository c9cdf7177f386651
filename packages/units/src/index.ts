export { InputError, type Place } from "./input-error.js";
export { didYouMean, nearestNames } from "./suggest.js";
export type { KeyPath } from "./objects.js";
/** @internal */
export { describePath, isPlainObject, isRecord, mapValues, own, putOwn } from "./objects.js";

export { readBytes, type SizeOptions } from "./reading/bytes.js";
export { lineInJson, parseJson, type JsonOptions } from "./reading/json.js";
export { numberAdvice, parseNumber, toNumber } from "./reading/number.js";
export type { TableRow } from "./reading/rows.js";
export { parseTable, type TableOptions, type TextTable } from "./reading/table.js";
export { decodeText, type TextOptions } from "./reading/text.js";

export { toConcentration, toCount, toMoles } from "./quantities/amounts.js";
export type {
  DimensionOf,
  DimensionProduct,
  DimensionQuotient,
  DimensionRelations,
  UnitSpellings,
} from "./quantities/dimension-types.js";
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
  DictionaryEntries,
  DictionaryEntry,
  DimensionEntry,
  ParameterEntry,
  UnitEntry,
} from "./dictionaries/entries.js";
export {
  dictionaryChangesSince,
  snapshotDictionary,
  type DictionarySnapshot,
} from "./dictionaries/snapshot.js";
export { Value } from "./dictionaries/value.js";

export {
  field,
  type DataOf,
  type Field,
  type FieldMeaning,
  type Schema,
  type StandardValidator,
} from "./files/field.js";
export { defineKind, type Kind, type KindDefinition } from "./files/kind.js";
export { PortableFileError, type PortableFault } from "./files/portable-error.js";
export type { PortableEntry } from "./files/contents.js";
export { inspectPortable, type InspectOptions, type Inspection } from "./files/inspect.js";
