import {describeFilters} from "../../../core/filters.js";
import {counted, format} from "../../../core/format.js";
import type {Engine} from "../engine/engine.js";
import type {QueryResult} from "../engine/messages.js";
import {table} from "../charts/table.js";
import {page} from "./this-page.js";
import {save} from "./dom.js";
import {csvFile} from "./downloads.js";
import {currentFilters, observeFilters} from "./filter-state.js";
import {openEngine} from "./page-engine.js";

const maxShown = 200;
const maxDownloaded = 200_000;

/** The SQL console. It has its own engine, so stopping a query or dropping a table cannot affect the page's figures. */
class ConsoleElement extends HTMLElement {
  private engine: Promise<Engine> | undefined;
  /** Identifies the current run, so that the result of a stopped one is ignored. */
  private running: symbol | undefined;
  private result: QueryResult | undefined;
  private stopObserving: (() => void) | undefined;

  private find<T extends HTMLElement>(selector: string): T {
    return this.querySelector<T>(selector)!;
  }

  connectedCallback(): void {
    const editor = this.find<HTMLTextAreaElement>("textarea");
    const linked =
      new URLSearchParams(location.search).get("sql") ?? new URLSearchParams(location.hash.slice(1)).get("sql");
    if (linked) {
      editor.value = linked;
      this.say("This query came with the link. Read it, then run it.");
    }
    this.onclick = ({target}) => {
      const {action, example} = (target as HTMLElement).dataset;
      if (example) editor.value = example;
      if (action === "run") void this.run(editor.value);
      if (action === "stop") this.stop("Stopped.");
      if (action === "download") save("query.csv", csvFile(this.result!.rows, this.result!.columns));
    };
    editor.onkeydown = (event) =>
      void (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !this.running && this.run(editor.value));
    this.stopObserving = observeFilters(() => {
      const outdated = "The filters changed. Run the query again.";
      if (this.running) this.stop(outdated);
      else if (this.result) this.show(undefined, outdated);
    });
  }

  disconnectedCallback(): void {
    this.stopObserving?.();
  }

  private async run(sql: string): Promise<void> {
    if (!sql.trim()) return this.show(undefined, "Type a query, or choose an example.");
    const run = (this.running = Symbol());
    const address = new URL(location.href);
    address.searchParams.set("sql", sql);
    history.replaceState(null, "", address);
    this.show(undefined, this.engine ? "Running…" : "Loading the query engine…");
    let engine: Engine | undefined;
    try {
      engine = await (this.engine ??= openEngine({isShared: false}));
      if (this.running !== run) return;
      this.say("Running…");
      const result = await engine.query(sql, currentFilters(), maxDownloaded);
      if (this.running !== run) return;
      this.running = undefined;
      this.show(result, describe(result));
    } catch (error) {
      if (this.running !== run) return;
      this.running = undefined;
      if (!engine) this.engine = undefined;
      const failure = engine
        ? errorText(error)
        : "The query engine did not load. Check your connection and run the query again.";
      this.show(undefined, "", failure);
    }
  }

  private stop(message: string): void {
    // DuckDB-WASM cannot cancel a running query, so terminate its worker.
    this.engine?.then((engine) => engine.stop()).catch(() => {});
    this.engine = this.running = undefined;
    this.show(undefined, message);
  }

  private say(status: string): void {
    this.find(".console-status").textContent = status;
  }

  private show(result: QueryResult | undefined, status: string, error = ""): void {
    this.result = result;
    this.say(status);
    Object.assign(this.find(".console-error"), {textContent: error, hidden: !error});
    const columns = result?.columns.map((name) => ({name, heading: name, plain: true}));
    this.find(".console-result").innerHTML =
      result && columns ? table(page, result.rows.slice(0, maxShown), columns, "Result").text : "";
    const button = (action: string): HTMLButtonElement => this.find(`[data-action=${action}]`);
    const hadFocus = document.activeElement === button(this.running ? "run" : "stop");
    button("run").disabled = Boolean(this.running);
    button("stop").disabled = !this.running;
    button("download").disabled = !result;
    if (hadFocus) button(this.running ? "stop" : "run").focus();
  }
}

function describe({total}: QueryResult): string {
  const {postings, browserPostings} = page.facts;
  const filters = describeFilters(currentFilters());
  return [
    `${counted(total, "row")}.`,
    total > maxShown &&
      `The first ${maxShown} are shown; the CSV has ${total > maxDownloaded ? format(maxDownloaded, "count") : "all"}.`,
    filters.length > 0 && `Filters: ${filters.join(", ")}.`,
    browserPostings < postings &&
      `From a sample of ${format(browserPostings, "count")} of ${counted(postings, "posting")}.`
  ]
    .filter(Boolean)
    .join(" ");
}

function errorText(error: unknown): string {
  const raw = error instanceof Error ? error.message : String(error);
  const message = raw.replace(/^(Binder|Parser|Catalog) Error: /, "");
  const isForbidden = /Permission Error|configuration has been locked/.test(message);
  return isForbidden
    ? `The console can read only this site's tables: no files, network or settings.\n${message}`
    : message;
}

export function startConsole(): void {
  customElements.define("atlas-console", ConsoleElement);
}
