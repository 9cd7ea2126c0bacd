import {filterViews} from "../../core/filter-sql.js";
import {facetsOf} from "../../core/filters.js";
import {readsPayGaps, storePayGapsSql} from "../../core/statistics/going-rate.js";
import {macros} from "../../core/macros.js";
import type {Row} from "../../core/rows.js";
import type {Database} from "../../data-loaders/database/database.js";
import {openProjectDatabase} from "../../data-loaders/database/project-database.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {publishedPostings, withheldColumns} from "../../data-loaders/publish/withheld.js";
import {attachPostings, sharedSettings} from "../../data-loaders/snapshot/query-views.js";
import {thresholdsOf, type Snapshot} from "../../data-loaders/snapshot/snapshot.js";
import type {Project} from "../../project/project.js";
import {shortHash} from "../../project/short-hash.js";
import {messageOf} from "../../project/user-error.js";
import type {ParsedPage} from "../framework/parsed-page.js";
import {readTables, type PageTables} from "./attached-tables.js";
import {changingResults} from "./changing-results.js";
import type {EngineComparison} from "./compare-engines.js";
import {openKeptResults} from "./kept-results.js";
import {lane} from "./lane.js";
import {pageRows} from "./page-rows.js";

/** One page's queries, which also see the tables that it attaches. */
export interface PageQueries {
  tables?: PageTables;
  rows(sql: string): Promise<Row[]>;
  /** How the browser's older engine would answer differently. Throws where it cannot answer. */
  differences(sql: string): Promise<string[]>;
  /** Why a query cannot be run, without running it. */
  complaint(sql: string): Promise<string | undefined>;
  close(): void;
}

/** The build's queries on all published postings. */
export interface SiteQueries {
  rows<T = Row>(sql: string): Promise<T[]>;
  forPage(page: ParsedPage): Promise<PageQueries>;
  /** Starts both engines now, so that no later query waits for them. */
  warmUp(): Promise<void>;
  /** Keeps the results that this build used, but for those that the clock or chance decides. */
  save(): Promise<void>;
  close(): Promise<void>;
}

export async function openSiteQueries(snapshot: Snapshot, project: Project): Promise<SiteQueries> {
  const {config} = project;
  const thresholds = thresholdsOf(snapshot, config);
  const postings = publishedPostings(snapshot, config);
  const setUp = [sharedSettings, postings, macros(thresholds), ...Object.values(filterViews({}, []))];
  const kept = await openKeptResults(snapshot.folder, setUp.join("\n"));
  let comparison: Promise<EngineComparison> | undefined;
  let payGaps: Promise<void> | undefined;
  let connected: Promise<Database> | undefined;
  const isSmall = snapshot.quality.rows.postings <= config.maxBrowserRows;
  const main = lane(() => (connected ??= connect()));
  // Each query of a small snapshot has one thread, so a second connection puts a second core to work.
  const side = lane(async () => (await (connected ??= connect())).session());
  const inTurn = main.run;

  async function connect(): Promise<Database> {
    const db = await openProjectDatabase(project);
    await db.run(`create view published as ${postings}`);
    // On one thread, as in the browser, even a query with no `order by` gives its rows in the same order each time.
    if (isSmall) await db.run("create table loaded as from published; set threads = 1");
    await attachPostings(db, isSmall ? "from loaded" : "from published", thresholds);
    return db;
  }

  async function compare(db: Database): Promise<EngineComparison> {
    const {compareEngines} = await import("./compare-engines.js");
    const columns = columnsOf(snapshot.fields);
    const withheld = withheldColumns(snapshot, config);
    return compareEngines(db, {columns, facets: facetsOf(columns), thresholds, withheldColumns: withheld});
  }

  async function native(sql: string, connection?: Database): Promise<Row[]> {
    if (readsPayGaps(sql)) await (payGaps ??= inTurn((db) => db.run(storePayGapsSql)));
    const chosen = isSmall && !connection && side.waiting < main.waiting ? side : main;
    return chosen.run((db) => pageRows(connection ?? db, sql));
  }

  async function forPage(page: ParsedPage): Promise<PageQueries> {
    const tables = page.tables.length > 0 ? await inTurn((db) => readTables(db, page)) : undefined;
    const connection = tables && (await inTurn((db) => db.session()));
    await connection?.run(tables!.temporarySql);
    const scope = tables ? shortHash(tables.sql) : "";
    return {
      tables,
      rows: (sql) => kept.answer(`rows ${scope}\n${sql}`, () => native(sql, connection)),
      differences: (sql) =>
        kept.answer(`differences ${scope}\n${sql}`, () =>
          inTurn(async (db) => (await (comparison ??= compare(db))).differences(sql, tables))
        ),
      complaint: (sql) =>
        inTurn((db) => (connection ?? db).connection.prepare(sql)).then(
          (prepared) => void prepared.destroySync(),
          messageOf
        ),
      close: () => connection?.close()
    };
  }

  return {
    rows: <T>(sql: string) => kept.answer(`rows \n${sql}`, () => native(sql)) as Promise<T[]>,
    forPage,
    warmUp: () =>
      inTurn(async (db) => {
        const usual = "select state, unnest(pay_summary(salary_avg, salary_source)) from job_postings group by state";
        await (await (comparison ??= compare(db))).differences(usual);
      }),
    save: async () => connected && kept.save(await inTurn(changingResults)),
    async close() {
      await side.close();
      await main.close();
      (await comparison?.catch(() => undefined))?.close();
    }
  };
}
