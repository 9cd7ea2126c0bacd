import {createHash} from "node:crypto";
import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {filterViews} from "../../core/filter-sql.js";
import {facetsOf} from "../../core/filters.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {changingResults} from "./changing-results.js";
import {macros} from "../../core/macros.js";
import type {Row} from "../../core/rows.js";
import type {Database} from "../../data-loaders/database/database.js";
import {openProjectDatabase} from "../../data-loaders/database/project-database.js";
import {publishedPostings, withheldColumns} from "../../data-loaders/publish/withheld.js";
import {attachPostings} from "../../data-loaders/snapshot/query-views.js";
import {thresholdsOf, type Snapshot} from "../../data-loaders/snapshot/snapshot.js";
import type {Project} from "../../project/project.js";
import {writeWhole} from "../../project/rename.js";
import {messageOf} from "../../project/user-error.js";
import {openBrowserDialect, type BrowserDialect} from "./browser-dialect.js";

/** The build's queries on all published postings. Results are kept with the snapshot, so a rebuild runs only new ones. */
export interface SiteQueries {
  rows<T = Row>(sql: string): Promise<T[]>;
  /** For a page's query, which the browser's older engine must be able to run too. */
  forBrowser(sql: string, explain: (cause: string) => Error): Promise<Row[]>;
  /** Keeps the results that this build used, but for those that the clock or chance decides. */
  save(): Promise<void>;
  close(): Promise<void>;
}

/** Twelve digits, so that the order in which threads add cannot change the site's bytes. NaN and infinity become null. */
function rounded(rows: Row[]): Row[] {
  return JSON.parse(
    JSON.stringify(rows, (_, value: unknown) =>
      typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value
    )
  );
}

export async function openSiteQueries(snapshot: Snapshot, project: Project): Promise<SiteQueries> {
  const {config} = project;
  const thresholds = thresholdsOf(snapshot, config);
  const columns = columnsOf(snapshot.fields);
  const postings = publishedPostings(snapshot, config);
  const setUp = [postings, macros(thresholds), ...Object.values(filterViews({}, []))].join("\n");
  const file = join(snapshot.folder, `queries-${createHash("sha256").update(setUp).digest("hex").slice(0, 16)}.json`);
  const kept = new Map<string, Row[]>(
    await readFile(file, "utf8")
      .then(JSON.parse)
      .catch(() => [])
  );
  const used = new Map<string, Row[]>();
  let database: Promise<Database> | undefined;
  let dialect: Promise<BrowserDialect> | undefined;

  async function connect(): Promise<Database> {
    const db = await openProjectDatabase(project);
    await db.run(`create view published as ${postings}`);
    const [{small} = {small: true}] = await db.rows<{small: boolean}>(
      `select count(*) <= ${config.maxBrowserRows} as small from published`
    );
    // On one thread, as in the browser, even a query with no `order by` gives its rows in the same order each time.
    if (small) await db.run("create table loaded as from published; set threads = 1");
    await attachPostings(db, small ? "from loaded" : "from published", thresholds);
    return db;
  }

  async function answer(key: string, run: () => Promise<Row[]>): Promise<Row[]> {
    if (!used.has(key)) used.set(key, kept.get(key) ?? rounded(await run()));
    return used.get(key)!;
  }

  const native = async (sql: string): Promise<Row[]> => (await (database ??= connect())).rows(sql);

  return {
    rows: <T>(sql: string) => answer(`build\n${sql}`, () => native(sql)) as Promise<T[]>,
    forBrowser: (sql, explain) =>
      answer(`page\n${sql}`, async () => {
        const rows = await native(sql).catch((error: unknown) => Promise.reject(explain(messageOf(error))));
        const complaint = (
          await (dialect ??= openBrowserDialect({
            columns,
            facets: facetsOf(columns),
            thresholds,
            withheldColumns: withheldColumns(snapshot, config)
          }))
        ).check(sql);
        if (complaint) throw explain(`Readers' browsers run DuckDB 0.9.1, which cannot run this query: ${complaint}`);
        return rows;
      }),
    async save() {
      if (!database) return;
      const mayChange = await changingResults(await database);
      await writeWhole(file, JSON.stringify([...used].filter(([key]) => !mayChange(key))));
    },
    close: async () => (await database?.catch(() => undefined))?.close()
  };
}
