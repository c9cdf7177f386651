const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an attribute or an element. Characters that XML cannot hold become U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"\t\n\r]/g, (mark) => ESCAPES[mark] ?? `&#${mark.charCodeAt(0)};`)
    .replace(/[^ -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD");
}

export type Attributes = Record<string, string | number | boolean | undefined>;

/** The lines of an element. Attributes that are empty or undefined are left out. */
export function tag(name: string, attributes: Attributes = {}, ...content: string[][]): string[] {
  let opening = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== "") opening += ` ${key}="${escapeXml(String(value))}"`;
  }
  const lines = content.flat();
  if (lines.length === 0) return [`${opening}/>`];
  return [`${opening}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

/** SBML does not allow an empty list. */
export function listTag<Item>(
  name: string,
  items: Iterable<Item>,
  lines: (item: Item) => string[],
): string[] {
  const content = [...items].flatMap(lines);
  return content.length > 0 ? tag(name, {}, content) : [];
}
