import type {Config} from "@observablehq/framework/dist/config.js";
import {parseMarkdown} from "@observablehq/framework/dist/markdown.js";
import {findReferences} from "@observablehq/framework/dist/javascript/references.js";
import matter from "gray-matter";
import {suggest} from "../../project/suggest.js";
import {messageOf, UserError} from "../../project/user-error.js";
import {collectCells} from "./mark-cells.js";
import {builtInNames, isBrowserClass, portableGlobals} from "./page-names.js";
import type {Cell, ParsedPage, SourcePage} from "./parsed-page.js";
import {freeNames, providedNames} from "./provided-cells.js";

const offline = "Nothing is fetched from the network: install the library with npm and import it by its bare name.";

/** Finds a page's cells, and refuses what could only fail in a reader's browser. */
export function parsePage(page: SourcePage, config: Config, components: string[]): ParsedPage {
  const frontMatter = readFrontMatter(page);
  const [parsed, written] = collectCells(() => parseMarkdown(page.markdown, {...config, path: `/${page.path}`}));
  let position = 0;
  const cells = written.map(({id, text, isSql, error}): Cell => {
    const found = page.markdown.indexOf(text.split("\n")[0]!, position);
    if (found >= 0) position = found;
    const line = page.markdown.slice(0, position).split("\n").length;
    if (page.markdown.startsWith(text, position)) position += text.length;
    if (id === null) throw new UserError(`${page.file}:${line}: ${decodeEntities(error!)}`);
    const {node, mode} = parsed.code.find((code) => code.id === id)!;
    const remote = node.imports.find(({name}) => /^(npm|jsr|https?):/.test(name));
    if (remote) throw new UserError(`${page.file}:${line}: cannot import "${remote.name}". ${offline}`);
    return {
      id,
      code: node.input,
      text,
      line,
      isSql,
      isInline: mode === "inline",
      isExpression: node.expression,
      needsBrowser:
        node.imports.length > 0 ||
        findReferences(node.body, {globals: portableGlobals}).length > node.references.length,
      reads: [...new Set(node.references.map(({name}) => name))],
      declares: node.declarations?.map(({name}) => name) ?? []
    };
  });
  checkNames(page, cells, [...builtInNames, ...providedNames, ...components]);
  const firstParagraph = /<p>([^<]*(?:<\/?(?:a|em|strong|code)\b[^>]*>[^<]*)*)<\/p>/.exec(parsed.body)?.[1] ?? "";
  const title = parsed.title ?? page.path;
  return {
    ...page,
    title,
    description: String(
      frontMatter.description ?? (decodeEntities(firstParagraph.replace(/<[^>]*>/g, "")) || title)
    ).replace(/\s+/g, " "),
    cells,
    isFiltered: freeNames(cells).some((name) => name === "sql" || name === "filters")
  };
}

function readFrontMatter({file, markdown}: SourcePage): Record<string, unknown> {
  let data: Record<string, unknown>;
  try {
    data = matter(markdown, {}).data;
  } catch (error) {
    throw new UserError(`${file}: the front matter is not valid YAML: ${messageOf(error)}`);
  }
  if (data.sql)
    throw new UserError(`${file}: remove "sql" from the front matter. Every sql block can already read job_postings.`);
  return data;
}

function checkNames({file}: SourcePage, cells: Cell[], known: string[]): void {
  const declared = new Map<string, Cell>();
  for (const cell of cells) {
    for (const name of cell.declares) {
      const first = declared.get(name);
      if (first)
        throw new UserError(
          `${file}:${cell.line}: "${name}" is already defined on line ${first.line}. Give one of them another name.`
        );
      declared.set(name, cell);
    }
  }
  for (const cell of cells) {
    const unknown = cell.reads.find((name) => !declared.has(name) && !known.includes(name) && !isBrowserClass(name));
    if (!unknown) continue;
    const nearest = suggest(unknown, [...declared.keys(), ...known]);
    const remedy = nearest ? `Did you mean "${nearest}"?` : `Define it in a sql or js block. ${offline}`;
    throw new UserError(`${file}:${cell.line}: "${unknown}" is not defined. ${remedy}`);
  }
}

function decodeEntities(html: string): string {
  const named: Record<string, string> = {amp: "&", lt: "<", gt: ">", quot: '"'};
  return html.replace(/&(?:#x(\w+)|(amp|lt|gt|quot));/g, (_, hex?: string, name?: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : named[name!]!
  );
}
