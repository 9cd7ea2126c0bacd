import {siteDataNames} from "../../core/page-data.js";
import type {PageCell, ParsedPage} from "./parsed-page.js";

export const snapshotPath = "/data/job_postings.parquet";

/** The module that an import map points at the chart library. */
export const libraryModule = "atlas:components";

/** Variables available on every page without an import, besides the chart library's. */
export const providedNames = ["sql", "filters", "site", "Plotly", ...siteDataNames];

/** Names that the page reads and does not define. */
export function freeNames(cells: PageCell[]): string[] {
  const declared = new Set(cells.flatMap((cell) => cell.declares));
  return [...new Set(cells.flatMap((cell) => cell.reads))].filter((name) => !declared.has(name));
}

/** Markdown code blocks that define the Job Atlas variables a page uses. Append them, to preserve line numbers. */
export function providedCells(page: ParsedPage, components: string[]): string {
  const free = freeNames(page.cells);
  const used = free.filter((name) => components.includes(name));
  const blocks = [
    `import * as $atlas from "${libraryModule}";`,
    used.length > 0 && `const {${used.join(", ")}} = $atlas.components;`,
    page.isFiltered && "const $filters = Generators.observe($atlas.observeFilters);",
    page.isFiltered && `const $sql = $atlas.sqlFor($filters, FileAttachment("${snapshotPath}").href);`,
    ...["filters", "sql"].map((name) => free.includes(name) && `const ${name} = $${name};`),
    free.includes("site") && "const site = $atlas.site;",
    free.includes("Plotly") && "const Plotly = await $atlas.loadPlotly();",
    ...siteDataNames.map((name) => free.includes(name) && `const ${name} = $atlas.siteData("${name}");`)
  ];
  return blocks.flatMap((code) => (code ? `\n\n\`\`\`js\n${code}\n\`\`\`` : [])).join("");
}
