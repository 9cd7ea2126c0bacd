import {filterSearch, isFiltered, type Filters} from "../../../core/filters.js";
import {queryKey} from "../../../core/page-data.js";
import type {Row} from "../../../core/rows.js";
import {textKey} from "../../../core/slug.js";
import {interpolate} from "../../../core/sql-text.js";
import type {Engine} from "../engine/engine.js";
import {queryQueue} from "../engine/query-queue.js";
import {page} from "./this-page.js";
import {selectionSql, unfilteredSource, withSource, type Selection, type SqlTag} from "../context/query-source.js";
import {selectionStatus} from "../findings/selection-status.js";
import {painted} from "./dom.js";
import {turnFiltersOff} from "./filter-bar.js";
import {offerRemoval, setStatus} from "./filter-status.js";
import {recall, remember} from "./remembered-answers.js";
import {currentFilters, observeFilters} from "./filter-state.js";
import {queryDistances} from "./live-cells.js";
import {builtResults, pageData} from "./page-data.js";
import {openEngine, snapshotUrl} from "./page-engine.js";

const answers = new Map<string, Promise<Row[] | null>>();
const lastAsked = new Map<string, string>();
const maxAnswersKept = 300;
const selectionKey = "selection";
const distances = (): Map<string, number> => new Map([[selectionKey, 0], ...queryDistances()]);
const queue = queryQueue({engine: pageEngine, distances, painted});
let engine: Promise<Engine | null> | undefined;
let failed = false;

/** The engine that the page's blocks share; null if it did not load. */
function pageEngine(): Promise<Engine | null> {
  let bytes = 0;
  const progress = (more: number): void => {
    const [before, now] = [bytes, (bytes += more)].map((all) => Math.round(all / 1e6));
    if (now !== before && isFiltered(currentFilters())) setStatus(`Loading the query engine… ${now} MB`);
  };
  return (engine ??= openEngine({isShared: true, progress}).then(
    (started) => ((document.documentElement.dataset.engine = "ready"), started),
    (error: unknown) => {
      console.warn("The query engine did not load.", error);
      document.documentElement.dataset.engine = "failed";
      failed = true;
      turnFiltersOff();
      void showSelection();
      return null;
    }
  ));
}

/** An answer holds for one snapshot, one set of SQL functions and thresholds, and one page's own tables. */
const scope = snapshotUrl.then((url) =>
  [url, pageData.assets.worker, textKey(JSON.stringify(page.facts.thresholds)), pageData.live?.tables].join()
);

async function answer(sql: string, key: string, filters: Filters): Promise<Row[] | null> {
  const question = `${await scope}\n${filterSearch(filters)}\n${sql}`;
  const recalled = recall(question);
  if (recalled) return recalled;
  const rows = await queue.add(sql, key, filters);
  if (rows) setTimeout(() => remember(question, rows), 200);
  return rows;
}

/** For the filter bar: a query that has its own conditions, and goes before all others. Null if the engine did not load. */
export async function askAtOnce(sql: string): Promise<Row[] | null> {
  return (await (await pageEngine())?.query(sql, currentFilters()))?.rows ?? null;
}

function ask(sql: string, key: string, filters: Filters): Promise<Row[] | null> {
  const name = `${filterSearch(filters)}\n${sql}`;
  if (!answers.has(name)) {
    if (answers.size >= maxAnswersKept) answers.delete(answers.keys().next().value!);
    answers.set(
      name,
      answer(sql, key, filters).then((rows) => (rows || answers.delete(name), rows))
    );
  }
  return answers.get(name)!;
}

/**
 * Answers for the filters in force when the answer is ready, not when the question was put.
 * Framework waits for a block's last run before it starts the next, so an outdated run must end, and must not be drawn.
 */
async function run(sql: string, key: string): Promise<Row[]> {
  const {facts} = page;
  for (;;) {
    const filters = currentFilters();
    const built = !isFiltered(filters) && (await builtResults()).get(sql);
    if (filters !== currentFilters()) continue;
    if (built) return withSource(structuredClone(built), unfilteredSource(sql, facts));
    const [selection, rows] = await Promise.all([ask(selectionSql, selectionKey, filters), ask(sql, key, filters)]);
    if (filters !== currentFilters()) continue;
    if (selection && rows) {
      const sampled = facts.browserPostings < facts.postings;
      return withSource(structuredClone(rows), {sql, filters, selection: selection[0] as Selection, sampled});
    }
    if (failed) return withSource([], {sql, filters, selection: null, sampled: false});
  }
}

/**
 * Starts the engine, and runs the page's queries. The browser compiles the engine's code as it is first used, and optimises
 * it after much use, so the reader's first filter would be ten times slower than the next. A filter drops what is left.
 */
export async function warmEngine(): Promise<void> {
  const started = await pageEngine();
  await started?.whole;
  const warm = (text: string, filters: Filters = {}): Promise<unknown> => queue.add(text, "warm-up", filters);
  // The first filter, and the making of these tables, drop the plans of earlier queries.
  const setUp = (): Promise<unknown> => warm("from job_skills, pay_gaps limit 0", {state: "none"});
  if (!isFiltered(currentFilters()))
    await Promise.allSettled([setUp(), ...[...lastAsked.values()].map((text) => warm(text))]);
  document.documentElement.dataset.warm = "";
}

export const sql: SqlTag = (strings, ...values) => {
  const [text, key] = [interpolate(strings, values), queryKey(strings)];
  lastAsked.set(key, text);
  return run(text, key);
};

async function showSelection(): Promise<void> {
  const filters = currentFilters();
  if (failed) return setStatus("Filters are off: the query engine did not load. Figures cover all postings.");
  if (!isFiltered(filters)) return setStatus(selectionStatus(page.facts));
  setStatus(document.documentElement.dataset.engine ? "Filtering…" : "Loading the query engine…");
  const [selection] = await run(selectionSql, selectionKey);
  if (filters !== currentFilters() || failed) return;
  setStatus(selectionStatus(page.facts, selection as Selection));
  await offerRemoval(filters, selection as Selection, askAtOnce);
}

export function startQueries(): void {
  observeFilters((filters) => {
    queue.dropWaiting();
    if (failed && isFiltered(filters)) queueMicrotask(turnFiltersOff);
    void showSelection();
    // Framework runs the blocks again only at the next frame. The engine can be at work by then.
    if (isFiltered(filters)) lastAsked.forEach((text, key) => ask(text, key, filters).catch(() => {}));
    else void builtResults();
  });
}
