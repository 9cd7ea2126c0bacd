import type {Quality} from "../../core/quality.js";
import {missingColumnAdvice} from "../../data-loaders/snapshot/with-postings.js";
import {UserError} from "../../project/user-error.js";
import type {PageCell, ParsedPage} from "../framework/parsed-page.js";

/** Turns a DuckDB error into a `UserError` that cites the line of the page. */
export function sqlError(page: ParsedPage, cell: PageCell, sql: string, cause: string, quality: Quality): UserError {
  const lineInQuery = Number(/^LINE (\d+):/m.exec(cause)?.[1] ?? 1);
  // The query was trimmed, and in a js block it starts wherever its template does.
  const start = Math.max(0, cell.text.indexOf(sql.trimStart().split("\n")[0]!.slice(0, 12)));
  const linesBefore = cell.text.slice(0, start).split("\n").length - 1 + lineInQuery - 1;
  // Clamp to the cell, since an interpolated `${rows}` expands to another block's query and adds lines.
  const line = cell.line + Math.min(linesBefore, cell.text.trimEnd().split("\n").length - 1);
  const explanation = cause
    .replace(/\s*^LINE \d+:[^]*/m, "")
    .replace(/Failed to extract statements: /, "")
    .replace(/\b(Binder|Parser|Catalog) Error: /, "");
  const advice = missingColumnAdvice(quality, cause) ?? missingTableAdvice(page, cause);
  const written = page.markdown.split("\n")[line - 1]?.trim() ?? "";
  return new UserError(`${page.file}:${line}: ${explanation}\n  ${written}${advice ? `\n${advice}` : ""}`);
}

function missingTableAdvice({cells}: ParsedPage, cause: string): string | undefined {
  const name = /Table with name (\w+) does not exist/.exec(cause)?.[1];
  if (!name) return undefined;
  return cells.some(({isSql, declares}) => isSql && declares.includes(name))
    ? `To read the rows of another block, write: from \${${name}}`
    : `To attach a file as a table, name it in this page's front matter:\n  sql:\n    ${name}: ./data/${name}.csv`;
}
