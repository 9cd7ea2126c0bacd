import {ascending} from "d3-array";
import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import type {InputExport} from "../../history/write-export.js";
import {msPerDay, parseDate} from "../../parse/date.js";
import type {Source} from "../../sources/plan-sources.js";

interface SourceDates {
  source: number;
  rows: number;
  collected: string | null;
  newest: string | null;
  has_relative_dates: boolean;
  is_damaged: boolean;
}

const datePatterns = {
  yearFirst: /\d{4}([-_. /]?)\d\d\1\d\d/,
  yearLast: /\d\d?[-_. ]\d\d?[-_. ](?:\d{4}|\d\d(?!\d))/,
  dayAndMonthName: /\d\d?[-_ ]?[a-z]{3,9}[-_ ]?\d{4}/,
  monthNameAndDay: /[a-z]{3,9}[-_ ]?\d\d?[-_, ]+\d{4}/
};

/** Each pattern is tried on the whole name, so that a false match of one cannot hide a date from another. */
function datesIn(name: string): string[] {
  return Object.values(datePatterns).flatMap(({source}) => name.match(new RegExp(`(?<!\\d)${source}`, "gi")) ?? []);
}

/**
 * The date in a table's name. An export is not older than its postings, which rules out the start of a range and
 * often settles 03-04-2024. A day is allowed for time zones.
 */
export function dateInName(name: string, newest: string | null, dateOrder: Config["dateOrder"]): string | undefined {
  const orders = dateOrder === "auto" ? (["month-first", "day-first"] as const) : [dateOrder];
  const texts = datesIn(name).map((text) => text.replaceAll("_", "-"));
  const times = texts.flatMap((text) => orders.flatMap((order) => parseDate(text, order)?.instant ?? []));
  const possible = newest ? times.filter((time) => time >= Date.parse(newest) - msPerDay).sort(ascending) : times;
  return possible.length > 0 ? new Date(possible[0]!).toISOString().slice(0, 10) : undefined;
}

/** Each of these tables as an export, by its source's id. A table with no postings or no date at all is none. */
export async function dateExports(db: Database, sources: Source[], config: Config): Promise<Map<number, InputExport>> {
  await db.runFile(new URL("source-dates.sql", import.meta.url));
  const exports = new Map<number, InputExport>();
  for (const dates of await db.rows<SourceDates>("from source_dates order by source")) {
    const source = sources.find(({id}) => id === dates.source);
    if (!source) continue;
    const {name} = source.table;
    const stated = dates.collected ?? dateInName(name, dates.newest, config.dateOrder);
    const date = stated ?? dates.newest;
    if (!date) continue;
    exports.set(source.id, {
      name,
      input: source.input.name,
      date,
      isDateStated: stated !== undefined,
      isDamaged: dates.is_damaged,
      keyColumns: keyColumns(source, dates),
      mapping: Object.fromEntries(
        [...source.mapping].flatMap(([field, {configured}]) => (configured ? [[field, configured]] : []))
      )
    });
  }
  return exports;
}

/** The columns that tell postings apart and stay the same from one export to the next. */
function keyColumns({mapping, table}: Source, {has_relative_dates}: SourceDates): string[] {
  const fields = ["job_id", "title", "company", "location", "city_name", "description"];
  if (!has_relative_dates) fields.push("posted_date");
  // A link may carry a new tracking code each time, so it is the last resort.
  if (!["job_id", "description", "posted_date"].some((field) => fields.includes(field) && mapping.has(field)))
    fields.push("url");
  const columns = fields.flatMap((field) => mapping.get(field)?.columns ?? []);
  return columns.length > 0 ? columns : table.columns;
}
