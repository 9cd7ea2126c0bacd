/** Text that Markdown shows as it is: no link, HTML, emphasis or table cell can start in it. */
export function plain(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").replace(/[\\`*[\]<>|&~{}]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)/gi, "\\$&");
}

/** A table of plain text; nothing where there are no rows. A heading that starts with `#` is over numbers. */
export function table(headings: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line(headings.map((heading) => heading.replace(/^#/, ""))),
    line(headings.map((heading) => (heading.startsWith("#") ? "---:" : "---"))),
    ...rows.map((cells) => line(cells.map(plain)))
  ].join("\n");
}

export function list(items: string[]): string {
  return items.map((item) => `- ${plain(item)}`).join("\n");
}

/** A heading over those blocks that have content; nothing where none has. */
export function section(heading: string, ...blocks: string[]): string {
  const filled = blocks.filter(Boolean);
  return filled.length > 0 ? [heading, ...filled].join("\n\n") : "";
}
