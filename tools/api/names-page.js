import { importBuilt } from "./built.js";
import { featuresOf, unbornCell } from "./cell-columns.js";
import { code, table } from "./markdown.js";

const byName = ([a], [b]) => (a < b ? -1 : 1);
const list = (names) => names.map(code).join(", ");

/** The keys of a zod schema of an object, as it takes them, with those within them after a dot. */
function keysOf(schema) {
  const within = ({ properties = {} }) =>
    Object.entries(properties).flatMap(([key, inner]) =>
      inner.properties ? within(inner).map((rest) => `${key}.${rest}`) : key,
    );
  return within(schema?.toJSONSchema({ io: "input", unrepresentable: "any" }) ?? {});
}

/** The names that configs and commands take as values, and the version of each stored format. */
export async function namesPage(parameters, run, entries) {
  const { default: model } = await importBuilt("ecoli/plugin");
  const { ECOLI_ANALYSES, HEATMAP_METRICS } = await importBuilt("ecoli/analyses");
  const { GENERAL_ANALYSES } = await importBuilt("analysis");
  const analyses = [...ECOLI_ANALYSES, ...GENERAL_ANALYSES].map(({ name, scopes, params }) => [
    code(name),
    list(scopes),
    list(keysOf(params)),
  ]);
  const variants = Object.entries(model.variants).map(([name, { options }]) => [
    code(name),
    list(keysOf(options)),
  ]);
  return `## Analyses

[Analyses](../analyses.md) describes them.

${table(["Name", "Scopes", "Parameters"], analyses.sort(byName))}

## Heatmaps

[The burden of a new gene](../new-gene-burden.md) describes them.

${Object.keys(HEATMAP_METRICS)
  .sort()
  .map((name) => `- ${code(name)}`)
  .join("\n")}

## Variants of E. coli

[Running a cell](../running-a-cell.md#variants) describes them. Every model also has \`set_parameter\`.

${table(["Name", "Parameters"], variants.sort(byName))}

## Processes of E. coli

[Changing the processes](../running-a-cell.md#changing-the-processes) has the keys that take them.

${table(["Name", "Parameters"], await processesOf(parameters))}

## Stored formats

${table(["Format", "Version"], await formatsOf(run, entries))}`;
}

async function processesOf(parameters) {
  const found = new Map();
  for (const [, options] of featuresOf(parameters)) {
    const { processes, steps } = await unbornCell(parameters, options);
    for (const [name, { params }] of Object.entries({ ...processes, ...steps }))
      found.set(name, new Set([...(found.get(name) ?? []), ...Object.keys(params)]));
  }
  return Array.from(found, ([name, keys]) => [code(name), list([...keys].sort())]).sort(byName);
}

/** The portable kinds that are exported or that a run writes, and the format of its other files. */
async function formatsOf({ kinds, formatVersion }, entries) {
  const versions = new Map(kinds.map(({ name, version }) => [name, version]));
  for (const { specifier } of entries) {
    for (const value of Object.values(await importBuilt(specifier.replace("@wc/", ""))))
      if (value?.decode && value.version) versions.set(value.name, value.version);
  }
  const portable = [...versions]
    .sort(byName)
    .map(([name, version]) => [`The [portable file](../data-files.md) ${code(name)}`, version]);
  return [["An experiment's folder: its Parquet, Zarr, text and JSON", formatVersion], ...portable];
}
