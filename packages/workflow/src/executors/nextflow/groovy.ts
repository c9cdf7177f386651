/** A literal that stands for exactly `text`. In single quotes, Groovy expands nothing. */
export function groovyText(text: string): string {
  const named: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  return `'${text.replace(/['\\\n\r\t]/g, (character) => named[character] ?? `\\${character}`)}'`;
}

/** `name { … }`, indented, with the lines that are `undefined` or false left out. */
export function block(name: string, ...lines: (string | string[] | undefined | false)[]): string[] {
  const body = lines.flatMap((line) => (line === undefined || line === false ? [] : line));
  return [`${name} {`, ...body.map((line) => line && `    ${line}`), "}"];
}
