import type {Row} from "../../core/rows.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import {libraryFor} from "../../src/components/library.js";
import {escapeText, Markup} from "../../src/components/markup/markup.js";
import type {PageContext} from "../../src/components/context/page-context.js";
import type {PageCell, ParsedPage} from "../framework/parsed-page.js";
import {validateQueries, sqlOf, type QueryContext} from "./cell-queries.js";
import {withOptionWarnings} from "./option-warnings.js";
import {checkInlineValue} from "./inline-value.js";
import {inputStubs} from "./input-stubs.js";

export interface EvaluatedCell {
  /** The prerendered output; empty if only the browser can render it. */
  html: string;
  /** The keys of the queries that it depends on; null if it shows nothing that depends on the filters. */
  queries: string[] | null;
}

export interface EvaluatedPage {
  cells: Map<string, EvaluatedCell>;
  results: Map<string, Row[]>;
}

export interface EvaluateOptions extends Omit<QueryContext, "page" | "facts" | "results"> {
  context: PageContext;
  /** Page variables. A promise is awaited only by the cells that use it. */
  siteData: Record<string, unknown>;
}

interface Outcome {
  /** Null for a cell that can run only in a browser. */
  values: Record<string, unknown> | null;
  html: string;
  queries: Set<string> | null;
  /** Whether it is one of Framework's `Inputs`, or depends on one. */
  followsInputs: boolean;
}

type Body = (...inputs: unknown[]) => Promise<unknown>;

const AsyncFunction = (async () => {}).constructor as new (...parts: string[]) => Body;

/**
 * Prerenders a page: runs its cells with no filters and each control at its initial value. Cells that need a browser
 * (the DOM, imports, `Plot`) are skipped, as are those that depend on them.
 */
export async function evaluatePage(page: ParsedPage, options: EvaluateOptions): Promise<EvaluatedPage> {
  const {context, siteData, warn} = options;
  const queryContext: QueryContext = {...options, page, facts: context.facts, results: new Map()};
  const outcomes = new Map<PageCell, Outcome | "running">();
  const library = libraryFor(context);

  async function evaluate(cell: PageCell): Promise<Outcome> {
    const known = outcomes.get(cell);
    if (known === "running")
      throw new UserError(`${page.file}:${cell.line}: "${cell.declares[0]}" is defined in terms of itself.`);
    if (known) return known;
    outcomes.set(cell, "running");
    const isControl = viewsInputs(cell);
    const outcome: Outcome = {values: null, html: "", queries: null, followsInputs: isControl};
    const display = (value: unknown): unknown => ((outcome.html += toHtml(value, cell)), value);
    const provided: Record<string, unknown> = {
      ...withOptionWarnings(library, (message) => warn(cell, message)),
      ...siteData,
      site: context.facts,
      filters: {},
      display,
      view: (control: unknown) => (display(control) as Markup).value,
      // A displayed sql block is still checked and computed, though only the browser draws its table.
      ...(cell.isSql ? {Inputs: {table: () => undefined}} : isControl && {Inputs: inputStubs})
    };
    const inputs = new Map<string, unknown>();
    for (const name of cell.reads) {
      const source = page.cells.find(({declares}) => declares.includes(name));
      const upstream = source && (await evaluate(source));
      if (upstream ? upstream.queries : name === "sql" || name === "filters") {
        outcome.queries ??= new Set();
        upstream?.queries?.forEach((key) => outcome.queries!.add(key));
      }
      if (upstream) {
        outcome.followsInputs ||= upstream.followsInputs;
        if (upstream.values) inputs.set(name, await upstream.values[name]);
      } else if (name === "sql") inputs.set(name, sqlOf(cell, outcome.queries!, queryContext));
      else if (Object.hasOwn(provided, name)) inputs.set(name, await provided[name]);
    }
    if (inputs.size === cell.reads.length && !cell.needsBrowser) {
      const showResult = (value: unknown): void => {
        if (cell.isInline) checkInlineValue(value, cell.text, inputs, (message) => warn(cell, message));
        display(value);
      };
      outcome.values = await run(cell, inputs, showResult).catch((error: unknown) => {
        if (error instanceof UserError) throw error;
        if (!outcome.followsInputs || cell.isSql)
          throw new UserError(`${page.file}:${cell.line}: ${errorMessage(error)}`);
        // A failure at the controls' initial values is only a warning, since other values may work.
        if (!isControl) warn(cell, `until a reader changes the controls, this shows an error: ${errorMessage(error)}`);
        outcome.html = "";
        return null;
      });
    }
    if (!outcome.values) await validateQueries(cell, queryContext);
    outcomes.set(cell, outcome);
    return outcome;
  }

  const cells = new Map<string, EvaluatedCell>();
  for (const cell of page.cells) {
    const {html, queries: keys} = await evaluate(cell);
    const alwaysShows = cell.isExpression || html !== "" || (cell.isSql && cell.reads.includes("display"));
    cells.set(cell.id, {html, queries: keys && alwaysShows ? [...keys] : null});
  }
  return {cells, results: queryContext.results};
}

/** Whether the cell uses `Inputs` only as `view(Inputs…)`, and so needs their values but not their elements. */
function viewsInputs({reads, code}: PageCell): boolean {
  return reads.includes("Inputs") && !/\bInputs\b/.test(code.replace(/\bview\(\s*Inputs\b/g, ""));
}

async function run(
  cell: PageCell,
  inputs: Map<string, unknown>,
  display: (value: unknown) => unknown
): Promise<Outcome["values"]> {
  const code = cell.isExpression ? `return (\n${cell.code}\n);` : `{${cell.code}\nreturn {${cell.declares}};}`;
  const value = await new AsyncFunction(...inputs.keys(), `"use strict"; ${code}`)(...inputs.values());
  if (!cell.isExpression) {
    const values = await Promise.all(Object.values(value as object));
    return values.some(isGenerator) ? null : (value as Outcome["values"]);
  }
  if (!inputs.has("display") && !inputs.has("view")) display(value);
  return {};
}

/** Framework treats a generator as a reactive value, which cannot be prerendered. */
function isGenerator(value: unknown): boolean {
  return typeof (value as Iterator<unknown> | null)?.next === "function";
}

function toHtml(value: unknown, cell: PageCell): string {
  if (value instanceof Markup) return value.text;
  return cell.isInline && (typeof value === "string" || typeof value === "number") ? escapeText(String(value)) : "";
}
