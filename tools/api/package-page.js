import Slugger from "github-slugger";
import { format } from "prettier";
import { belongsTo, homesOf, unexported } from "./gaps.js";

const KINDS = ["Functions", "Classes", "Constants", "Types"];
const UNEXPORTED = "Helper types";

/**
 * One package's page: the exports of each of its entry points, then the declarations that they
 * mention and no entry point exports, since a change to those breaks a program just the same.
 *
 * @param {string} name
 * @param {ReturnType<import("./surface.js").readSurface>} surface Of all packages.
 */
export async function packagePage(name, surface) {
  const homes = homesOf(surface);
  const own = [...surface].filter(([specifier]) => belongsTo(name, specifier));
  const sections = own.map(([specifier, exports]) => ({
    title: `\`${specifier}\``,
    members: sorted([...exports]).map(([as, item]) => ({
      as,
      item,
      home: homes.get(item) === specifier ? undefined : homes.get(item),
    })),
  }));
  const hidden = sorted([...unexported(name, homes).keys()].map((item) => [item.name, item]));
  if (hidden.length > 0) {
    sections.push({ title: UNEXPORTED, members: hidden.map(([as, item]) => ({ as, item })) });
  }

  const slugger = new Slugger();
  for (const section of sections) {
    section.anchor = slugger.slug(section.title);
    for (const member of section.members) member.anchor = slugger.slug(member.as);
  }
  const blocks = [
    sections.map(({ title, anchor }) => `[${title}](#${anchor})`).join(" · "),
    ...sections.flatMap(({ title, members }) => [
      `## ${title}`,
      title === UNEXPORTED
        ? "These abbreviate parts of the signatures above. They cannot be imported, and their names may change."
        : contentsOf(members),
      ...members.flatMap(describe),
    ]),
  ];
  return (await Promise.all(blocks)).filter(Boolean).join("\n\n");
}

/** In an order that depends on neither the locale nor the files that things are declared in. */
function sorted(pairs) {
  const key = ([name, { code }]) => `${name.toLowerCase()} ${name} ${code}`;
  return pairs.sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

function contentsOf(members) {
  return KINDS.flatMap((kind) => {
    const links = members
      .filter(({ item }) => item.kind === kind)
      .map(({ as, anchor }) => `  [${as}](#${anchor})`);
    return links.length > 0 ? [`- **${kind}:**\n${links.join(",\n")}`] : [];
  }).join("\n");
}

function describe({ as, item, home }) {
  const heading = `### \`${as}\``;
  if (home) return [heading, `The \`${item.name}\` of \`${home}\`.`];
  const note = item.kind === "Classes" && !item.isValue ? " Only its type is exported." : "";
  return [heading, prose(item.doc + note), fenced(item.code)];
}

/** Outside code, Markdown would take `<name>` for a tag, and hide it. */
function prose(doc) {
  return doc
    .replace(/\{@link ([^}]+)\}/g, "`$1`")
    .replace(/(`+)[^]*?\1|</g, (found) => (found === "<" ? "&lt;" : found));
}

async function fenced(code) {
  const options = { parser: "babel-ts", printWidth: 100, objectWrap: "collapse" };
  const text = await format(code, { ...options, filepath: "page.d.ts" });
  const fence = text.includes("```") ? "````" : "```";
  return `${fence}ts\n${text}${fence}`;
}
