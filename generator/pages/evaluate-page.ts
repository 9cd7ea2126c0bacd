import {queryKey} from "../../core/page-data.js";
import type {Row} from "../../core/rows.js";
import {interpolate} from "../../core/sql-text.js";
import {messageOf, UserError} from "../../project/user-error.js";
import {libraryFor} from "../../src/components/library.js";
import {escapeText, Markup} from "../../src/components/markup/markup.js";
import type {PageContext} from "../../src/components/page-context.js";
import {unfilteredSource, withSource, type SqlTag} from "../../src/components/query-source.js";
import type {Cell, ParsedPage} from "../framework/parsed-page.js";
import type {SiteQueries} from "../queries/site-queries.js";
import {sqlError} from "./sql-error.js";

export interface EvaluatedCell {
  /** What it shows, where the build can tell. */
  html: string;
  /** The keys of the queries that it waits on; null if it shows nothing that follows the filters. */
  queries: string[] | null;
}

export interface EvaluatedPage {
  cells: Map<string, EvaluatedCell>;
  results: Map<string, Row[]>;
}

interface Outcome {
  /** Null for a cell that can run only in a browser. */
  values: Record<string, unknown> | null;
  html: string;
  queries: Set<string> | null;
}

type Body = (...inputs: unknown[]) => Promise<unknown>;

const AsyncFunction = (async () => {}).constructor as new (...parts: string[]) => Body;

/**
 * Runs a page's cells as a browser would with no filter on and each control at its starting value.
 * A cell that needs the browser (the DOM, an import, `Inputs`) is left for it, and so are the cells that read it.
 */
export async function evaluatePage(
  page: ParsedPage,
  context: PageContext,
  siteData: Record<string, unknown>,
  queries: SiteQueries
): Promise<EvaluatedPage> {
  const results = new Map<string, Row[]>();
  const outcomes = new Map<Cell, Outcome | "running">();
  const provided: Record<string, unknown> = {...libraryFor(context), ...siteData, site: context.facts, filters: {}};

  function sqlOf(cell: Cell, keys: Set<string>): SqlTag {
    return async (strings, ...values) => {
      const sql = interpolate(strings, values);
      keys.add(queryKey(strings));
      const rows = await queries.forBrowser(sql, (cause) => sqlError(page, cell, sql, cause));
      results.set(sql, rows);
      return withSource(structuredClone(rows), unfilteredSource(sql, context.facts));
    };
  }

  async function evaluate(cell: Cell): Promise<Outcome> {
    const known = outcomes.get(cell);
    if (known === "running")
      throw new UserError(`${page.file}:${cell.line}: "${cell.declares[0]}" is defined in terms of itself.`);
    if (known) return known;
    outcomes.set(cell, "running");
    const outcome: Outcome = {values: null, html: "", queries: null};
    const display = (value: unknown): unknown => ((outcome.html += toHtml(value, cell)), value);
    const own: Record<string, unknown> = {display, view: (control: unknown) => (display(control) as Markup).value};
    // A displayed sql block is still checked and computed, though only the browser draws its table.
    if (cell.isSql) own.Inputs = {table: () => undefined};
    const inputs = new Map<string, unknown>();
    for (const name of cell.reads) {
      const source = page.cells.find(({declares}) => declares.includes(name));
      const upstream = source && (await evaluate(source));
      if (upstream ? upstream.queries : name === "sql" || name === "filters") {
        outcome.queries ??= new Set();
        upstream?.queries?.forEach((key) => outcome.queries!.add(key));
      }
      if (upstream) {
        if (upstream.values) inputs.set(name, await upstream.values[name]);
      } else if (name === "sql") inputs.set(name, sqlOf(cell, outcome.queries!));
      else if (Object.hasOwn(own, name) || Object.hasOwn(provided, name)) inputs.set(name, own[name] ?? provided[name]);
    }
    if (inputs.size === cell.reads.length && !cell.needsBrowser)
      outcome.values = await run(page, cell, inputs, display);
    outcomes.set(cell, outcome);
    return outcome;
  }

  const cells = new Map<string, EvaluatedCell>();
  for (const cell of page.cells) {
    const {html, queries: keys} = await evaluate(cell);
    const alwaysShows = cell.isExpression || html !== "" || (cell.isSql && cell.reads.includes("display"));
    cells.set(cell.id, {html, queries: keys && alwaysShows ? [...keys] : null});
  }
  return {cells, results};
}

async function run(
  page: ParsedPage,
  cell: Cell,
  inputs: Map<string, unknown>,
  display: (value: unknown) => unknown
): Promise<Outcome["values"]> {
  const code = cell.isExpression ? `return (\n${cell.code}\n);` : `{${cell.code}\nreturn {${cell.declares}};}`;
  try {
    const value = await new AsyncFunction(...inputs.keys(), `"use strict"; ${code}`)(...inputs.values());
    if (!cell.isExpression) {
      const values = await Promise.all(Object.values(value as object));
      return values.some(isGenerator) ? null : (value as Outcome["values"]);
    }
    if (!inputs.has("display") && !inputs.has("view")) display(value);
    return {};
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${page.file}:${cell.line}: ${messageOf(error)}`);
  }
}

/** Framework reads a generator as a value that changes with time. */
function isGenerator(value: unknown): boolean {
  return typeof (value as Iterator<unknown> | null)?.next === "function";
}

function toHtml(value: unknown, cell: Cell): string {
  if (value instanceof Markup) return value.text;
  return cell.isInline && (typeof value === "string" || typeof value === "number") ? escapeText(String(value)) : "";
}
