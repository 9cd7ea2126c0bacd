import {UserError} from "../../project/user-error.js";
import type {Cell, ParsedPage} from "../framework/parsed-page.js";

/** DuckDB's complaint, at the line of the page that it is about. */
export function sqlError(page: ParsedPage, cell: Cell, sql: string, cause: string): UserError {
  const lineInQuery = Number(/^LINE (\d+):/m.exec(cause)?.[1] ?? 1);
  // The query was trimmed, and in a js block it starts wherever its template does.
  const start = Math.max(0, cell.text.indexOf(sql.trimStart().split("\n")[0]!.slice(0, 12)));
  const line = cell.line + cell.text.slice(0, start).split("\n").length - 1 + lineInQuery - 1;
  const explanation = cause.replace(/\s*^LINE \d+:[^]*/m, "").replace(/\b(Binder|Parser|Catalog) Error: /, "");
  return new UserError(`${page.file}:${line}: ${explanation}\n  ${page.markdown.split("\n")[line - 1]?.trim() ?? ""}`);
}
