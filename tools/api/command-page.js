import { execFile } from "node:child_process";
import process from "node:process";
import { promisify } from "node:util";

/** The help of a command and of each of its subcommands, which names every argument and flag. */
export async function commandPage(name, script, words = []) {
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...words, "--help"]);
  // Subcommands may stand under any heading. An example is indented too, but starts with `name`.
  const listed = /^Usage: .*\[command\]/.test(stdout) ? stdout : "";
  const blocks = [
    ...(words.length > 0 ? [`## \`${name} ${words.join(" ")}\``] : []),
    `\`\`\`text\n${stdout.trim()}\n\`\`\``,
  ];
  for (const [, word] of listed.matchAll(/^ {2}(\w[\w-]*)/gm)) {
    if (word === "help" || word === name) continue;
    blocks.push(await commandPage(name, script, [...words, word]));
  }
  return blocks.join("\n\n");
}
