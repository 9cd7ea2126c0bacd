import {fieldColumnsOf, inputsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";

const code = (name: string): string => `\`${name}\``;

function inputRows(): string[][] {
  return inputsOf(builtInFields).map(({name, shortName, holds}) => [
    code(name) + (shortName ? ` (${code(shortName)})` : ""),
    holds
  ]);
}

function withheldRows(): string[][] {
  return fieldColumnsOf(builtInFields).flatMap(({name, revealedBy}) => {
    if (!revealedBy) return [];
    if (Array.isArray(revealedBy)) return [[code(name), revealedBy.map(code).join(", ")]];
    return [
      [
        code(name),
        `${revealedBy({maps: () => false})
          .map(code)
          .join(", ")}, where the one is made from the other`
      ]
    ];
  });
}

/** The manual's tables that are generated from the field definitions. Each is found by its page and first heading. */
export const fieldTables = [
  {page: "docs/configuration.md", headings: ["Field (short name)", "Holds"], rows: inputRows},
  {page: "docs/deploying.md", headings: ["Withheld", "Also withheld"], rows: withheldRows}
];

/** Regenerates one of `fieldTables` in a Markdown page, padded as Prettier would pad it. */
export function regenerateTable(markdown: string, {headings, rows}: (typeof fieldTables)[number]): string {
  const all = [headings, ...rows()];
  const widths = headings.map((_, column) => Math.max(...all.map((row) => row[column]!.length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`;
  const table = all.map(line).toSpliced(1, 0, line(widths.map((width) => "-".repeat(width))));
  const blocks = markdown.split("\n\n");
  const at = blocks.findIndex((block) => block.startsWith(`| ${headings[0]} `));
  if (at < 0) throw new Error(`The manual has no table headed "${headings[0]}".`);
  return blocks.with(at, table.join("\n")).join("\n\n");
}
