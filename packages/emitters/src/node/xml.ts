/** The inner XML of each `tag`. The S3 protocol's documents have no attributes on these. */
export function xmlElements(xml: string, tag: string): string[] {
  return xml
    .split(`<${tag}>`)
    .slice(1)
    .map((rest) => rest.slice(0, Math.max(0, rest.indexOf(`</${tag}>`))));
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

export function xmlTexts(xml: string, tag: string): string[] {
  return xmlElements(xml, tag).map((text) =>
    text.replace(/&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g, (whole, name: string) => {
      if (!name.startsWith("#")) return ENTITIES[name];
      const code = Number(name.replace("#", "0"));
      return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
    }),
  );
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
