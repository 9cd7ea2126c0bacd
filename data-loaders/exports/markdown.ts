/** Escapes text for Markdown, so that it cannot start a link, HTML, emphasis or a table cell. */
export function plain(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").replace(/[\\`*[\]<>|&~{}]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)/gi, "\\$&");
}

/** A Markdown table of escaped text; empty if there are no rows. A `#` before a heading right-aligns its column. */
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

/** A heading and its non-empty blocks; empty if all of them are. */
export function section(heading: string, ...blocks: string[]): string {
  const filled = blocks.filter(Boolean);
  return filled.length > 0 ? [heading, ...filled].join("\n\n") : "";
}
