import {resolve} from "node:path";
import type {Config} from "@observablehq/framework/dist/config.js";
import {findAssets} from "@observablehq/framework/dist/html.js";
import {findReferences} from "@observablehq/framework/dist/javascript/references.js";
import {parseMarkdown, type Code} from "@observablehq/framework/dist/markdown.js";
import {resolvePath} from "@observablehq/framework/dist/path.js";
import {decodeHTML} from "entities";
import {UserError} from "../../project/user-error.js";
import {checkNames} from "./check-names.js";
import {forFramework, readFrontMatter} from "./front-matter.js";
import {collectCells, type CellSource} from "./mark-cells.js";
import {checkFiles, importError, loadFile} from "./page-files.js";
import {portableGlobals} from "./page-names.js";
import {lineOf, type PageCell, type FrameworkSettings, type ParsedPage, type SourcePage} from "./parsed-page.js";
import {freeNames} from "./provided-cells.js";
import {sqlTemplates} from "./sql-templates.js";

/** Parses a page's cells and attachments, and throws for errors that would otherwise surface only in the browser. */
export async function parsePage(page: SourcePage, config: Config, settings: FrameworkSettings): Promise<ParsedPage> {
  const path = `/${page.path}`;
  const frontMatter = readFrontMatter(page);
  const [parsed, written] = collectCells(() => parseMarkdown(forFramework(page.markdown), {...config, path}));
  const cells = locate(page, written).map((cell) => {
    const code = parsed.code.find(({id}) => id === cell.id);
    if (!code) throw new UserError(`${page.file}:${cell.line}: ${decodeHTML(cell.error!)}`);
    for (const {name} of code.node.imports) {
      const problem = importError(page, name, config, settings.projectRoot);
      if (problem) throw new UserError(`${page.file}:${cell.line}: cannot import "${name}". ${problem}`);
    }
    return toCell(cell, code);
  });
  checkNames(page, cells, settings);

  const {files, localLinks} = findAssets(parsed.body, path);
  const attached = parsed.code.flatMap(({node}) => node.files.map(({name}) => name));
  await checkFiles(page, [...files, ...attached, ...(parsed.style?.startsWith(".") ? [parsed.style] : [])], config);
  const tables: ParsedPage["tables"] = [];
  for (const [name, source] of frontMatter.tables) {
    const line = lineOf(page, source);
    if (/^\w+:/.test(source))
      throw new UserError(
        `${page.file}:${line}: a build fetches nothing. Save ${source} in src/, or write a data loader.`
      );
    const file = await loadFile(config, resolvePath(path, source), `${page.file}:${line}`);
    tables.push({name, source, line, file: resolve(config.root, file)});
  }

  const firstParagraph = /<p>([^<]*(?:<\/?(?:a|em|strong|code)\b[^>]*>[^<]*)*)<\/p>/.exec(parsed.body)?.[1] ?? "";
  const title = parsed.title ?? page.path;
  const description = frontMatter.description ?? (decodeHTML(firstParagraph.replace(/<[^>]*>/g, "")) || title);
  return {
    ...page,
    title,
    description: description.replace(/\s+/g, " "),
    cells,
    isFiltered: freeNames(cells).some((name) => name === "sql" || name === "filters"),
    tables,
    links: [...new Set([...localLinks].map((link) => link.replace(/^\/|[?#].*/g, "")))],
    warnings: frontMatter.warnings
  };
}

/** Adds line numbers, which Framework does not record, by searching the markdown for each cell in order. */
function locate({markdown}: SourcePage, written: CellSource[]): (CellSource & {line: number})[] {
  let position = 0;
  return written.map((cell) => {
    const start = cell.text.split("\n")[0]!;
    const found = cell.isInline ? markdown.indexOf(`\${${start}`, position) + 2 : markdown.indexOf(start, position);
    if (found >= position) position = found;
    const line = markdown.slice(0, position).split("\n").length;
    if (markdown.startsWith(cell.text, position)) position += cell.text.length;
    return {...cell, line};
  });
}

function toCell({text, line, isSql, isInline}: CellSource & {line: number}, {id, node}: Code): PageCell {
  const reads = [...new Set(node.references.map(({name}) => name))];
  return {
    id,
    code: node.input,
    text,
    line,
    isSql,
    isInline,
    isExpression: node.expression,
    needsBrowser:
      node.imports.length > 0 || findReferences(node.body, {globals: portableGlobals}).length > node.references.length,
    reads,
    declares: node.declarations?.map(({name}) => name) ?? [],
    templates: reads.includes("sql") ? sqlTemplates(node.body) : []
  };
}
