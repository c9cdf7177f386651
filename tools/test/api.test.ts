import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";
import { commandPage } from "../api/command-page.js";
import { gapsOf } from "../api/gaps.js";
import { packagePage } from "../api/package-page.js";
import { readSurface } from "../api/surface.js";

const DECLARATIONS = `
interface Options { seed?: number }
interface Unreachable { hidden: string }
declare class Pool { free(): void }
/**
 * Grows a cell into <out>.
 */
export declare function grow(minutes: number, options?: Options): Cell;
export declare function grow(until: "division"): Cell;
export declare class Cell {
  #private;
  private pool: Pool;
  /** In fg. */
  get mass(): number;
}
export {};`;

function surfaceOf(declarations: string) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "cell.d.ts"), declarations);
  writeFileSync(join(folder, "index.d.ts"), 'export * from "./cell.js";');
  return readSurface([{ specifier: "@wc/toy", types: join(folder, "index.d.ts") }]);
}

const pageOf = (declarations: string) => packagePage("@wc/toy", surfaceOf(declarations));

test("a page holds what a caller can see, with its comments, and nothing else", async () => {
  const page = await pageOf(DECLARATIONS);
  expect(page).toContain("Grows a cell into &lt;out>.\n\n```ts\nfunction grow(minutes: number, ");
  expect(page).toContain("/** In fg. */");
  expect(page).not.toMatch(/Unreachable|Pool|private/);
});

test.each([
  ["a parameter's type", "minutes: number", "minutes: string"],
  ["a later overload", '"division"', '"death"'],
  ["a field of an unexported type", "seed?:", "seed:"],
  ["a member's type", "mass(): number", "mass(): bigint"],
  ["whether a class is exported", "export declare class", "declare class"],
])("the page changes with %s", async (_, before, after) => {
  expect(await pageOf(DECLARATIONS.replace(before, after))).not.toBe(await pageOf(DECLARATIONS));
});

test("a type that cannot be imported is a gap, unless it is a short alias tagged @inline", () => {
  const fields = Array.from({ length: 12 }, (_, i) => `field${i}: number;\n`).join("");
  const surface = surfaceOf(`
    /** @inline */ type Short = number | Behind;
    /** @inline */ type Long = {\n${fields}};
    /** @inline */ interface Extensible { seed: number }
    type Behind = string;
    declare const MEDIA: readonly ["rich", "minimal"];
    export declare function grow(a: Short, b: Long, c: Extensible, d: (typeof MEDIA)[number][]): void;
    export {};`);
  expect(gapsOf("@wc/toy", surface).map((gap) => gap.replace(/ \(.*\)/, ""))).toEqual([
    "Behind is not exported, and Short names it",
    "Extensible is not exported, and grow names it",
    "Long is too long for @inline, and grow names it",
    "grow has no doc comment",
  ]);
  expect(surface.get("@wc/toy").get("grow").code).toContain('("minimal" | "rich")[]');
});

test("an alias tagged @expand shows its result, and not the table behind it", async () => {
  const page = await pageOf(`
    declare const TABLES: { genes: { read(): string } };
    /** Rows. @expand */
    export type Rows = { [K in keyof typeof TABLES]: ReturnType<(typeof TABLES)[K]["read"]>[] };
    export {};`);
  expect(page).toContain("type Rows = { genes: string[] };");
  expect(page).not.toContain("TABLES");
});

test("a command's page has the flags of its nested subcommands", async () => {
  const script = join(scratchFolder(), "toy.js");
  const help = {
    "--help":
      "Usage: toy [command]\nData:\n  kb  get one, or\n      check it\n  help\nTry:\n  a.b\n",
    "kb --help": "Usage: toy kb [command]\nCommands:\n  fetch\n",
    "kb fetch --help": "Usage: toy kb fetch\nOptions:\n  --from <URL>\n",
  };
  writeFileSync(
    script,
    `const help = ${JSON.stringify(help)};
    console.log(help[process.argv.slice(2).join(" ")] ?? help["--help"]);`,
  );
  const page = await commandPage("toy", script);
  expect(page.match(/^## .*/gm)).toEqual(["## `toy kb`", "## `toy kb fetch`"]);
  expect(page).toContain("--from <URL>");
});
