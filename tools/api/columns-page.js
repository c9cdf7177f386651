import { cellColumns } from "./cell-columns.js";
import { code, table } from "./markdown.js";

/** Every column of E. coli's `history`, and of a colony's `environment`. */
export async function columnsPage(parameters, { environment }) {
  const history = (await cellColumns(parameters)).map(({ name, type, unit, by, needs }) => [
    code(name),
    type,
    unit,
    by,
    needs.map(code).join(" or "),
  ]);
  const ofVessel = environment.map(({ column_name: name, column_type: type }) => [
    code(name.replace(/__GLC$/, "__M")),
    type,
  ]);
  return `[Running a cell](../running-a-cell.md#output-columns) says what they mean, and
[Output](../output.md) how they are stored.

## \`history\` of E. coli

Each row also has \`time\` and the five keys of its cell. A type that ends in \`[]\` is a list, and the
labels of a list \`X\` are in \`output_metadata__X\` of \`configuration\`. The last column names the config
key that brings a column. The [switches](../regulation.md#switches) among those are on by default with
the genome-scale knowledge base.

${table(["Column", "Type", "Unit", "An element for each", "Needs"], history)}

## \`environment\` of a colony

\`M\` stands for each molecule of the medium. Only a lattice has \`fields__\` and \`cells__\`.
[Colonies](../colonies.md#output) says what they mean.

${table(["Column", "SQL type"], ofVessel)}`;
}
