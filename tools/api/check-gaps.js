// `npm run api:gaps [PACKAGE…]`: the quick part of `npm run api`, which writes no page.
import process from "node:process";
import { entriesOf, libraries } from "../workspace.js";
import { reportGaps } from "./gaps.js";
import { readSurface } from "./surface.js";

const named = process.argv.slice(2);
const packages = libraries();
const chosen = packages.filter(({ name }) => named.length === 0 || named.includes(name));
if (reportGaps(chosen, readSurface(packages.flatMap(entriesOf)))) process.exitCode = 1;
