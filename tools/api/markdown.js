export const code = (text) => (text ? `\`${text}\`` : "");

export function table(headings, rows) {
  return [headings, headings.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}
