import type {Row} from "../../core/rows.js";
import {messageOf, UserError} from "../../project/user-error.js";
import {libraryFor} from "../../src/components/library.js";
import {escapeText, Markup} from "../../src/components/markup/markup.js";
import type {PageContext} from "../../src/components/context/page-context.js";
import type {Cell, ParsedPage} from "../framework/parsed-page.js";
import {checkUnrun, sqlOf, type QuerySetting} from "./cell-queries.js";
import {warningOfOptions} from "./option-warnings.js";
import {startingInputs} from "./starting-inputs.js";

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

export interface PageSetting extends Omit<QuerySetting, "page" | "facts" | "results"> {
  context: PageContext;
  /** A promise among them is awaited only by the cells that name it. */
  siteData: Record<string, unknown>;
}

interface Outcome {
  /** Null for a cell that can run only in a browser. */
  values: Record<string, unknown> | null;
  html: string;
  queries: Set<string> | null;
  /** It is one of Framework's `Inputs`, or reads one. */
  followsInputs: boolean;
}

type Body = (...inputs: unknown[]) => Promise<unknown>;

const AsyncFunction = (async () => {}).constructor as new (...parts: string[]) => Body;

/**
 * Runs a page's cells as a browser would with no filter on and each control at its starting value.
 * A cell that needs the browser (the DOM, an import, `Plot`) is left for it, and so are the cells that read it.
 */
export async function evaluatePage(page: ParsedPage, setting: PageSetting): Promise<EvaluatedPage> {
  const {context, siteData, warn} = setting;
  const querySetting: QuerySetting = {...setting, page, facts: context.facts, results: new Map()};
  const outcomes = new Map<Cell, Outcome | "running">();
  const library = libraryFor(context);

  async function evaluate(cell: Cell): Promise<Outcome> {
    const known = outcomes.get(cell);
    if (known === "running")
      throw new UserError(`${page.file}:${cell.line}: "${cell.declares[0]}" is defined in terms of itself.`);
    if (known) return known;
    outcomes.set(cell, "running");
    const isControl = viewsInputs(cell);
    const outcome: Outcome = {values: null, html: "", queries: null, followsInputs: isControl};
    const display = (value: unknown): unknown => ((outcome.html += toHtml(value, cell)), value);
    const provided: Record<string, unknown> = {
      ...warningOfOptions(library, (message) => warn(cell, message)),
      ...siteData,
      site: context.facts,
      filters: {},
      display,
      view: (control: unknown) => (display(control) as Markup).value,
      // A displayed sql block is still checked and computed, though only the browser draws its table.
      ...(cell.isSql ? {Inputs: {table: () => undefined}} : isControl && {Inputs: startingInputs})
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
      } else if (name === "sql") inputs.set(name, sqlOf(cell, outcome.queries!, querySetting));
      else if (Object.hasOwn(provided, name)) inputs.set(name, await provided[name]);
    }
    if (inputs.size === cell.reads.length && !cell.needsBrowser) {
      outcome.values = await run(cell, inputs, display).catch((error: unknown) => {
        if (error instanceof UserError) throw error;
        if (!outcome.followsInputs || cell.isSql) throw new UserError(`${page.file}:${cell.line}: ${messageOf(error)}`);
        // It may work once a reader has chosen.
        if (!isControl) warn(cell, `until a reader changes the controls, this shows an error: ${messageOf(error)}`);
        outcome.html = "";
        return null;
      });
    }
    if (!outcome.values) await checkUnrun(cell, querySetting);
    outcomes.set(cell, outcome);
    return outcome;
  }

  const cells = new Map<string, EvaluatedCell>();
  for (const cell of page.cells) {
    const {html, queries: keys} = await evaluate(cell);
    const alwaysShows = cell.isExpression || html !== "" || (cell.isSql && cell.reads.includes("display"));
    cells.set(cell.id, {html, queries: keys && alwaysShows ? [...keys] : null});
  }
  return {cells, results: querySetting.results};
}

/** Whether it wants only the values of its `Inputs`, and never their elements. */
function viewsInputs({reads, code}: Cell): boolean {
  return reads.includes("Inputs") && !/\bInputs\b/.test(code.replace(/\bview\(\s*Inputs\b/g, ""));
}

async function run(
  cell: Cell,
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

/** Framework reads a generator as a value that changes with time. */
function isGenerator(value: unknown): boolean {
  return typeof (value as Iterator<unknown> | null)?.next === "function";
}

function toHtml(value: unknown, cell: Cell): string {
  if (value instanceof Markup) return value.text;
  return cell.isInline && (typeof value === "string" || typeof value === "number") ? escapeText(String(value)) : "";
}
