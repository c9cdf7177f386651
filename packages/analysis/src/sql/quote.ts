/** A column name as SQL. Brackets, hyphens and quotes in it stay text. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A string as a SQL literal. */
export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** A number as a SQL DOUBLE. Written bare, it would be a DECIMAL, which can overflow. */
export function doubleSql(value: number): string {
  return `'${value}'::DOUBLE`;
}

/** A list of DOUBLEs. One string parses far faster than thousands of literals. */
export function doubleListSql(values: Iterable<number>): string {
  return `'[${[...values].join(",")}]'::DOUBLE[]`;
}
