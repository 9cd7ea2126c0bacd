import {max} from "d3-array";
import {counted} from "../../../core/format.js";
import type {Remarks} from "../../../core/quality.js";
import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {writeTable} from "../../database/write-table.js";
import type {StoredExport} from "../../history/stored-exports.js";
import type {InputExport} from "../../history/write-export.js";
import {msPerDay} from "../../parse/date.js";
import type {Source} from "../../sources/plan-sources.js";
import {dateExports} from "./date-exports.js";
import {findSeries, type Listing, type Series} from "./find-series.js";

/** What a snapshot records of its exports. */
export interface ExportSummary {
  /** The tables of the input that a history can keep. */
  inInput: InputExport[];
  /** The dates of the whole exports that belong to a series, oldest first. */
  seriesDates: string[];
}

/** An export of the input, which has a `source`, or of the history. */
type DatedExport = Pick<InputExport, "name" | "date" | "isDamaged" | "isDateStated"> & {source?: number};

export interface Exports {
  all: DatedExport[];
  inInput: InputExport[];
}

const statedFields = ["first_seen", "last_seen", "closed_date", "days_open"];
/** A header in the past tense records closures, not deadlines. Matches closed_date, but not closeDate. */
const pastTense = /(?:closed|expired|removed|filled)(?!ate)/i;

const statesLifetimes = ({mapping}: Source): boolean => statedFields.some((field) => mapping.has(field));

/** Dates every export, and each row by its latest export. Null where nothing could tell when a posting was open. */
export async function listExports(
  db: Database,
  sources: Source[],
  stored: StoredExport[],
  config: Config,
  remarks: Remarks
): Promise<Exports | null> {
  if (sources.length === 1 && !config.history && !sources.some(statesLifetimes)) return null;
  const ofInput = sources.filter(({input}) => input.paths.length > 0);
  const dated = await dateExports(db, ofInput, config);
  for (const {id, table} of config.history ? ofInput : []) {
    if (dated.has(id)) continue;
    const text = `${table.name} has no dated postings, so the history cannot keep it. If it has postings, put its date in its name, as in jobs-2024-05-31.csv.`;
    remarks.findings.push({subject: "postings", verdict: "guessed", text});
  }
  const all: DatedExport[] = [...stored, ...[...dated].map(([source, each]) => ({...each, source}))];
  await writeTable(db, "exports", {export: "integer", source: "integer", date: "varchar", is_date_stated: "boolean"}, [
    all.map((each, index) => ({...each, export: index, is_date_stated: each.isDateStated}))
  ]);
  await db.runFile(new URL("row-exports.sql", import.meta.url));
  return {all, inInput: [...dated.values()]};
}

/** Writes `lifetimes`: when each posting was first and last seen, and when it closed. */
export async function trackLifetimes(
  db: Database,
  sources: Source[],
  exports: Exports | null,
  config: Config,
  remarks: Remarks
): Promise<ExportSummary> {
  await db.run("create table lifetimes (row_id bigint, first_seen date, last_seen date, closed_date date)");
  if (!exports) return {inInput: [], seriesDates: []};
  const {all, inInput} = exports;
  await db.runFile(new URL("sightings.sql", import.meta.url));
  const found = config.closeMissing ? findSeries(await readListings(db, all, Boolean(config.history))) : [];
  const repeated = found.filter(({listings}) => listings.length > 1);
  if (repeated.length === 0 && !config.history && !sources.some(statesLifetimes)) return {inInput, seriesDates: []};
  report(repeated, remarks);

  // A lone export shows that its postings were open only if it says when it was made, or is the latest.
  const latest = max(all, ({date}) => date);
  const isSighting = ({listings: [first, second]}: Series): boolean =>
    second !== undefined || all[first!.export]!.isDateStated || all[first!.export]!.date === latest;
  const members = found.filter(isSighting).flatMap(({listings, partial}, series) =>
    [...new Set(listings)].map((each) => ({
      export: each.export,
      series,
      closes: !partial.includes(each),
      is_repeated: listings.length > 1
    }))
  );
  await writeTable(db, "series", {export: "integer", series: "integer", closes: "boolean", is_repeated: "boolean"}, [
    members
  ]);
  const closingColumns = sources
    .filter(({mapping}) => mapping.has("closed_date") || mapping.has("days_open"))
    .map(({id, mapping}) => ({
      source: id,
      is_past: mapping.get("closed_date")?.columns.some((name) => pastTense.test(name)) ?? true
    }));
  await writeTable(db, "closing_columns", {source: "integer", is_past: "boolean"}, [closingColumns]);
  await db.runFile(new URL("lifetimes.sql", import.meta.url));
  const dates = repeated.flatMap(({whole}) => whole.map((each) => all[each.export]!.date));
  return {inInput, seriesDates: [...new Set(dates)].sort()};
}

/** Without a history, exports that share no posting are not read: they can form no series. */
async function readListings(db: Database, all: DatedExport[], hasHistory: boolean): Promise<Listing[]> {
  // Joined as text, which is many times quicker to fetch than lists are.
  const rows = await db.rows<{export: number; postings: string; days: string}>(`
    select export, string_agg(row_id, ' ' order by position) as postings,
      string_agg(ifnull((posted_date - date '1970-01-01')::varchar, 'NaN'), ' ' order by position) as days
    from sightings
    where ${hasHistory} or (select count(distinct row_id) < count(*) from sightings)
    group by export order by export`);
  return rows.map((row) => {
    const {name, date, isDamaged} = all[row.export]!;
    const days = row.days.split(" ");
    const postings = new Map(row.postings.split(" ").map((posting, at) => [Number(posting), Number(days[at])]));
    return {export: row.export, name, day: Date.parse(date) / msPerDay, isDamaged, postings};
  });
}

function report(repeated: Series[], {notes, findings}: Remarks): void {
  const days = new Set(repeated.flatMap(({listings}) => listings.map(({day}) => day)));
  if (days.size > 0) {
    notes.push(
      `The postings are a series of ${counted(days.size, "export")}, so one that a later export lacks has closed. ` +
        'If they do not list all open jobs, set {"closeMissing": false}.'
    );
  }
  for (const {whole, partial} of repeated) {
    const latest = partial.at(-1);
    if (!latest || whole.at(-1)!.day >= latest.day) continue;
    const text = `${latest.name} seems cut short, so it closes no postings. If the list has really shrunk, later exports will show it.`;
    findings.push({subject: "postings", verdict: "guessed", text});
  }
}
