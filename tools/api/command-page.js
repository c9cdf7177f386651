import { execFile } from "node:child_process";
import process from "node:process";
import { promisify } from "node:util";

/** The help of a command and of each of its subcommands, which names every argument and flag. */
export async function commandPage(name, script, words = []) {
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...words, "--help"]);
  const command = [name, ...words].join(" ");
  // A word that is no subcommand gets its parent's help.
  if (!stdout.startsWith(`Usage: ${command}`)) return "";
  const blocks = [words.length > 0 && `## \`${command}\``, `\`\`\`text\n${stdout.trim()}\n\`\`\``];
  // Subcommands may stand under any heading. An example is indented too, but starts with `name`.
  const listed = /^Usage: .*\[command\]/.test(stdout) ? stdout : "";
  for (const [, word] of listed.matchAll(/^ {2}(\w[\w-]*)/gm)) {
    if (word !== "help" && word !== name)
      blocks.push(await commandPage(name, script, [...words, word]));
  }
  return blocks.filter(Boolean).join("\n\n");
}
