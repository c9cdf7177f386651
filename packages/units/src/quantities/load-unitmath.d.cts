/** The part of unitmath that is used here. Its own types do not resolve. */
interface Unitmath {
  (value: number, unit: string): UnitmathUnit;
  config(options: { definitions: object }): Unitmath;
  definitions(): { baseQuantities: string[] };
  exists(name: string): boolean;
}

interface UnitmathUnit {
  units: { unit: { name: string }; prefix: string }[];
  /** The power of each base quantity. */
  dimension: number[];
  getNormalizedValue(): number;
}

declare function loadUnitmath(): Unitmath;
export = loadUnitmath;
